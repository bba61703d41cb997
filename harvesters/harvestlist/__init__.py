"""The `harvestlist` type: EML documents that a site names in a harvest list."""
