"""OGC Catalogue Services for the Web 2.0.2, with the ISO application profile (manual §4.13)."""
