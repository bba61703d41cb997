"""The handlers behind the service names in config/services/."""
