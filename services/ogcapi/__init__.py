"""OGC API - Records, Part 1."""
