<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <api>
    <resource name="landing">Katalog-API</resource>
    <resource name="items">Einträge</resource>
    <resource name="collections">Sammlungen</resource>
    <resource name="conformance">Konformität</resource>
    <resource name="openapi">API-Definition</resource>
    <resource name="collection">Katalog</resource>
    <resource name="queryables">Durchsuchbare Eigenschaften</resource>
    <resource name="sortables">Sortierbare Eigenschaften</resource>
    <about>Der Katalog für Programme, nach OGC API - Records. Jede dieser Seiten gibt es auch als JSON.</about>
    <parameter name="q">Wörter</parameter>
    <parameter name="bbox">Gebiet (West,Süd,Ost,Nord)</parameter>
    <parameter name="datetime">Datum oder Zeitraum (von/bis)</parameter>
    <parameter name="type">Typ</parameter>
    <one>{0} Eintrag</one>
    <many>{0} Einträge</many>
    <details>Alle Angaben</details>
    <aboutPage>Über diese Seite</aboutPage>
    <recordPage>Seite des Eintrags</recordPage>
    <prev>Zurück</prev>
    <next>Weiter</next>
  </api>
</strings>
