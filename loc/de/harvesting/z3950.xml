<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Z39.50</name>
  <about>Ein Bibliotheks- oder Geodatenkatalog, der über Z39.50 abgefragt wird.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>Der Server und seine Datenbank, als z3950://host:port/datenbank.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Wird neben den Datensätzen dieser Quelle angezeigt.</help>
  </option>
  <option path="options/pageSize">
    <label>Seitengröße</label>
    <help>Wie viele Datensätze auf einmal abgefragt werden.</help>
  </option>
  <option path="options/recordSyntax">
    <label>Satzformat</label>
    <help>xml, usmarc oder sutrs. Bei auto das erste, das der Server liefert.</help>
  </option>
  <option path="search/freeText">
    <label>Wörter</label>
    <help>Jedes muss irgendwo im Datensatz vorkommen.</help>
  </option>
  <option path="search/title">
    <label>Titel</label>
    <help>Jedes Wort muss im Titel vorkommen.</help>
  </option>
  <option path="search/abstract">
    <label>Zusammenfassung</label>
    <help>Jedes Wort muss in der Zusammenfassung vorkommen.</help>
  </option>
  <option path="search/keywords">
    <label>Schlagwörter</label>
    <help>Jedes Wort muss in einem Schlagwort vorkommen.</help>
  </option>
  <option path="search/query">
    <label>Abfrage</label>
    <help>Im Format PQF, etwa @attr 1=4 boden.</help>
  </option>
</strings>
