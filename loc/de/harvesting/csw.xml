<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>CSW-Katalog</name>
  <about>Jeder Katalog, der OGC CSW 2.0 spricht, etwa pycsw oder GeoNetwork.</about>
  <option path="site/capabUrl">
    <label>Capabilities-Adresse</label>
    <help>Die Adresse des Dienstes, mit oder ohne die Anfrage GetCapabilities.</help>
  </option>
  <option path="site/icon">
    <label>Symbol</label>
    <help>Erscheint neben den Datensätzen dieser Quelle.</help>
  </option>
  <option path="options/pageSize">
    <label>Seitengröße</label>
    <help>Wie viele Datensätze auf einmal angefragt werden. Bei einem langsamen Server verringern.</help>
  </option>
  <option path="options/outputSchema">
    <label>Ausgabeschema</label>
    <help>Leer lassen, um das ausführlichste zu nehmen, das der Server anbietet.</help>
  </option>
  <option path="search/freeText">
    <label>Freitext</label>
    <help>Nur Datensätze, die diesen Text enthalten. % steht für beliebigen Text.</help>
  </option>
  <option path="search/title">
    <label>Titel</label>
    <help>Nur Datensätze, deren Titel diesen Text enthält.</help>
  </option>
  <option path="search/abstract">
    <label>Zusammenfassung</label>
    <help>Nur Datensätze, deren Zusammenfassung diesen Text enthält.</help>
  </option>
  <option path="search/subject">
    <label>Thema</label>
    <help>Nur Datensätze mit diesem Schlagwort.</help>
  </option>
</strings>
