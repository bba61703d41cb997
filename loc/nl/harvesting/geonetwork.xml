<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>GeoNetwork</name>
  <about>Een GeoNetwork vanaf versie 2.1 of een andere Jeeves Catalog, met miniaturen, bronnen en rechten.</about>
  <option path="site/url">
    <label>Adres</label>
    <help>Het volledige adres van de catalogus, zoals https://example.org/geonetwork. Het geldt in plaats van host, poort en servlet.</help>
  </option>
  <option path="site/host">
    <label>Host</label>
    <help>De naam van de server, als er geen adres is opgegeven.</help>
  </option>
  <option path="site/port">
    <label>Poort</label>
    <help>443 en 8443 betekenen https.</help>
  </option>
  <option path="site/servlet">
    <label>Servlet</label>
    <help>Het pad van de catalogus op de server, of / als er geen is.</help>
  </option>
  <option path="options/createGroups">
    <label>Alle groepen overnemen</label>
    <help>Elke externe groep hier aanmaken en haar rechten en die van het publiek overnemen.</help>
  </option>
  <option path="options/createCateg">
    <label>Categorieën overnemen</label>
    <help>De externe categorieën van elk record behouden en ontbrekende hier aanmaken.</help>
  </option>
  <option path="search/freeText">
    <label>Vrije tekst</label>
    <help>Woorden op een willekeurige plek in het record.</help>
  </option>
  <option path="search/title">
    <label>Titel</label>
    <help>Woorden in de titel.</help>
  </option>
  <option path="search/abstract">
    <label>Samenvatting</label>
    <help>Woorden in de samenvatting.</help>
  </option>
  <option path="search/keywords">
    <label>Trefwoord</label>
    <help>Een volledig trefwoord.</help>
  </option>
  <option path="search/digital">
    <label>Digitaal</label>
    <help>Records van digitale bronnen.</help>
  </option>
  <option path="search/hardcopy">
    <label>Gedrukt</label>
    <help>Records van gedrukte bronnen.</help>
  </option>
  <option path="search/source">
    <label>Bron</label>
    <help>De identificatie van een van de bronnen van de externe catalogus.</help>
  </option>
  <option path="search/sourceName">
    <label>Naam van de bron</label>
    <help>Alleen een geheugensteun; er wordt niet op gezocht.</help>
  </option>
</strings>
