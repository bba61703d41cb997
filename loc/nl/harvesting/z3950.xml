<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Z39.50</name>
  <about>Een bibliotheek- of geodatacatalogus die via Z39.50 wordt doorzocht.</about>
  <option path="site/url">
    <label>Adres</label>
    <help>De server en zijn database, als z3950://host:poort/database.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Wordt naast de records van deze bron getoond.</help>
  </option>
  <option path="options/pageSize">
    <label>Paginagrootte</label>
    <help>Hoeveel records per keer worden opgevraagd.</help>
  </option>
  <option path="options/recordSyntax">
    <label>Recordformaat</label>
    <help>xml, usmarc of sutrs. Bij auto het eerste dat de server levert.</help>
  </option>
  <option path="search/freeText">
    <label>Woorden</label>
    <help>Elk moet ergens in het record voorkomen.</help>
  </option>
  <option path="search/title">
    <label>Titel</label>
    <help>Elk woord moet in de titel voorkomen.</help>
  </option>
  <option path="search/abstract">
    <label>Samenvatting</label>
    <help>Elk woord moet in de samenvatting voorkomen.</help>
  </option>
  <option path="search/keywords">
    <label>Trefwoorden</label>
    <help>Elk woord moet in een onderwerp voorkomen.</help>
  </option>
  <option path="search/query">
    <label>Zoekvraag</label>
    <help>In het formaat PQF, zoals @attr 1=4 bodem.</help>
  </option>
</strings>
