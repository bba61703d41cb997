"""Keeping a site sound: backup, restore, check and reindex."""
