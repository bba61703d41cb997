<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <api>
    <resource name="landing">Records API</resource>
    <resource name="items">Records</resource>
    <resource name="collections">Collections</resource>
    <resource name="conformance">Conformance</resource>
    <resource name="openapi">API definition</resource>
    <resource name="collection">Catalogue</resource>
    <resource name="queryables">Searchable properties</resource>
    <resource name="sortables">Sortable properties</resource>
    <about>The catalogue for programs, as OGC API - Records. Each of these pages is also available as JSON.</about>
    <parameter name="q">Words</parameter>
    <parameter name="bbox">Area (west,south,east,north)</parameter>
    <parameter name="datetime">Date or period (from/to)</parameter>
    <parameter name="type">Type</parameter>
    <one>{0} record</one>
    <many>{0} records</many>
    <details>All details</details>
    <aboutPage>About this page</aboutPage>
    <recordPage>Record page</recordPage>
    <prev>Previous</prev>
    <next>Next</next>
  </api>
</strings>
