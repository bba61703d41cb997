"""The pages on which editors add and change records."""
