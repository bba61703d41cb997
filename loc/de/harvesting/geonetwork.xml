<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>GeoNetwork</name>
  <about>Ein GeoNetwork ab Version 2.1 oder ein anderer Jeeves Catalog, mit Vorschaubildern, Quellen und Rechten.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>Die vollständige Adresse des Katalogs, etwa https://example.org/geonetwork. Sie gilt anstelle von Host, Port und Servlet.</help>
  </option>
  <option path="site/host">
    <label>Host</label>
    <help>Der Name des Servers, wenn keine Adresse angegeben ist.</help>
  </option>
  <option path="site/port">
    <label>Port</label>
    <help>443 und 8443 bedeuten https.</help>
  </option>
  <option path="site/servlet">
    <label>Servlet</label>
    <help>Der Pfad des Katalogs auf dem Server, oder / für keinen.</help>
  </option>
  <option path="options/createGroups">
    <label>Alle Gruppen übernehmen</label>
    <help>Jede entfernte Gruppe hier anlegen und ihre Rechte sowie die der Öffentlichkeit übernehmen.</help>
  </option>
  <option path="options/createCateg">
    <label>Kategorien übernehmen</label>
    <help>Die entfernten Kategorien jedes Eintrags behalten und fehlende hier anlegen.</help>
  </option>
  <option path="search/freeText">
    <label>Freitext</label>
    <help>Wörter an beliebiger Stelle des Eintrags.</help>
  </option>
  <option path="search/title">
    <label>Titel</label>
    <help>Wörter im Titel.</help>
  </option>
  <option path="search/abstract">
    <label>Kurzbeschreibung</label>
    <help>Wörter in der Kurzbeschreibung.</help>
  </option>
  <option path="search/keywords">
    <label>Schlagwort</label>
    <help>Ein ganzes Schlagwort.</help>
  </option>
  <option path="search/digital">
    <label>Digital</label>
    <help>Einträge zu digitalen Ressourcen.</help>
  </option>
  <option path="search/hardcopy">
    <label>Gedruckt</label>
    <help>Einträge zu gedruckten Ressourcen.</help>
  </option>
  <option path="search/source">
    <label>Quelle</label>
    <help>Die Kennung einer Quelle des entfernten Katalogs.</help>
  </option>
  <option path="search/sourceName">
    <label>Name der Quelle</label>
    <help>Nur als Merkhilfe; danach wird nicht gesucht.</help>
  </option>
</strings>
