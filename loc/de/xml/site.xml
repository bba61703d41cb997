<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <languageName>Deutsch</languageName>
  <nav>
    <skip>Zum Inhalt springen</skip>
    <main>Hauptmenü</main>
    <search>Suchen</search>
    <editor>Meine Datensätze</editor>
    <harvestlist>Mein Harvesting</harvestlist>
    <admin>Verwaltung</admin>
    <account>Mein Konto</account>
    <language>Sprache</language>
    <logIn>Anmelden</logIn>
    <logOut>Abmelden</logOut>
    <home>Startseite</home>
    <footer>Über diese Website</footer>
    <feedback>Kontakt</feedback>
    <feed>Neueste Datensätze (RSS)</feed>
    <csw>CSW-Dienst</csw>
    <product>Betrieben mit Jeeves Catalog</product>
  </nav>
  <paging>
    <name>Seiten</name>
    <previous>Zurück</previous>
    <next>Weiter</next>
    <page>Seite {0}</page>
  </paging>
  <form>
    <save>Speichern</save>
    <cancel>Abbrechen</cancel>
    <remove>Entfernen</remove>
    <edit>Bearbeiten</edit>
    <add>Hinzufügen</add>
    <close>Schließen</close>
    <yes>Ja</yes>
    <no>Nein</no>
    <required>Pflichtfeld</required>
    <empty>Füllen Sie dieses Feld aus.</empty>
    <invalid>Dieser Wert ist nicht verwendbar.</invalid>
    <reason>Der Wert {1}</reason>
    <reasonWithValue>Der Wert „{0}“ {1}</reasonWithValue>
  </form>
  <login>
    <username>Benutzername</username>
    <password>Passwort</password>
    <about>Melden Sie sich an, um geschützte Datensätze zu sehen oder den Katalog zu bearbeiten und zu verwalten.</about>
    <institution>Über Ihre Einrichtung anmelden</institution>
  </login>
  <done>
    <saved>Ihre Änderungen wurden gespeichert.</saved>
    <removed>Der Eintrag wurde entfernt.</removed>
  </done>
  <errors>
    <other>Das konnte nicht ausgeführt werden.</other>
    <missing-parameter>Eine nötige Angabe fehlt.</missing-parameter>
    <bad-parameter>Einer der Werte ist nicht verwendbar.</bad-parameter>
    <bad-format>Die Eingabe ist nicht lesbar.</bad-format>
    <file-upload-too-big>Der Upload ist zu groß.</file-upload-too-big>
    <user-login>Benutzername oder Passwort ist falsch.</user-login>
    <throttled>Es gab zu viele Fehlversuche. Versuchen Sie es später erneut.</throttled>
    <concurrent-update>Jemand anderes hat den Datensatz geändert.</concurrent-update>
    <xsd-validation-error>Der Datensatz ist nicht gültig.</xsd-validation-error>
    <metadata-not-found>Diesen Datensatz gibt es nicht.</metadata-not-found>
    <object-not-found>Diesen Eintrag gibt es nicht.</object-not-found>
    <resource-not-found>Diese Datei gibt es nicht.</resource-not-found>
    <user-not-found>Diesen Benutzer gibt es nicht.</user-not-found>
    <service-not-found>Diese Seite gibt es nicht.</service-not-found>
    <service-not-allowed>Diese Seite erfordert ein berechtigtes Konto.</service-not-allowed>
    <operation-not-allowed>Dazu fehlt Ihnen die Berechtigung.</operation-not-allowed>
    <bad-server-response>Der andere Server hat keine brauchbare Antwort gegeben.</bad-server-response>
    <service-unavailable>Der Katalog ist nicht verfügbar. Versuchen Sie es gleich noch einmal.</service-unavailable>
  </errors>
</strings>
