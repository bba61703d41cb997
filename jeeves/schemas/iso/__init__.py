"""What the XML encodings of ISO 19115 and its relatives share."""
