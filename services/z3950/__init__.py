"""The Z39.50 server, and SRU, its form for the web."""
