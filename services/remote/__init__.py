"""Searching other catalogues."""
