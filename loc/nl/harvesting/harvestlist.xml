<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Harvestlijst (Metacat)</name>
  <about>EML-documenten die een site in een harvestlijst noemt.</about>
  <option path="site/url">
    <label>URL van de harvestlijst</label>
    <help>Het adres van de lijst, niet van een document.</help>
  </option>
  <option path="site/contactEmail">
    <label>E-mailadressen voor rapporten</label>
    <help>Scheid meerdere adressen met komma’s of puntkomma’s.</help>
  </option>
  <option path="site/owner">
    <label>Gebruikersnummer van de eigenaar</label>
    <help>Deze gebruiker bezit de records en mag de site wijzigen. Laat leeg voor een site zonder contactpersoon.</help>
  </option>
  <option path="options/updateFrequency">
    <label>Harvesten om de</label>
    <help>Van 1 tot en met 99.</help>
  </option>
  <option path="options/unit">
    <label>Eenheid</label>
    <help>days, weeks of months. Een maand telt 30 dagen.</help>
  </option>
</strings>
