<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>OAI-PMH-repository</name>
  <about>De repository van een bibliotheek, archief of datacentrum; latere runs halen alleen wijzigingen op.</about>
  <option path="site/url">
    <label>Adres</label>
    <help>Het basisadres van de repository, zonder verb.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Staat naast de records van deze bron.</help>
  </option>
  <option path="search/prefix">
    <label>Formaat</label>
    <help>Een metadataprefix, zoals oai_dc. Indien leeg ISO 19139, als dat wordt aangeboden.</help>
  </option>
  <option path="search/set">
    <label>Set</label>
    <help>De code van een set (setSpec). Indien leeg de hele repository.</help>
  </option>
  <option path="search/from">
    <label>Gewijzigd sinds</label>
    <help>Een datum, zoals 2024-01-31.</help>
  </option>
  <option path="search/until">
    <label>Gewijzigd tot en met</label>
    <help>Een datum, zoals 2024-12-31.</help>
  </option>
</strings>
