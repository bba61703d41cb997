<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <heading>Gebruiksvoorwaarden</heading>
  <catalogue>Catalogus</catalogue>
  <identifier>Identificatie</identifier>
  <files>Bestanden</files>
  <conditions>Voorwaarden</conditions>
  <noConditions>Het record noemt geen voorwaarden. Raadpleeg de contactpersonen voordat u de gegevens doorgeeft.</noConditions>
  <contacts>Contactpersonen</contacts>
  <acceptance>Door de bestanden te downloaden aanvaardt u deze voorwaarden.</acceptance>
</strings>
