<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <cswTitle>CSW service</cswTitle>
  <cswAbout>CSW 2.0.2 clients such as QGIS reach this catalogue at this address:</cswAbout>
  <cswDisabled>An administrator has turned CSW off.</cswDisabled>
  <cswCapabilities>What the service offers</cswCapabilities>
  <cswRecords>The first ten records</cswRecords>
  <cswIso>The same in ISO 19139</cswIso>
  <cswKeywords>The keywords in use</cswKeywords>
  <cswSchema>The schema of a record</cswSchema>
  <cswWsdl>The WSDL, for SOAP clients</cswWsdl>
  <cswConstraint>Constraint in CQL</cswConstraint>
  <cswSearch>Search</cswSearch>
</strings>
