<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <search>Records that match a search of the catalogue</search>
  <latest>The records most recently added or changed</latest>
  <category>Geographic metadata catalog</category>
</strings>
