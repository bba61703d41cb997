"""Harvest lists: the sites of contacts, their reports and documents, and the list editor."""
