<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <search>Records die aan een zoekopdracht in de catalogus voldoen</search>
  <latest>Laatst toegevoegde of gewijzigde records</latest>
  <category>Catalogus van geografische metadata</category>
</strings>
