<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <element name="creator" label="Maker">Wie de bron hoofdzakelijk heeft gemaakt</element>
  <element name="contributor" label="Bijdrager">Iemand anders die eraan heeft meegewerkt</element>
  <element name="publisher" label="Uitgever">Wie het beschikbaar stelt</element>
  <element name="subject" label="Onderwerp">Een thema van de bron</element>
  <element name="rights" label="Rechten">Van wie het is en wat anderen ermee mogen</element>
  <element name="license" label="Licentie">De voorwaarden voor het gebruik</element>
  <element name="rightsHolder" label="Rechthebbende">Wie de rechten erop heeft</element>
  <element name="created" label="Gemaakt">Wanneer het is gemaakt</element>
  <element name="modified" label="Gewijzigd">Wanneer het is gewijzigd</element>
  <element name="issued" label="Gepubliceerd">Wanneer het openbaar is gemaakt</element>
  <element name="dateSubmitted" label="Ingediend">Wanneer het is ingediend</element>
  <element name="dateAccepted" label="Aanvaard">Wanneer het is goedgekeurd</element>
  <element name="dateCopyrighted" label="Datum auteursrecht">Wanneer het auteursrecht inging</element>
  <element name="valid" label="Geldig">De tijd waarvoor het geldt</element>
  <element name="extent" label="Omvang">Hoe groot of lang het is</element>
  <element name="isPartOf" label="Deel van">Het grotere werk dat het bevat</element>
  <element name="hasPart" label="Bevat">Een bron die erin zit</element>
  <element name="isVersionOf" label="Versie van">De bron waarvan het een versie is</element>
  <element name="hasVersion" label="Heeft versie">Een andere versie ervan</element>
  <element name="isFormatOf" label="Ander formaat">Dezelfde inhoud in een andere vorm</element>
  <element name="references" label="Verwijst naar">Iets waarnaar het verwijst</element>
  <element name="isReferencedBy" label="Aangehaald door">Een bron die ernaar verwijst</element>
  <element name="replaces" label="Vervangt">De bron die het opvolgt</element>
  <element name="isReplacedBy" label="Vervangen door">De bron die ervoor in de plaats komt</element>
  <element name="isRequiredBy" label="Vereist door">Een bron die het nodig heeft</element>
  <element name="tableOfContents" label="Inhoudsopgave">De lijst van de onderdelen</element>
  <element name="audience" label="Doelgroep">Voor wie het bedoeld is</element>
  <element name="accrualMethod" label="Aanwas">Hoe de collectie wordt aangevuld</element>
  <element name="LowerCorner" label="Onderhoek">De kleinste coördinaten van de rechthoek</element>
  <element name="UpperCorner" label="Bovenhoek">De grootste coördinaten van de rechthoek</element>
</labels>
