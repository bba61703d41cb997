<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <record>
    <views>Ansichten des Datensatzes</views>
    <overview>Übersicht</overview>
    <full>Vollständiger Datensatz</full>
    <template>Vorlage</template>
    <harvested>Geerntet</harvested>
    <export>Metadaten herunterladen</export>
    <asStored>XML, wie gespeichert</asStored>
    <mef>MEF, mit Dateien</mef>
    <files>Dateien</files>
    <privileges>Berechtigungen</privileges>
    <history>Verlauf</history>
    <abstract>Beschreibung</abstract>
    <noAbstract>Der Datensatz hat keine Beschreibung.</noAbstract>
    <access>Daten und Links</access>
    <locked>Erfordert das Recht zum Herunterladen</locked>
    <allFiles>Alles als ZIP herunterladen</allFiles>
    <rights>Lizenz und Bedingungen</rights>
    <lineage>Herkunft</lineage>
    <details>Einzelheiten</details>
    <contacts>Kontakte</contacts>
    <related>Verwandte Datensätze</related>
    <seeAll>Alle {0} anzeigen</seeAll>
    <extent>Wo und wann</extent>
    <sides>W {0}, S {1}, O {2}, N {3}</sides>
    <since>Ab {0}</since>
    <until>Bis {0}</until>
    <preview>Vorschau</preview>
    <about>Über diesen Datensatz</about>
    <rate>Diesen Datensatz bewerten</rate>
    <give>{0} von 5 vergeben</give>
    <comment>Hinweis zu diesem Datensatz senden</comment>
    <more>{0} weitere anzeigen</more>
  </record>
  <facts>
    <box>Begrenzung</box>
    <period>Zeitraum</period>
    <created>Erstellt</created>
    <published>Veröffentlicht</published>
    <revised>Überarbeitet</revised>
    <alternate>Weiterer Titel</alternate>
    <topic>Thema</topic>
    <category>Kategorie</category>
    <format>Format</format>
    <language>Sprache</language>
    <crs>Bezugssystem</crs>
    <scale>Maßstab</scale>
    <service>Art des Dienstes</service>
    <resourceId>Kennung der Daten</resourceId>
    <uuid>Kennung</uuid>
    <standard>Standard</standard>
    <source>Quelle</source>
    <updated>Aktualisiert</updated>
    <popularity>Aufrufe</popularity>
  </facts>
  <kin>
    <parent>Teil von</parent>
    <parentUuid>Bestandteile</parentUuid>
    <served>Bereitgestellte Daten</served>
    <operatesOn>Dienste, die ihn anbieten</operatesOn>
    <linked>Siehe auch</linked>
  </kin>
  <science>
    <places>Orte</places>
    <taxa>Taxa</taxa>
    <methods>Methoden</methods>
    <sampling>Probenahme</sampling>
    <quality>Qualitätskontrolle</quality>
    <project>Projekt</project>
    <tables>Datentabellen</tables>
    <name>Name</name>
    <meaning>Bedeutung</meaning>
    <unit>Einheit oder Typ</unit>
    <row>{0} Zeile</row>
    <rows>{0} Zeilen</rows>
    <column>{0} Spalte</column>
    <columns>{0} Spalten</columns>
  </science>
  <done>
    <rated>Danke für Ihre Bewertung.</rated>
  </done>
</strings>
