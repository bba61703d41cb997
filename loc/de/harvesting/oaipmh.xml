<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>OAI-PMH-Repositorium</name>
  <about>Das Repositorium einer Bibliothek, eines Archivs oder Datenzentrums; spätere Läufe holen nur Änderungen.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>Die Basisadresse des Repositoriums, ohne Verb.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Erscheint neben den Einträgen dieser Quelle.</help>
  </option>
  <option path="search/prefix">
    <label>Format</label>
    <help>Ein Metadatenpräfix wie oai_dc. Bleibt es leer, wird ISO 19139 gewählt, sofern angeboten.</help>
  </option>
  <option path="search/set">
    <label>Set</label>
    <help>Der Code eines Sets (setSpec). Leer steht für das ganze Repositorium.</help>
  </option>
  <option path="search/from">
    <label>Geändert seit</label>
    <help>Ein Datum wie 2024-01-31.</help>
  </option>
  <option path="search/until">
    <label>Geändert bis</label>
    <help>Ein Datum wie 2024-12-31.</help>
  </option>
</strings>
