<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <node>
    <paste>Adresse der Quelle einfügen</paste>
    <pasteHelp>Ein Katalog, ein Dienst, ein Webordner oder ein Ordner dieses Servers. Der Typ wird erkannt.</pasteHelp>
    <recognise>Weiter</recognise>
    <chooseType>Oder den Typ wählen</chooseType>
    <recognised>Erkannt als: {0}. Bitte prüfen und speichern.</recognised>
    <source>Quelle</source>
    <options>Optionen</options>
    <searches>Was geholt wird</searches>
    <searchesHelp>Die Treffer aller Suchen werden geholt. Eine leere Suche findet alles.</searchesHelp>
    <search>Suche {0}</search>
    <addSearch>Suche hinzufügen</addSearch>
    <dropSearch>Diese Suche streichen</dropSearch>
    <privileges>Rechte</privileges>
    <privilegesHelp>Was jede Gruppe mit den geholten Datensätzen tun darf.</privilegesHelp>
    <group>Gruppe</group>
    <policies>Gruppen der Quelle</policies>
    <policiesHelp>Rechte einer entfernten Gruppe übernehmen. Die Gruppe „all“ ist die Öffentlichkeit. Ein leerer Name streicht die Zeile.</policiesHelp>
    <remoteGroup>Entfernte Gruppe</remoteGroup>
    <policy>Regel</policy>
    <addPolicy>Weitere Gruppe</addPolicy>
    <categories>Kategorien</categories>
    <noStylesheet>Keine</noStylesheet>
    <saveAndRun>Speichern und starten</saveAndRun>
    <test>Verbindung testen</test>
    <tested>Die Verbindung funktioniert. Noch ist nichts gespeichert.</tested>
    <expected>Datensätze in der Quelle: {0}.</expected>
  </node>
  <operation>
    <view>Ansehen</view>
    <dynamic>Interaktive Karte</dynamic>
    <featured>Empfohlen</featured>
  </operation>
  <policy>
    <copy>Übernehmen, wenn es die Gruppe hier gibt</copy>
    <createAndCopy>Gruppe anlegen und übernehmen</createAndCopy>
    <copyToIntranet>Ins Intranet übernehmen (nur „all“)</copyToIntranet>
  </policy>
  <unit>
    <days>Tage</days>
    <weeks>Wochen</weeks>
    <months>Monate</months>
  </unit>
  <label>
    <site.name>Name</site.name>
    <site.url>Adresse</site.url>
    <site.icon>Logo</site.icon>
    <site.useAccount>Die Quelle verlangt eine Anmeldung</site.useAccount>
    <site.useAccount.username>Benutzername</site.useAccount.username>
    <site.useAccount.password>Passwort</site.useAccount.password>
    <options.every>Minuten zwischen den Läufen</options.every>
    <options.oneRunOnly>Nur einmal laufen</options.oneRunOnly>
    <options.keepActive>Nach einem Fehlschlag aktiv bleiben</options.keepActive>
    <options.validate>Nur gültige Datensätze annehmen</options.validate>
    <content.importxslt>Umwandlung</content.importxslt>
  </label>
  <help>
    <site.name>Besucher sehen ihn bei den Datensätzen.</site.name>
    <options.every>Solange die Quelle aktiv ist. Ein Tag hat 1440.</options.every>
    <content.importxslt>Ein Stylesheet, das jeder Datensatz durchläuft.</content.importxslt>
  </help>
</strings>
