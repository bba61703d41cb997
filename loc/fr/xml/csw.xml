<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <cswTitle>Service CSW</cswTitle>
  <cswAbout>Les clients CSW 2.0.2, comme QGIS, accèdent à ce catalogue à cette adresse :</cswAbout>
  <cswDisabled>Un administrateur a désactivé le CSW.</cswDisabled>
  <cswCapabilities>Ce que propose le service</cswCapabilities>
  <cswRecords>Les dix premières fiches</cswRecords>
  <cswIso>Les mêmes en ISO 19139</cswIso>
  <cswKeywords>Les mots-clés utilisés</cswKeywords>
  <cswSchema>Le schéma d’une fiche</cswSchema>
  <cswWsdl>Le WSDL, pour les clients SOAP</cswWsdl>
  <cswConstraint>Contrainte en CQL</cswConstraint>
  <cswSearch>Rechercher</cswSearch>
</strings>
