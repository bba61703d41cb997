<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <harvesting>
    <add>Quelle hinzufügen</add>
    <none>Noch keine Quellen</none>
    <source>Quelle</source>
    <all>Alle auswählen</all>
    <chosen>Für die Auswahl:</chosen>
    <lastRun>Letzter Lauf</lastRun>
    <schedule>Zeitplan</schedule>
    <active>Aktiv</active>
    <inactive>Inaktiv</inactive>
    <run>Jetzt starten</run>
    <dryRun>Probelauf</dryRun>
    <dryRunHelp>Ein Probelauf ändert nichts. Er zeigt, was ein echter Lauf täte.</dryRunHelp>
    <stop>Anhalten</stop>
    <activate>Aktivieren</activate>
    <deactivate>Deaktivieren</deactivate>
    <refresh>Aktualisieren</refresh>
    <never>Noch nicht gelaufen</never>
    <neverHelp>Starten Sie sie jetzt, oder aktivieren Sie ihren Zeitplan.</neverHelp>
    <utc>{0} UTC</utc>
    <progress>Bisher {0}</progress>
    <progressOf>{0} von {1}</progressOf>
    <failed>Der Lauf ist fehlgeschlagen.</failed>
    <attention>Quellen, die Sie prüfen sollten</attention>
    <removeChosen>Die ausgewählten Quellen samt allen Datensätzen und Berichten entfernen?</removeChosen>
    <removeOne>„{0}“ samt Berichten und Datensätzen ({1}) entfernen?</removeOne>
    <held>Zurückgehaltene Löschungen: {0}</held>
    <heldHelp>Die Quelle listet diese Datensätze nicht mehr, vielleicht durch einen Fehler. Sie bleiben bis zu Ihrer Bestätigung.</heldHelp>
    <heldList>Welche Datensätze</heldList>
    <confirm>Löschungen bestätigen</confirm>
    <confirmQuestion>Diese Datensätze ({0}) entfernen? Sie lassen sich wiederherstellen.</confirmQuestion>
    <report>Bericht des Laufs</report>
    <chart>Datensätze je Lauf</chart>
    <runs>Bisherige Läufe</runs>
    <began>Beginn</began>
    <result>Ergebnis</result>
    <csv>Als CSV herunterladen</csv>
    <removedRecords>Entfernte Datensätze</removedRecords>
    <noneRemoved>Diese Quelle hat keine entfernten Datensätze.</noneRemoved>
    <local>Als eigene Datensätze wiederherstellen</local>
    <localHelp>Sonst gehören sie wieder zur Quelle und folgen ihr.</localHelp>
    <restoreChosen>Auswahl wiederherstellen</restoreChosen>
    <restoreAll>Alle wiederherstellen</restoreAll>
  </harvesting>
  <status>
    <queued>Wartet</queued>
    <running>Läuft</running>
    <ok>Erfolgreich</ok>
    <partial>Teils fehlerhaft</partial>
    <held>Zu bestätigen</held>
    <failed>Fehlgeschlagen</failed>
    <stopped>Angehalten</stopped>
    <interrupted>Unterbrochen</interrupted>
  </status>
  <outcome>
    <total>Gelistet</total>
    <added>Neu</added>
    <updated>Geändert</updated>
    <unchanged>Unverändert</unchanged>
    <removed>Entfernt</removed>
    <failures>Fehler</failures>
    <unknownSchema>Unbekannter Standard</unknownSchema>
    <unretrievable>Nicht abrufbar</unretrievable>
    <badFormat>Unlesbar</badFormat>
    <doesNotValidate>Ungültig</doesNotValidate>
    <duplicate>Doppelt</duplicate>
    <skipped>Übersprungen</skipped>
    <held>Zurückgehalten</held>
    <warning>Warnung</warning>
  </outcome>
  <done>
    <activated>Aktivierte Quellen: {0}.</activated>
    <deactivated>Deaktivierte Quellen: {0}.</deactivated>
    <started>Gestartete Läufe: {0}.</started>
    <stopped>Angehaltene Läufe: {0}.</stopped>
    <sourcesRemoved>Entfernte Quellen: {0}.</sourcesRemoved>
    <confirmed>Entfernte Datensätze: {0}.</confirmed>
    <restored>Wiederhergestellte Datensätze: {0}.</restored>
    <notRestored>Alle außer den folgenden ({0}) sind wiederhergestellt. Ein einzelner Versuch nennt den Grund.</notRestored>
    <noneChosen>Wählen Sie zuerst mindestens eine Quelle.</noneChosen>
  </done>
</strings>
