<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>CSW-catalogus</name>
  <about>Elke catalogus die OGC CSW 2.0 spreekt, zoals pycsw of GeoNetwork.</about>
  <option path="site/capabUrl">
    <label>Capabilities-adres</label>
    <help>Het adres van de dienst, met of zonder het verzoek GetCapabilities.</help>
  </option>
  <option path="site/icon">
    <label>Pictogram</label>
    <help>Staat naast de records van deze bron.</help>
  </option>
  <option path="options/pageSize">
    <label>Paginagrootte</label>
    <help>Hoeveel records tegelijk worden opgevraagd. Verlaag dit bij een trage server.</help>
  </option>
  <option path="options/outputSchema">
    <label>Uitvoerschema</label>
    <help>Laat leeg om het rijkste te nemen dat de server biedt.</help>
  </option>
  <option path="search/freeText">
    <label>Vrije tekst</label>
    <help>Alleen records die deze tekst bevatten. % staat voor willekeurige tekst.</help>
  </option>
  <option path="search/title">
    <label>Titel</label>
    <help>Alleen records waarvan de titel deze tekst bevat.</help>
  </option>
  <option path="search/abstract">
    <label>Samenvatting</label>
    <help>Alleen records waarvan de samenvatting deze tekst bevat.</help>
  </option>
  <option path="search/subject">
    <label>Onderwerp</label>
    <help>Alleen records met dit trefwoord.</help>
  </option>
</strings>
