"""The handlers that config/ names. "The manual" and its § numbers are GeoNetwork 2.6.4's developer manual."""
