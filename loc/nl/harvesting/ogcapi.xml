<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>OGC API - Records</name>
  <about>Een catalogus die zijn records als GeoJSON aanbiedt.</about>
  <option path="site/url">
    <label>Adres</label>
    <help>De startpagina van de API, of een van de collecties.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Staat naast de records van deze bron.</help>
  </option>
  <option path="options/pageSize">
    <label>Paginagrootte</label>
    <help>Hoeveel records per keer worden opgevraagd.</help>
  </option>
  <option path="search/collection">
    <label>Collectie</label>
    <help>De id ervan. Indien leeg alle collecties met records.</help>
  </option>
  <option path="search/q">
    <label>Woorden</label>
    <help>Termen gescheiden door komma’s; één is genoeg.</help>
  </option>
  <option path="search/bbox">
    <label>Gebied</label>
    <help>West,zuid,oost,noord in graden.</help>
  </option>
  <option path="search/datetime">
    <label>Periode</label>
    <help>Een datum, of een interval zoals 2020-01-01/..</help>
  </option>
  <option path="search/type">
    <label>Type</label>
    <help>Een soort bron, zoals dataset.</help>
  </option>
</strings>
