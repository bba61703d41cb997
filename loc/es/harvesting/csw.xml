<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Catálogo CSW</name>
  <about>Cualquier catálogo que hable OGC CSW 2.0, como pycsw o GeoNetwork.</about>
  <option path="site/capabUrl">
    <label>Dirección de las capacidades</label>
    <help>La dirección del servicio, con o sin la petición GetCapabilities.</help>
  </option>
  <option path="site/icon">
    <label>Icono</label>
    <help>Se muestra junto a los registros de esta fuente.</help>
  </option>
  <option path="options/pageSize">
    <label>Tamaño de página</label>
    <help>Cuántos registros se piden a la vez. Redúzcalo si el servidor es lento.</help>
  </option>
  <option path="options/outputSchema">
    <label>Esquema de salida</label>
    <help>Déjelo vacío para usar el más completo que ofrezca el servidor.</help>
  </option>
  <option path="search/freeText">
    <label>Texto libre</label>
    <help>Solo los registros que contengan este texto. % equivale a cualquier texto.</help>
  </option>
  <option path="search/title">
    <label>Título</label>
    <help>Solo los registros cuyo título contenga este texto.</help>
  </option>
  <option path="search/abstract">
    <label>Resumen</label>
    <help>Solo los registros cuyo resumen contenga este texto.</help>
  </option>
  <option path="search/subject">
    <label>Tema</label>
    <help>Solo los registros con esta palabra clave.</help>
  </option>
</strings>
