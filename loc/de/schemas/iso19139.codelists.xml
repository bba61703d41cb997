<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <codelist name="CI_DateTypeCode">
    <entry code="creation" label="Erstellung">Wann die Ressource erstellt wurde</entry>
    <entry code="publication" label="Veröffentlichung">Wann die Ressource veröffentlicht wurde</entry>
    <entry code="revision" label="Überarbeitung">Wann die Ressource geprüft oder geändert wurde</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode">
    <entry code="download" label="Herunterladen">Holt die Daten</entry>
    <entry code="information" label="Information">Sagt mehr über die Ressource</entry>
    <entry code="offlineAccess" label="Offline-Zugang">Sagt, wie die Ressource angefordert wird</entry>
    <entry code="order" label="Bestellung">Gibt eine Bestellung auf</entry>
    <entry code="search" label="Suche">Durchsucht die Ressource</entry>
  </codelist>
  <codelist name="CI_PresentationFormCode">
    <entry code="documentDigital" label="Digitales Dokument">Vorwiegend Text, als Datei</entry>
    <entry code="documentHardcopy" label="Gedrucktes Dokument">Vorwiegend Text, auf Papier</entry>
    <entry code="imageDigital" label="Digitales Bild">Ein Bild, als Datei</entry>
    <entry code="imageHardcopy" label="Analoges Bild">Ein Bild, auf Papier oder Film</entry>
    <entry code="mapDigital" label="Digitale Karte">Eine Karte, als Datei</entry>
    <entry code="mapHardcopy" label="Gedruckte Karte">Eine Karte, auf Papier</entry>
    <entry code="modelDigital" label="Digitales Modell">Ein Modell, als Datei</entry>
    <entry code="modelHardcopy" label="Physisches Modell">Ein Modell zum Anfassen</entry>
    <entry code="profileDigital" label="Digitales Profil">Ein Schnitt, als Datei</entry>
    <entry code="profileHardcopy" label="Gedrucktes Profil">Ein Schnitt, auf Papier</entry>
    <entry code="tableDigital" label="Digitale Tabelle">Zeilen und Spalten, als Datei</entry>
    <entry code="tableHardcopy" label="Gedruckte Tabelle">Zeilen und Spalten, auf Papier</entry>
    <entry code="videoDigital" label="Digitales Video">Bewegtbild, als Datei</entry>
    <entry code="videoHardcopy" label="Film">Bewegtbild, auf Film</entry>
  </codelist>
  <codelist name="CI_RoleCode">
    <entry code="resourceProvider" label="Anbieter">Stellt die Ressource bereit</entry>
    <entry code="custodian" label="Verwalter">Pflegt die Ressource</entry>
    <entry code="owner" label="Eigentümer">Besitzt die Ressource</entry>
    <entry code="user" label="Nutzer">Verwendet die Ressource</entry>
    <entry code="distributor" label="Vertrieb">Gibt die Ressource ab</entry>
    <entry code="originator" label="Urheber">Hat die Ressource erstellt</entry>
    <entry code="pointOfContact" label="Ansprechpartner">Beantwortet Fragen zur Ressource</entry>
    <entry code="principalInvestigator" label="Projektleitung">Hat die Forschung geleitet</entry>
    <entry code="processor" label="Bearbeiter">Hat die Daten verarbeitet</entry>
    <entry code="publisher" label="Herausgeber">Hat die Ressource veröffentlicht</entry>
    <entry code="author" label="Autor">Hat die Ressource verfasst</entry>
  </codelist>
  <codelist name="DQ_EvaluationMethodTypeCode">
    <entry code="directInternal" label="Direkt, intern">An den Daten selbst geprüft</entry>
    <entry code="directExternal" label="Direkt, extern">An anderen Daten geprüft</entry>
    <entry code="indirect" label="Indirekt">Aus Wissen über die Daten geschätzt</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode">
    <entry code="crossReference" label="Querverweis">Eines verweist auf das andere</entry>
    <entry code="largerWorkCitation" label="Übergeordnetes Werk">Dies ist Teil des anderen</entry>
    <entry code="partOfSeamlessDatabase" label="Teil einer Datenbank">Beide bilden ein Ganzes</entry>
    <entry code="source" label="Quelle">Dies entstand aus dem anderen</entry>
    <entry code="stereoMate" label="Stereopartner">Das andere Bild eines Paars</entry>
  </codelist>
  <codelist name="DS_InitiativeTypeCode">
    <entry code="campaign" label="Kampagne">Eine Folge geplanter Einsätze</entry>
    <entry code="collection" label="Sammlung">Zu einem Zweck vereinte Daten</entry>
    <entry code="exercise" label="Übung">Ein Probelauf</entry>
    <entry code="experiment" label="Experiment">Die Prüfung einer Annahme</entry>
    <entry code="investigation" label="Untersuchung">Eine planvolle Nachforschung</entry>
    <entry code="mission" label="Mission">Ein Einsatz zur Datenerhebung</entry>
    <entry code="sensor" label="Sensor">Ein Messgerät</entry>
    <entry code="operation" label="Einsatz">Eine Aktion unter mehreren</entry>
    <entry code="platform" label="Plattform">Was einen Sensor trägt</entry>
    <entry code="process" label="Prozess">Ein Verfahren in Schritten</entry>
    <entry code="program" label="Programm">Ein langfristiger Arbeitsplan</entry>
    <entry code="project" label="Projekt">Arbeit mit festem Ziel</entry>
    <entry code="study" label="Studie">Die genaue Betrachtung eines Themas</entry>
    <entry code="task" label="Aufgabe">Ein Stück Arbeit</entry>
    <entry code="trial" label="Erprobung">Ein Test in der Praxis</entry>
  </codelist>
  <codelist name="MD_CellGeometryCode">
    <entry code="point" label="Punkt">Eine Zelle steht für eine Stelle</entry>
    <entry code="area" label="Fläche">Eine Zelle steht für ihre ganze Fläche</entry>
  </codelist>
  <codelist name="MD_CharacterSetCode">
    <entry code="ucs2" label="UCS-2">Text in der Kodierung UCS-2</entry>
    <entry code="ucs4" label="UCS-4">Text in der Kodierung UCS-4</entry>
    <entry code="utf7" label="UTF-7">Text in der Kodierung UTF-7</entry>
    <entry code="utf8" label="UTF-8">Text in der Kodierung UTF-8</entry>
    <entry code="utf16" label="UTF-16">Text in der Kodierung UTF-16</entry>
    <entry code="8859part1" label="ISO 8859-1">Text in der Kodierung ISO 8859-1</entry>
    <entry code="8859part2" label="ISO 8859-2">Text in der Kodierung ISO 8859-2</entry>
    <entry code="8859part3" label="ISO 8859-3">Text in der Kodierung ISO 8859-3</entry>
    <entry code="8859part4" label="ISO 8859-4">Text in der Kodierung ISO 8859-4</entry>
    <entry code="8859part5" label="ISO 8859-5">Text in der Kodierung ISO 8859-5</entry>
    <entry code="8859part6" label="ISO 8859-6">Text in der Kodierung ISO 8859-6</entry>
    <entry code="8859part7" label="ISO 8859-7">Text in der Kodierung ISO 8859-7</entry>
    <entry code="8859part8" label="ISO 8859-8">Text in der Kodierung ISO 8859-8</entry>
    <entry code="8859part9" label="ISO 8859-9">Text in der Kodierung ISO 8859-9</entry>
    <entry code="8859part10" label="ISO 8859-10">Text in der Kodierung ISO 8859-10</entry>
    <entry code="8859part11" label="ISO 8859-11">Text in der Kodierung ISO 8859-11</entry>
    <entry code="8859part13" label="ISO 8859-13">Text in der Kodierung ISO 8859-13</entry>
    <entry code="8859part14" label="ISO 8859-14">Text in der Kodierung ISO 8859-14</entry>
    <entry code="8859part15" label="ISO 8859-15">Text in der Kodierung ISO 8859-15</entry>
    <entry code="8859part16" label="ISO 8859-16">Text in der Kodierung ISO 8859-16</entry>
    <entry code="jis" label="JIS">Text in der Kodierung JIS</entry>
    <entry code="shiftJIS" label="Shift JIS">Text in der Kodierung Shift JIS</entry>
    <entry code="eucJP" label="EUC-JP">Text in der Kodierung EUC-JP</entry>
    <entry code="usAscii" label="US-ASCII">Text in der Kodierung US-ASCII</entry>
    <entry code="ebcdic" label="EBCDIC">Text in der Kodierung EBCDIC</entry>
    <entry code="eucKR" label="EUC-KR">Text in der Kodierung EUC-KR</entry>
    <entry code="big5" label="Big5">Text in der Kodierung Big5</entry>
    <entry code="GB2312" label="GB 2312">Text in der Kodierung GB 2312</entry>
  </codelist>
  <codelist name="MD_ClassificationCode">
    <entry code="unclassified" label="Offen">Jeder darf es sehen</entry>
    <entry code="restricted" label="Eingeschränkt">Nicht für alle bestimmt</entry>
    <entry code="confidential" label="Vertraulich">Nur für Vertrauenspersonen</entry>
    <entry code="secret" label="Geheim">Für wenige Ausgewählte</entry>
    <entry code="topSecret" label="Streng geheim">Die strengste Stufe</entry>
  </codelist>
  <codelist name="MD_CoverageContentTypeCode">
    <entry code="image" label="Bild">Zahlen, die ein Bild ergeben</entry>
    <entry code="thematicClassification" label="Klassen">Codes, die für Kategorien stehen</entry>
    <entry code="physicalMeasurement" label="Messwerte">Größen in echten Einheiten</entry>
  </codelist>
  <codelist name="MD_DimensionNameTypeCode">
    <entry code="row" label="Zeile">Die y-Achse</entry>
    <entry code="column" label="Spalte">Die x-Achse</entry>
    <entry code="vertical" label="Vertikal">Die z-Achse</entry>
    <entry code="track" label="Spur">Entlang der Bahn des Sensors</entry>
    <entry code="crossTrack" label="Quer zur Spur">Quer zur Bahn des Sensors</entry>
    <entry code="line" label="Abtastzeile">Ein Durchlauf des Sensors</entry>
    <entry code="sample" label="Abtastpunkt">Eine Messung in einem Durchlauf</entry>
    <entry code="time" label="Zeit">Die Zeitachse</entry>
  </codelist>
  <codelist name="MD_GeometricObjectTypeCode">
    <entry code="complex" label="Komplex">Mehrere Geometriearten zusammen</entry>
    <entry code="composite" label="Zusammengesetzt">Verbundene Geometrien einer Art</entry>
    <entry code="curve" label="Linie">Eine Geometrie nur mit Länge</entry>
    <entry code="point" label="Punkt">Eine Position ohne Ausdehnung</entry>
    <entry code="solid" label="Körper">Eine Geometrie mit Volumen</entry>
    <entry code="surface" label="Fläche">Eine Geometrie mit Flächeninhalt</entry>
  </codelist>
  <codelist name="MD_ImagingConditionCode">
    <entry code="blurredImage" label="Unscharf">Ein Teil des Bilds ist verschwommen</entry>
    <entry code="cloud" label="Wolken">Teils von Wolken verdeckt</entry>
    <entry code="degradingObliquity" label="Schräg">Durch flachen Winkel beeinträchtigt</entry>
    <entry code="fog" label="Nebel">Teils von Nebel verdeckt</entry>
    <entry code="heavySmokeOrDust" label="Rauch oder Staub">Teils von Rauch oder Staub verdeckt</entry>
    <entry code="night" label="Nacht">Im Dunkeln aufgenommen</entry>
    <entry code="rain" label="Regen">Bei Regen aufgenommen</entry>
    <entry code="semiDarkness" label="Dämmerung">Bei schwachem Licht aufgenommen</entry>
    <entry code="shadow" label="Schatten">Teils im Schatten</entry>
    <entry code="snow" label="Schnee">Teils von Schnee verdeckt</entry>
    <entry code="terrainMasking" label="Geländeabschattung">Teils vom Gelände verdeckt</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode">
    <entry code="discipline" label="Fachgebiet">Ein Wissensgebiet</entry>
    <entry code="place" label="Ort">Eine Örtlichkeit</entry>
    <entry code="stratum" label="Schicht">Eine vertikale Lage</entry>
    <entry code="temporal" label="Zeit">Ein Zeitraum</entry>
    <entry code="theme" label="Thema">Ein Gegenstand</entry>
  </codelist>
  <codelist name="MD_MaintenanceFrequencyCode">
    <entry code="continual" label="Laufend">Wird ständig aktualisiert</entry>
    <entry code="daily" label="Täglich">Jeden Tag</entry>
    <entry code="weekly" label="Wöchentlich">Jede Woche</entry>
    <entry code="fortnightly" label="Zweiwöchentlich">Alle zwei Wochen</entry>
    <entry code="monthly" label="Monatlich">Jeden Monat</entry>
    <entry code="quarterly" label="Vierteljährlich">Alle drei Monate</entry>
    <entry code="biannually" label="Halbjährlich">Alle sechs Monate</entry>
    <entry code="annually" label="Jährlich">Jedes Jahr</entry>
    <entry code="asNeeded" label="Bei Bedarf">Wenn es Anlass gibt</entry>
    <entry code="irregular" label="Unregelmäßig">In ungleichen Abständen</entry>
    <entry code="notPlanned" label="Nicht geplant">Keine Aktualisierung vorgesehen</entry>
    <entry code="unknown" label="Unbekannt">Der Abstand ist nicht bekannt</entry>
  </codelist>
  <codelist name="MD_MediumFormatCode">
    <entry code="cpio" label="cpio">Geschrieben als cpio</entry>
    <entry code="tar" label="tar">Geschrieben als tar</entry>
    <entry code="highSierra" label="High Sierra">Geschrieben als High Sierra</entry>
    <entry code="iso9660" label="ISO 9660">Geschrieben als ISO 9660</entry>
    <entry code="iso9660RockRidge" label="ISO 9660 Rock Ridge">Geschrieben als ISO 9660 Rock Ridge</entry>
    <entry code="iso9660AppleHFS" label="ISO 9660 Apple HFS">Geschrieben als ISO 9660 Apple HFS</entry>
  </codelist>
  <codelist name="MD_MediumNameCode">
    <entry code="cdRom" label="CD-ROM">Lieferweg: CD-ROM</entry>
    <entry code="dvd" label="DVD">Lieferweg: DVD</entry>
    <entry code="dvdRom" label="DVD-ROM">Lieferweg: DVD-ROM</entry>
    <entry code="3halfInchFloppy" label="3½-Zoll-Diskette">Lieferweg: 3½-Zoll-Diskette</entry>
    <entry code="5quarterInchFloppy" label="5¼-Zoll-Diskette">Lieferweg: 5¼-Zoll-Diskette</entry>
    <entry code="7trackTape" label="7-Spur-Band">Lieferweg: 7-Spur-Band</entry>
    <entry code="9trackTape" label="9-Spur-Band">Lieferweg: 9-Spur-Band</entry>
    <entry code="3480Cartridge" label="Kassette 3480">Lieferweg: Kassette 3480</entry>
    <entry code="3490Cartridge" label="Kassette 3490">Lieferweg: Kassette 3490</entry>
    <entry code="3580Cartridge" label="Kassette 3580">Lieferweg: Kassette 3580</entry>
    <entry code="4mmCartridgeTape" label="Kassette 4 mm">Lieferweg: Kassette 4 mm</entry>
    <entry code="8mmCartridgeTape" label="Kassette 8 mm">Lieferweg: Kassette 8 mm</entry>
    <entry code="1quarterInchCartridgeTape" label="Kassette QIC">Lieferweg: Kassette QIC</entry>
    <entry code="digitalLinearTape" label="DLT">Lieferweg: DLT</entry>
    <entry code="onLine" label="Online">Lieferweg: Online</entry>
    <entry code="satellite" label="Satellitenverbindung">Lieferweg: Satellitenverbindung</entry>
    <entry code="telephoneLink" label="Telefonleitung">Lieferweg: Telefonleitung</entry>
    <entry code="hardcopy" label="Papier">Lieferweg: Papier</entry>
  </codelist>
  <codelist name="MD_ObligationCode">
    <entry code="mandatory" label="Verpflichtend">Immer nötig</entry>
    <entry code="optional" label="Optional">Darf fehlen</entry>
    <entry code="conditional" label="Bedingt">In manchen Fällen nötig</entry>
  </codelist>
  <codelist name="MD_PixelOrientationCode">
    <entry code="center" label="Mitte">Die Mitte des Pixels</entry>
    <entry code="lowerLeft" label="Unten links">Die linke untere Ecke des Pixels</entry>
    <entry code="lowerRight" label="Unten rechts">Die rechte untere Ecke des Pixels</entry>
    <entry code="upperRight" label="Oben rechts">Die rechte obere Ecke des Pixels</entry>
    <entry code="upperLeft" label="Oben links">Die linke obere Ecke des Pixels</entry>
  </codelist>
  <codelist name="MD_ProgressCode">
    <entry code="completed" label="Abgeschlossen">Die Arbeit ist getan</entry>
    <entry code="historicalArchive" label="Archiviert">In einem Archiv verwahrt</entry>
    <entry code="obsolete" label="Veraltet">Nicht mehr von Belang</entry>
    <entry code="onGoing" label="Fortlaufend">Wird weiter aktualisiert</entry>
    <entry code="planned" label="Geplant">Ein Termin für die Arbeit steht fest</entry>
    <entry code="required" label="Erforderlich">Muss erstellt oder aktualisiert werden</entry>
    <entry code="underDevelopment" label="In Erstellung">Entsteht gerade</entry>
  </codelist>
  <codelist name="MD_RestrictionCode">
    <entry code="copyright" label="Urheberrecht">Die Rechte des Urhebers gelten</entry>
    <entry code="patent" label="Patent">Ein Patent gilt</entry>
    <entry code="patentPending" label="Patent angemeldet">Ein Patent ist beantragt</entry>
    <entry code="trademark" label="Marke">Ein eingetragenes Zeichen gilt</entry>
    <entry code="license" label="Lizenz">Eine förmliche Erlaubnis ist nötig</entry>
    <entry code="intellectualPropertyRights" label="Geistiges Eigentum">Der Inhaber bestimmt über Verbreitung und Ertrag</entry>
    <entry code="restricted" label="Beschränkt">Nicht für die Allgemeinheit</entry>
    <entry code="otherRestrictions" label="Andere Beschränkungen">Siehe die sonstigen Einschränkungen</entry>
  </codelist>
  <codelist name="MD_ScopeCode">
    <entry code="attribute" label="Attribut">Die Werte einer Eigenschaft</entry>
    <entry code="attributeType" label="Attributart">Eine Art von Eigenschaft</entry>
    <entry code="collectionHardware" label="Erfassungsgerät">Ausrüstung, die Daten erhebt</entry>
    <entry code="collectionSession" label="Erfassungsvorgang">Ein Durchgang der Datenerhebung</entry>
    <entry code="dataset" label="Datensatz">Eine Menge von Geodaten</entry>
    <entry code="series" label="Serie">Datensätze nach gleichem Plan</entry>
    <entry code="nonGeographicDataset" label="Datensatz ohne Raumbezug">Daten ohne Positionen</entry>
    <entry code="dimensionGroup" label="Dimensionsgruppe">Eine Menge von Achsen</entry>
    <entry code="feature" label="Objekt">Ein Ding in den Daten</entry>
    <entry code="featureType" label="Objektart">Eine Klasse von Dingen</entry>
    <entry code="propertyType" label="Eigenschaftsart">Eine Art von Merkmal</entry>
    <entry code="fieldSession" label="Feldeinsatz">Ein Durchgang der Geländearbeit</entry>
    <entry code="software" label="Software">Ein Computerprogramm</entry>
    <entry code="service" label="Dienst">Etwas, das Anfragen beantwortet</entry>
    <entry code="model" label="Modell">Ein Abbild von Wirklichem oder Gedachtem</entry>
    <entry code="tile" label="Kachel">Ein Stück eines größeren Gebiets</entry>
  </codelist>
  <codelist name="MD_SpatialRepresentationTypeCode">
    <entry code="vector" label="Vektor">Punkte, Linien und Flächen</entry>
    <entry code="grid" label="Raster">Zeilen und Spalten von Zellen</entry>
    <entry code="textTable" label="Text oder Tabelle">Wörter oder Zeilen von Werten</entry>
    <entry code="tin" label="TIN">Ein Netz ungleicher Dreiecke</entry>
    <entry code="stereoModel" label="Stereomodell">Tiefe aus einem Bildpaar</entry>
    <entry code="video" label="Video">Bewegte Bilder</entry>
  </codelist>
  <codelist name="MD_TopicCategoryCode">
    <entry code="farming" label="Landwirtschaft">Ackerbau, Viehzucht und Aquakultur</entry>
    <entry code="biota" label="Pflanzen und Tiere">Tierwelt, Vegetation und Lebensräume</entry>
    <entry code="boundaries" label="Grenzen">Politische Grenzen und Verwaltungsgrenzen</entry>
    <entry code="climatologyMeteorologyAtmosphere" label="Klima und Wetter">Die Atmosphäre und ihre Vorgänge</entry>
    <entry code="economy" label="Wirtschaft">Industrie, Handel und Beschäftigung</entry>
    <entry code="elevation" label="Höhen">Höhen und Tiefen</entry>
    <entry code="environment" label="Umwelt">Belastung, Schutz und natürliche Ressourcen</entry>
    <entry code="geoscientificInformation" label="Geowissenschaften">Gesteine, Böden, Minerale und Erdbeben</entry>
    <entry code="health" label="Gesundheit">Krankheit, Versorgung und Sicherheit</entry>
    <entry code="imageryBaseMapsEarthCover" label="Bilddaten und Basiskarten">Bilder, topografische Karten und Landbedeckung</entry>
    <entry code="intelligenceMilitary" label="Militär">Stützpunkte, Verteidigung und Aufklärung</entry>
    <entry code="inlandWaters" label="Binnengewässer">Flüsse, Seen und Gletscher</entry>
    <entry code="location" label="Ortsangaben">Adressen, Ortsnamen und Festpunkte</entry>
    <entry code="oceans" label="Meere">Meere, Gezeiten und Küsten</entry>
    <entry code="planningCadastre" label="Planung und Kataster">Flächennutzung, Bauleitplanung und Flurstücke</entry>
    <entry code="society" label="Gesellschaft">Bevölkerung, Bildung und Kultur</entry>
    <entry code="structure" label="Bauwerke">Gebäude und andere Bauten</entry>
    <entry code="transportation" label="Verkehr">Straßen, Bahnen, Flughäfen und Schifffahrt</entry>
    <entry code="utilitiesCommunication" label="Versorgung und Kommunikation">Energie, Wasser, Abfall und Telekommunikation</entry>
  </codelist>
  <codelist name="MD_TopologyLevelCode">
    <entry code="geometryOnly" label="Nur Geometrie">Geometrien ohne Beziehungen</entry>
    <entry code="topology1D" label="1D-Topologie">An Knoten verbundene Linien</entry>
    <entry code="planarGraph" label="Planarer Graph">Ein ebenes Netz ohne Kreuzungen</entry>
    <entry code="fullPlanarGraph" label="Vollständiger planarer Graph">Ein ebenes Netz mit seinen Maschen</entry>
    <entry code="surfaceGraph" label="Flächengraph">Ein Netz auf einer Oberfläche</entry>
    <entry code="fullSurfaceGraph" label="Vollständiger Flächengraph">Ein Netz auf einer Oberfläche mit Maschen</entry>
    <entry code="topology3D" label="3D-Topologie">Verbundene Geometrien im Raum</entry>
    <entry code="fullTopology3D" label="Vollständige 3D-Topologie">Verbundene Geometrien, die den Raum füllen</entry>
    <entry code="abstract" label="Abstrakt">Beziehungen ohne Geometrien</entry>
  </codelist>
  <codelist name="DCPList">
    <entry code="XML" label="XML">Aufruf über XML</entry>
    <entry code="CORBA" label="CORBA">Aufruf über CORBA</entry>
    <entry code="JAVA" label="Java">Aufruf über Java</entry>
    <entry code="COM" label="COM">Aufruf über COM</entry>
    <entry code="SQL" label="SQL">Aufruf über SQL</entry>
    <entry code="WebServices" label="Webdienste">Aufruf über Webdienste</entry>
  </codelist>
  <codelist name="SV_CouplingType">
    <entry code="loose" label="Lose">An keine bestimmten Daten gebunden</entry>
    <entry code="mixed" label="Gemischt">Arbeitet mit eigenen und fremden Daten</entry>
    <entry code="tight" label="Eng">Arbeitet nur mit eigenen Daten</entry>
  </codelist>
  <codelist name="SV_ParameterDirection">
    <entry code="in" label="Eingabe">Wird an den Dienst gesendet</entry>
    <entry code="out" label="Ausgabe">Kommt vom Dienst zurück</entry>
    <entry code="in/out" label="Ein- und Ausgabe">Wird gesendet und kommt zurück</entry>
  </codelist>
</labels>
