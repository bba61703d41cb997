"""The built-in harvester types, a module or folder each."""
