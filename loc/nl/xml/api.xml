<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <api>
    <resource name="landing">Records-API</resource>
    <resource name="items">Records</resource>
    <resource name="collections">Collecties</resource>
    <resource name="conformance">Conformiteit</resource>
    <resource name="openapi">API-definitie</resource>
    <resource name="collection">Catalogus</resource>
    <resource name="queryables">Doorzoekbare eigenschappen</resource>
    <resource name="sortables">Sorteerbare eigenschappen</resource>
    <about>De catalogus voor programma’s, volgens OGC API - Records. Elk van deze pagina’s is er ook als JSON.</about>
    <parameter name="q">Woorden</parameter>
    <parameter name="bbox">Gebied (west,zuid,oost,noord)</parameter>
    <parameter name="datetime">Datum of periode (van/tot)</parameter>
    <parameter name="type">Type</parameter>
    <one>{0} record</one>
    <many>{0} records</many>
    <details>Alle gegevens</details>
    <aboutPage>Over deze pagina</aboutPage>
    <recordPage>Pagina van het record</recordPage>
    <prev>Vorige</prev>
    <next>Volgende</next>
  </api>
</strings>
