<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Repositorio OAI-PMH</name>
  <about>El repositorio de una biblioteca, un archivo o un centro de datos; las ejecuciones siguientes solo traen los cambios.</about>
  <option path="site/url">
    <label>Dirección</label>
    <help>La dirección base del repositorio, sin verbo.</help>
  </option>
  <option path="site/icon">
    <label>Logotipo</label>
    <help>Se muestra junto a los registros de esta fuente.</help>
  </option>
  <option path="search/prefix">
    <label>Formato</label>
    <help>Un prefijo de metadatos, como oai_dc. Si se deja vacío, ISO 19139 cuando se ofrece.</help>
  </option>
  <option path="search/set">
    <label>Conjunto</label>
    <help>El código de un conjunto (setSpec). Si se deja vacío, todo el repositorio.</help>
  </option>
  <option path="search/from">
    <label>Modificado desde</label>
    <help>Una fecha, como 2024-01-31.</help>
  </option>
  <option path="search/until">
    <label>Modificado hasta</label>
    <help>Una fecha, como 2024-12-31.</help>
  </option>
</strings>
