<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Karten- oder Feature-Dienst</name>
  <about>Ein WMS oder WFS wird zu einem Diensteintrag mit einem verknüpften Eintrag je Ebene.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>Die Adresse des Dienstes oder seiner Capabilities.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Erscheint neben den Einträgen dieser Quelle.</help>
  </option>
  <option path="site/ogctype">
    <label>Diensttyp</label>
    <help>WMS oder WFS, auch mit Version wie WMS1.3.0. Bleibt er leer, wird er erkannt.</help>
  </option>
  <option path="options/lang">
    <label>Sprache</label>
    <help>Die Sprache der Titel des Dienstes, etwa ger.</help>
  </option>
  <option path="options/topic">
    <label>Thema</label>
    <help>Eine ISO-Themenkategorie für alle Einträge, etwa environment.</help>
  </option>
  <option path="options/useLayer">
    <label>Ein Eintrag je Ebene</label>
    <help>Sonst wird nur der Dienst beschrieben.</help>
  </option>
  <option path="options/createThumbnails">
    <label>Vorschaubilder</label>
    <help>Die Browser der Besucher holen vom WMS eine kleine Karte jeder Ebene.</help>
  </option>
</strings>
