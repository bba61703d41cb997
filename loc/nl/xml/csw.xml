<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <cswTitle>CSW-dienst</cswTitle>
  <cswAbout>CSW 2.0.2-clients zoals QGIS bereiken deze catalogus op dit adres:</cswAbout>
  <cswDisabled>Een beheerder heeft CSW uitgezet.</cswDisabled>
  <cswCapabilities>Wat de dienst biedt</cswCapabilities>
  <cswRecords>De eerste tien records</cswRecords>
  <cswIso>Dezelfde in ISO 19139</cswIso>
  <cswKeywords>De gebruikte trefwoorden</cswKeywords>
  <cswSchema>Het schema van een record</cswSchema>
  <cswWsdl>De WSDL, voor SOAP-clients</cswWsdl>
  <cswConstraint>Voorwaarde in CQL</cswConstraint>
  <cswSearch>Zoeken</cswSearch>
</strings>
