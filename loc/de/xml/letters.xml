<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <sender>
    <name>Ihr Name</name>
    <email>Ihre E-Mail-Adresse</email>
    <org>Organisation</org>
  </sender>
  <feedback>
    <intro>Stellen Sie eine Frage, oder melden Sie uns, was falsch ist oder fehlt.</intro>
    <record>Zum Datensatz:</record>
    <comments>Nachricht</comments>
    <send>Senden</send>
    <closed>Diese Website ist nicht für den Empfang von Nachrichten eingerichtet.</closed>
  </feedback>
  <download>
    <purpose>Wofür Sie die Daten verwenden</purpose>
    <told>Diese Angaben können an die Verantwortlichen für die Daten gehen.</told>
    <accept>Annehmen und herunterladen</accept>
    <back>Zurück zum Datensatz</back>
  </download>
  <done>
    <sent>Danke. Ihre Nachricht wurde gesendet.</sent>
  </done>
</strings>
