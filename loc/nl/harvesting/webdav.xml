<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>WebDAV of lokale map</name>
  <about>XML-bestanden in een WebDAV-collectie of een map op deze server.</about>
  <option path="site/url">
    <label>Adres</label>
    <help>Het adres van de collectie, of file:///pad/naar/map.</help>
  </option>
  <option path="options/recurse">
    <label>Submappen meenemen</label>
    <help>Anders worden alleen de bestanden in de map zelf gelezen.</help>
  </option>
</strings>
