<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Lista de recolección (Metacat)</name>
  <about>Los documentos EML que un sitio enumera en una lista de recolección.</about>
  <option path="site/url">
    <label>URL de la lista de recolección</label>
    <help>La dirección de la lista, no la de un documento.</help>
  </option>
  <option path="site/contactEmail">
    <label>Direcciones de correo para los informes</label>
    <help>Sepárelas con comas o con punto y coma.</help>
  </option>
  <option path="site/owner">
    <label>Número del usuario propietario</label>
    <help>Este usuario posee los registros y puede cambiar el sitio. Déjelo vacío si el sitio no tiene contacto.</help>
  </option>
  <option path="options/updateFrequency">
    <label>Recolectar cada</label>
    <help>De 1 a 99.</help>
  </option>
  <option path="options/unit">
    <label>Unidad</label>
    <help>days, weeks o months. Un mes son 30 días.</help>
  </option>
</strings>
