<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Servicio de mapas o de entidades</name>
  <about>Un WMS o WFS se convierte en un registro de servicio, con un registro enlazado por capa.</about>
  <option path="site/url">
    <label>Dirección</label>
    <help>La dirección del servicio o la de sus capacidades.</help>
  </option>
  <option path="site/icon">
    <label>Logotipo</label>
    <help>Se muestra junto a los registros de esta fuente.</help>
  </option>
  <option path="site/ogctype">
    <label>Tipo de servicio</label>
    <help>WMS o WFS, o con versión, como WMS1.3.0. Si se deja vacío, se detecta.</help>
  </option>
  <option path="options/lang">
    <label>Idioma</label>
    <help>El idioma de los títulos del servicio, como spa.</help>
  </option>
  <option path="options/topic">
    <label>Tema</label>
    <help>Una categoría temática ISO para todos los registros, como environment.</help>
  </option>
  <option path="options/useLayer">
    <label>Un registro por capa</label>
    <help>Si no, solo se describe el servicio.</help>
  </option>
  <option path="options/createThumbnails">
    <label>Miniaturas</label>
    <help>El navegador de los visitantes pide al WMS un pequeño mapa de cada capa.</help>
  </option>
</strings>
