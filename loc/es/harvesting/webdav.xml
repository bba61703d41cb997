<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>WebDAV o carpeta local</name>
  <about>Archivos XML de una colección WebDAV o de una carpeta de este servidor.</about>
  <option path="site/url">
    <label>Dirección</label>
    <help>La dirección de la colección, o file:///ruta/de/la/carpeta.</help>
  </option>
  <option path="options/recurse">
    <label>Incluir subcarpetas</label>
    <help>Si no, solo se leen los archivos de la carpeta.</help>
  </option>
</strings>
