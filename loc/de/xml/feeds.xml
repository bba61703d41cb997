<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <search>Einträge zu einer Suche im Katalog</search>
  <latest>Zuletzt hinzugefügte oder geänderte Einträge</latest>
  <category>Katalog für Geometadaten</category>
</strings>
