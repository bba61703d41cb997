<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <api>
    <resource name="landing">API de registros</resource>
    <resource name="items">Registros</resource>
    <resource name="collections">Colecciones</resource>
    <resource name="conformance">Conformidad</resource>
    <resource name="openapi">Definición de la API</resource>
    <resource name="collection">Catálogo</resource>
    <resource name="queryables">Propiedades consultables</resource>
    <resource name="sortables">Propiedades de ordenación</resource>
    <about>El catálogo para programas, según OGC API - Records. Cada una de estas páginas está disponible también en JSON.</about>
    <parameter name="q">Palabras</parameter>
    <parameter name="bbox">Zona (oeste,sur,este,norte)</parameter>
    <parameter name="datetime">Fecha o periodo (inicio/fin)</parameter>
    <parameter name="type">Tipo</parameter>
    <one>{0} registro</one>
    <many>{0} registros</many>
    <details>Todos los detalles</details>
    <aboutPage>Acerca de esta página</aboutPage>
    <recordPage>Página del registro</recordPage>
    <prev>Anterior</prev>
    <next>Siguiente</next>
  </api>
</strings>
