<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <cswTitle>Servicio CSW</cswTitle>
  <cswAbout>Los clientes CSW 2.0.2, como QGIS, acceden a este catálogo en esta dirección:</cswAbout>
  <cswDisabled>Un administrador ha desactivado CSW.</cswDisabled>
  <cswCapabilities>Lo que ofrece el servicio</cswCapabilities>
  <cswRecords>Los diez primeros registros</cswRecords>
  <cswIso>Los mismos en ISO 19139</cswIso>
  <cswKeywords>Las palabras clave en uso</cswKeywords>
  <cswSchema>El esquema de un registro</cswSchema>
  <cswWsdl>El WSDL, para clientes SOAP</cswWsdl>
  <cswConstraint>Restricción en CQL</cswConstraint>
  <cswSearch>Buscar</cswSearch>
</strings>
