"""Measures Jeeves Catalog beside pycsw, and at ten times the size. See docs/performance.md."""
