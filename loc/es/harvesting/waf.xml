<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Carpeta web</name>
  <about>Los archivos XML de una carpeta que lista un servidor web, como Apache, nginx o IIS.</about>
  <option path="site/url">
    <label>Dirección</label>
    <help>La página que lista los archivos de la carpeta.</help>
  </option>
  <option path="site/icon">
    <label>Logotipo</label>
    <help>Se muestra junto a los registros de esta fuente.</help>
  </option>
  <option path="options/recurse">
    <label>Incluir subcarpetas</label>
    <help>Nunca se siguen los enlaces que salen de la carpeta.</help>
  </option>
</strings>
