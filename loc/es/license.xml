<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <heading>Condiciones de uso</heading>
  <catalogue>Catálogo</catalogue>
  <identifier>Identificador</identifier>
  <files>Archivos</files>
  <conditions>Condiciones</conditions>
  <noConditions>El registro no indica condiciones. Consulte a sus contactos antes de ceder los datos.</noConditions>
  <contacts>Contactos</contacts>
  <acceptance>Al descargar los archivos, usted acepta estas condiciones.</acceptance>
</strings>
