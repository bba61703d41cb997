"""Jeeves Catalog: a geospatial metadata catalogue and harvester."""

__version__ = "0.2.0"
