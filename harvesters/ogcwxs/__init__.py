"""The `ogcwxs` type: a map or feature service, and its layers."""

from harvesters.ogcwxs.harvester import OgcWxs

__all__ = ["OgcWxs"]
