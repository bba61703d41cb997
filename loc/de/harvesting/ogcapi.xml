<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>OGC API - Records</name>
  <about>Ein Katalog, der seine Einträge als GeoJSON anbietet.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>Die Startseite der API oder eine ihrer Sammlungen.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Erscheint neben den Einträgen dieser Quelle.</help>
  </option>
  <option path="options/pageSize">
    <label>Seitengröße</label>
    <help>Wie viele Einträge auf einmal abgerufen werden.</help>
  </option>
  <option path="search/collection">
    <label>Sammlung</label>
    <help>Ihre Kennung. Leer steht für alle Sammlungen von Einträgen.</help>
  </option>
  <option path="search/q">
    <label>Wörter</label>
    <help>Durch Kommas getrennte Begriffe; einer genügt.</help>
  </option>
  <option path="search/bbox">
    <label>Gebiet</label>
    <help>West,Süd,Ost,Nord in Grad.</help>
  </option>
  <option path="search/datetime">
    <label>Zeitraum</label>
    <help>Ein Datum oder ein Intervall wie 2020-01-01/..</help>
  </option>
  <option path="search/type">
    <label>Typ</label>
    <help>Eine Ressourcenart wie dataset.</help>
  </option>
</strings>
