<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <done>
    <siteSaved>Ihr Standort ist mit diesen Angaben angemeldet.</siteSaved>
    <siteUnregistered>Ihr Standort wird nicht mehr geerntet. Seine Datensätze bleiben im Katalog.</siteUnregistered>
  </done>
  <harvestlist>
    <site>
      <title>Mein Harvesting-Standort</title>
      <about>Veröffentlichen Sie eine Liste Ihrer EML-Dokumente im Web, und der Katalog holt neue Dokumente und Revisionen von selbst.</about>
      <registration>Anmeldung</registration>
      <url>URL der Harvesting-Liste</url>
      <urlHelp>Eine öffentliche Adresse, die mit http:// oder https:// beginnt.</urlHelp>
      <email>E-Mail-Adressen für Berichte</email>
      <emailHelp>Trennen Sie mehrere durch Komma oder Semikolon.</emailHelp>
      <every>Ernten alle</every>
      <everyHelp>Von 1 bis 99.</everyHelp>
      <unit>Einheit</unit>
      <register>Anmelden</register>
      <unregister>Standort abmelden</unregister>
      <unregisterQuestion>Diesen Standort nicht mehr ernten? Seine Datensätze bleiben im Katalog.</unregisterQuestion>
      <state>Zustand</state>
      <first>Noch keine Liste? Erstellen Sie eine im Listeneditor, legen Sie sie auf Ihren Webserver und melden Sie hier ihre Adresse an.</first>
      <records>Datensätze</records>
      <dateLastHarvest>Letzte Ernte</dateLastHarvest>
      <dateNextHarvest>Fällig ab</dateNextHarvest>
      <nextPass>Nächster Durchgang</nextPass>
      <run>Jetzt ernten</run>
      <reports>Berichte</reports>
      <noReports>Nach jeder Ernte erscheint hier ein Bericht.</noReports>
      <older>Ältere Berichte zeigen</older>
    </site>
    <units>
      <days>Tage</days>
      <weeks>Wochen</weeks>
      <months>Monate</months>
    </units>
    <states>
      <active>Angemeldet</active>
      <running>Wird geerntet</running>
      <suspended>Von der Administration ausgesetzt</suspended>
      <unregistered>Nicht angemeldet</unregistered>
    </states>
    <sections>
      <inserted>Eingefügt</inserted>
      <updated>Aktualisiert</updated>
      <notAccessible>Nicht erreichbar</notAccessible>
      <notUploaded>Abgelehnt</notUploaded>
      <alreadyPresent>Schon vorhanden</alreadyPresent>
    </sections>
    <report>
      <title>Bericht vom {0}</title>
      <date>Datum</date>
      <site>Standort</site>
      <pass>Durchgang über alle Standorte</pass>
      <result>Ergebnis</result>
      <noErrors>Keine Fehler</noErrors>
      <error>{0} Fehler</error>
      <errors>{0} Fehler</errors>
      <warning>{0} Warnung</warning>
      <warnings>{0} Warnungen</warnings>
      <notMailed>Dieser Bericht konnte nicht versandt werden.</notMailed>
      <attention>Zu prüfen</attention>
      <log>Protokoll</log>
      <status>Status</status>
      <operation>Vorgang</operation>
      <message>Meldung</message>
      <xml>Der ganze Bericht als XML</xml>
    </report>
    <codes>
      <GetHarvestListError>Die Liste konnte nicht geladen werden.</GetHarvestListError>
      <ValidateHarvestListError>Die Liste ist nicht gültig.</ValidateHarvestListError>
      <HarvestListWarning>Die Liste wurde angenommen, sollte aber geprüft werden.</HarvestListWarning>
      <GetDocError>Ein Dokument konnte nicht geladen werden.</GetDocError>
      <InsertDocError>Ein neues Dokument wurde abgelehnt.</InsertDocError>
      <UpdateDocError>Eine neue Revision wurde abgelehnt.</UpdateDocError>
      <DocWarning>Ein Dokument wurde angenommen, sollte aber geprüft werden.</DocWarning>
      <HarvestError>Die Ernte wurde nicht zu Ende geführt.</HarvestError>
    </codes>
    <fields>
      <scope>Bereich</scope>
      <identifier>Kennung</identifier>
      <revision>Revision</revision>
      <documentType>Dokumenttyp</documentType>
      <documentURL>Dokument-URL</documentURL>
    </fields>
    <editor>
      <title>Listeneditor</title>
      <about>Eine Zeile je EML-Dokument. Erhöhen Sie die Revision einer Zeile, damit ihr Dokument erneut geerntet wird.</about>
      <needsScript>Der Editor braucht JavaScript.</needsScript>
      <file>Datei</file>
      <row>Zeile</row>
      <new>Neu</new>
      <open>Öffnen</open>
      <validate>Prüfen</validate>
      <save>Speichern</save>
      <cut>Ausschneiden</cut>
      <copy>Kopieren</copy>
      <paste>Einfügen</paste>
      <pasteDefaults>Vorgaben einfügen</pasteDefaults>
      <keys>Diese Schaltflächen wirken auf die gewählte Zeile. Die Pfeiltasten wechseln die Zeile, die Eingabetaste beginnt die nächste, und Strg+S speichert. Zeilen aus einer Tabellenkalkulation lassen sich in jedes Feld einfügen. Leere Zeilen werden nicht gespeichert.</keys>
    </editor>
    <says>
      <row>Zeile {0}</row>
      <line>Zeile {0} der Datei</line>
      <missing>{0} ist leer.</missing>
      <number>{0} muss eine ganze Zahl sein.</number>
      <address>{0} muss eine vollständige Adresse mit http:// oder https:// sein.</address>
      <repeated>Eine frühere Zeile hat denselben Bereich und dieselbe Kennung. Die höhere Revision wird geerntet.</repeated>
      <nothing>Eine Liste braucht mindestens ein Dokument.</nothing>
      <more>Und {0} weitere.</more>
      <valid>Die Liste ist gültig. Dokumente: {0}.</valid>
      <invalid>Die Liste ist nicht gültig.</invalid>
      <notSaved>Die Liste wurde nicht gespeichert. Korrigieren Sie zuerst:</notSaved>
      <saved>{0} wurde gespeichert. Dokumente: {1}.</saved>
      <opened>{0} wurde geöffnet. Dokumente: {1}.</opened>
      <faulty>{0} wurde geöffnet, ist aber keine gültige Liste. Dokumente: {1}.</faulty>
      <pasted>Eingefügte Zeilen: {0}.</pasted>
      <discard>Die nicht gespeicherten Änderungen verwerfen?</discard>
      <overwrite>{0} enthält etwas anderes als das, was Sie geöffnet haben. Ersetzen?</overwrite>
      <failed>Das ist nicht gelungen. Die Tabelle ist unverändert.</failed>
    </says>
  </harvestlist>
</strings>
