"""The built-in login methods, a module each."""
