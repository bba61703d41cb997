"""The harvesting services (manual §4.9)."""
