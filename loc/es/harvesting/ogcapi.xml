<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>OGC API - Records</name>
  <about>Un catálogo que sirve sus registros en GeoJSON.</about>
  <option path="site/url">
    <label>Dirección</label>
    <help>La página de inicio de la API o una de sus colecciones.</help>
  </option>
  <option path="site/icon">
    <label>Logotipo</label>
    <help>Se muestra junto a los registros de esta fuente.</help>
  </option>
  <option path="options/pageSize">
    <label>Tamaño de página</label>
    <help>Cuántos registros se piden cada vez.</help>
  </option>
  <option path="search/collection">
    <label>Colección</label>
    <help>Su identificador. Si se deja vacío, todas las colecciones de registros.</help>
  </option>
  <option path="search/q">
    <label>Palabras</label>
    <help>Términos separados por comas; basta con uno.</help>
  </option>
  <option path="search/bbox">
    <label>Zona</label>
    <help>Oeste,sur,este,norte en grados.</help>
  </option>
  <option path="search/datetime">
    <label>Periodo</label>
    <help>Una fecha o un intervalo como 2020-01-01/..</help>
  </option>
  <option path="search/type">
    <label>Tipo</label>
    <help>Un tipo de recurso, como dataset.</help>
  </option>
</strings>
