<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>GeoNetwork</name>
  <about>Un GeoNetwork desde la versión 2.1, u otro Jeeves Catalog, con miniaturas, fuentes y permisos.</about>
  <option path="site/url">
    <label>Dirección</label>
    <help>La dirección completa del catálogo, como https://example.org/geonetwork. Sustituye al servidor, el puerto y el servlet.</help>
  </option>
  <option path="site/host">
    <label>Servidor</label>
    <help>El nombre del servidor, si no se indica una dirección.</help>
  </option>
  <option path="site/port">
    <label>Puerto</label>
    <help>443 y 8443 significan https.</help>
  </option>
  <option path="site/servlet">
    <label>Servlet</label>
    <help>La ruta del catálogo en el servidor, o / si no tiene.</help>
  </option>
  <option path="options/createGroups">
    <label>Copiar todos los grupos</label>
    <help>Crear aquí cada grupo remoto y copiar sus permisos y los del público.</help>
  </option>
  <option path="options/createCateg">
    <label>Copiar categorías</label>
    <help>Conservar las categorías remotas de cada registro y crear las que falten aquí.</help>
  </option>
  <option path="search/freeText">
    <label>Texto libre</label>
    <help>Palabras en cualquier parte del registro.</help>
  </option>
  <option path="search/title">
    <label>Título</label>
    <help>Palabras del título.</help>
  </option>
  <option path="search/abstract">
    <label>Resumen</label>
    <help>Palabras del resumen.</help>
  </option>
  <option path="search/keywords">
    <label>Palabra clave</label>
    <help>Una palabra clave completa.</help>
  </option>
  <option path="search/digital">
    <label>Digital</label>
    <help>Registros de recursos digitales.</help>
  </option>
  <option path="search/hardcopy">
    <label>Impreso</label>
    <help>Registros de recursos impresos.</help>
  </option>
  <option path="search/source">
    <label>Fuente</label>
    <help>El identificador de una de las fuentes del catálogo remoto.</help>
  </option>
  <option path="search/sourceName">
    <label>Nombre de la fuente</label>
    <help>Solo un recordatorio; no se busca.</help>
  </option>
</strings>
