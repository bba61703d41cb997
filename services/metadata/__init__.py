"""Finding, reading and changing records (manual §4.5)."""
