<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <heading>Nutzungsbedingungen</heading>
  <catalogue>Katalog</catalogue>
  <identifier>Kennung</identifier>
  <files>Dateien</files>
  <conditions>Bedingungen</conditions>
  <noConditions>Der Eintrag nennt keine Bedingungen. Fragen Sie die Kontakte, bevor Sie die Daten weitergeben.</noConditions>
  <contacts>Kontakte</contacts>
  <acceptance>Mit dem Herunterladen der Dateien nehmen Sie diese Bedingungen an.</acceptance>
</strings>
