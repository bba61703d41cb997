"""Z39.50 version 3 (ISO 23950): the BER encoding, the messages, and a client."""
