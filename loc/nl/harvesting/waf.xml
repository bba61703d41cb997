<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Webmap</name>
  <about>XML-bestanden in een map die een webserver toont, zoals Apache, nginx en IIS doen.</about>
  <option path="site/url">
    <label>Adres</label>
    <help>De pagina met de lijst van bestanden in de map.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Staat naast de records van deze bron.</help>
  </option>
  <option path="options/recurse">
    <label>Submappen meenemen</label>
    <help>Links die buiten de map leiden, worden nooit gevolgd.</help>
  </option>
</strings>
