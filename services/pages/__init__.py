"""The pages that visitors see, and what every page shares."""

from services.pages import functions, prose

__all__ = ["functions", "prose"]
