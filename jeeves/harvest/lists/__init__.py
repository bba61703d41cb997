"""Harvest lists, as Metacat defined them: the format, the sites that publish them, passes and reports."""
