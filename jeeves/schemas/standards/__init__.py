"""The built-in metadata standards, a module each."""
