<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Kaart- of featureservice</name>
  <about>Een WMS of WFS wordt een servicerecord, met een gekoppeld record per laag.</about>
  <option path="site/url">
    <label>Adres</label>
    <help>Het adres van de service of van de capabilities.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Staat naast de records van deze bron.</help>
  </option>
  <option path="site/ogctype">
    <label>Servicetype</label>
    <help>WMS of WFS, of met een versie, zoals WMS1.3.0. Indien leeg wordt het herkend.</help>
  </option>
  <option path="options/lang">
    <label>Taal</label>
    <help>De taal van de titels van de service, zoals dut.</help>
  </option>
  <option path="options/topic">
    <label>Onderwerp</label>
    <help>Een ISO-onderwerpcategorie voor alle records, zoals environment.</help>
  </option>
  <option path="options/useLayer">
    <label>Een record per laag</label>
    <help>Anders wordt alleen de service beschreven.</help>
  </option>
  <option path="options/createThumbnails">
    <label>Miniaturen</label>
    <help>De browser van bezoekers haalt bij de WMS een kleine kaart van elke laag op.</help>
  </option>
</strings>
