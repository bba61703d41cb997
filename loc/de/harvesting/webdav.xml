<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>WebDAV oder lokaler Ordner</name>
  <about>XML-Dateien in einer WebDAV-Sammlung oder einem Ordner dieses Servers.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>Die Adresse der Sammlung oder file:///pfad/zum/ordner.</help>
  </option>
  <option path="options/recurse">
    <label>Unterordner einbeziehen</label>
    <help>Sonst werden nur die Dateien des Ordners gelesen.</help>
  </option>
</strings>
