<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Webordner</name>
  <about>XML-Dateien in einem Ordner, den ein Webserver wie Apache, nginx oder IIS auflistet.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>Die Seite, die die Dateien des Ordners auflistet.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Erscheint neben den Einträgen dieser Quelle.</help>
  </option>
  <option path="options/recurse">
    <label>Unterordner einbeziehen</label>
    <help>Links, die aus dem Ordner hinausführen, werden nie verfolgt.</help>
  </option>
</strings>
