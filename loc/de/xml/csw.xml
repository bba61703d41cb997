<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <cswTitle>CSW-Dienst</cswTitle>
  <cswAbout>CSW-2.0.2-Clients wie QGIS erreichen diesen Katalog unter dieser Adresse:</cswAbout>
  <cswDisabled>Ein Administrator hat CSW abgeschaltet.</cswDisabled>
  <cswCapabilities>Was der Dienst anbietet</cswCapabilities>
  <cswRecords>Die ersten zehn Datensätze</cswRecords>
  <cswIso>Dieselben in ISO 19139</cswIso>
  <cswKeywords>Die verwendeten Schlagwörter</cswKeywords>
  <cswSchema>Das Schema eines Datensatzes</cswSchema>
  <cswWsdl>Die WSDL, für SOAP-Clients</cswWsdl>
  <cswConstraint>Bedingung in CQL</cswConstraint>
  <cswSearch>Suchen</cswSearch>
</strings>
