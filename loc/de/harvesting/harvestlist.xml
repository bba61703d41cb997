<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Harvesting-Liste (Metacat)</name>
  <about>EML-Dokumente, die ein Standort in einer Harvesting-Liste nennt.</about>
  <option path="site/url">
    <label>URL der Harvesting-Liste</label>
    <help>Die Adresse der Liste, nicht die eines Dokuments.</help>
  </option>
  <option path="site/contactEmail">
    <label>E-Mail-Adressen für Berichte</label>
    <help>Trennen Sie mehrere durch Komma oder Semikolon.</help>
  </option>
  <option path="site/owner">
    <label>Benutzernummer des Eigentümers</label>
    <help>Diesem Benutzer gehören die Datensätze, und er darf den Standort ändern. Leer lassen, wenn es keinen Kontakt gibt.</help>
  </option>
  <option path="options/updateFrequency">
    <label>Ernten alle</label>
    <help>Von 1 bis 99.</help>
  </option>
  <option path="options/unit">
    <label>Einheit</label>
    <help>days, weeks oder months. Ein Monat hat 30 Tage.</help>
  </option>
</strings>
