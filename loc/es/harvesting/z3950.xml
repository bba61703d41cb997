<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Z39.50</name>
  <about>Un catálogo bibliotecario o geoespacial que se consulta por Z39.50.</about>
  <option path="site/url">
    <label>Dirección</label>
    <help>El servidor y su base de datos, como z3950://servidor:puerto/base.</help>
  </option>
  <option path="site/icon">
    <label>Logotipo</label>
    <help>Se muestra junto a los registros de esta fuente.</help>
  </option>
  <option path="options/pageSize">
    <label>Tamaño de página</label>
    <help>Cuántos registros pedir cada vez.</help>
  </option>
  <option path="options/recordSyntax">
    <label>Formato de los registros</label>
    <help>xml, usmarc o sutrs. Con auto, el primero que ofrezca el servidor.</help>
  </option>
  <option path="search/freeText">
    <label>Palabras</label>
    <help>Cada una debe aparecer en alguna parte del registro.</help>
  </option>
  <option path="search/title">
    <label>Título</label>
    <help>Cada palabra debe aparecer en el título.</help>
  </option>
  <option path="search/abstract">
    <label>Resumen</label>
    <help>Cada palabra debe aparecer en el resumen.</help>
  </option>
  <option path="search/keywords">
    <label>Palabras clave</label>
    <help>Cada palabra debe aparecer en una materia.</help>
  </option>
  <option path="search/query">
    <label>Consulta</label>
    <help>En formato PQF, por ejemplo @attr 1=4 suelo.</help>
  </option>
</strings>
