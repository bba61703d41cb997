"""Reading and writing the terms of Dublin Core."""
