<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">verpflichtend</condition>
  <element name="givenName" label="Vorname">Der Vorname der Person</element>
  <element name="surName" label="Nachname">Der Familienname der Person</element>
  <element name="salutation" label="Anrede">Ein Titel wie Dr.</element>
  <element name="access" label="Zugriffsregeln">Wer es lesen oder ändern darf</element>
  <element name="allow" label="Erlauben">Eine Regel, die ein Recht gewährt</element>
  <element name="deny" label="Verweigern">Eine Regel, die ein Recht entzieht</element>
  <element name="principal" label="Benutzer oder Gruppe">Für wen die Regel gilt</element>
  <element name="permission" label="Berechtigung">Das Recht, etwa Lesen oder Schreiben</element>
  <element name="dataTable" label="Datentabelle">Daten in Zeilen und Spalten</element>
  <element name="otherEntity" label="Sonstige Daten">Eine Datei, die weder Tabelle noch Raster oder Vektorebene ist</element>
  <element name="physical" label="Datei">Wie die Daten gespeichert sind</element>
  <element name="authentication" label="Prüfsumme">Ein Wert, der die Unversehrtheit der Datei zeigt</element>
  <element name="inline" label="Eingebettete Daten">Daten, die im Eintrag selbst stehen</element>
  <element name="textFormat" label="Textaufbau">Wie die Textdatei in Felder geteilt ist</element>
  <element name="attributeOrientation" label="Ausrichtung">Ob Attribute in Spalten oder Zeilen stehen</element>
  <element name="fieldDelimiter" label="Feldtrenner">Das Zeichen zwischen zwei Werten</element>
  <element name="recordDelimiter" label="Zeilenende">Die Zeichen, die eine Zeile beenden</element>
  <element name="quoteCharacter" label="Anführungszeichen">Das Zeichen, das einen Wert umschließt</element>
  <element name="numHeaderLines" label="Kopfzeilen">Wie viele Zeilen vor den Daten stehen</element>
  <element name="numFooterLines" label="Fußzeilen">Wie viele Zeilen nach den Daten stehen</element>
  <element name="numPhysicalLinesPerRecord" label="Zeilen pro Datenzeile">Wie viele Textzeilen eine Datenzeile belegt</element>
  <element name="numberOfRecords" label="Anzahl der Zeilen">Wie viele Datenzeilen es gibt</element>
  <element name="caseSensitive" label="Groß- und Kleinschreibung">Ob die Schreibweise einen Unterschied macht</element>
  <element name="attributeLabel" label="Beschriftung">Ein gut lesbarer Name</element>
  <element name="measurementScale" label="Skalenniveau">Wie sich die Werte vergleichen lassen</element>
  <element name="nominal" label="Nominal">Kategorien ohne Rangfolge</element>
  <element name="ordinal" label="Ordinal">Kategorien mit Rangfolge</element>
  <element name="interval" label="Intervall">Zahlen in gleichen Schritten ohne echten Nullpunkt</element>
  <element name="ratio" label="Verhältnis">Zahlen mit echtem Nullpunkt</element>
  <element name="precision" label="Präzision">Wie fein die Werte angegeben sind</element>
  <element name="formatString" label="Muster">Die Form, der jeder Wert folgt</element>
  <element name="missingValueCode" label="Fehlwert">Was steht, wo es keinen Wert gibt</element>
  <element name="project" label="Projekt">Die Forschung, aus der die Daten stammen</element>
  <element name="studyAreaDescription" label="Untersuchungsgebiet">Der Ort, an dem geforscht wurde</element>
  <element name="designDescription" label="Studiendesign">Wie die Untersuchung angelegt war</element>
  <element name="sampling" label="Probenahme">Wie Proben ausgewählt und genommen wurden</element>
  <element name="qualityControl" label="Qualitätskontrolle">Was getan wurde, um Fehler zu finden und zu beheben</element>
  <element name="protocol" label="Protokoll">Ein festgelegtes Arbeitsverfahren</element>
  <element name="section" label="Abschnitt">Ein Teil eines längeren Texts</element>
  <element name="itemizedlist" label="Liste">Mehrere Punkte nacheinander</element>
  <element name="listitem" label="Listenpunkt">Ein Punkt einer Liste</element>
  <element name="introduction" label="Einführung">Was man vor der Nutzung der Daten wissen sollte</element>
  <element name="annotation" label="Annotation">Eine Aussage in den Begriffen einer Ontologie</element>
  <element name="propertyURI" label="Eigenschaft">Die ausgesagte Beziehung</element>
  <element name="valueURI" label="Begriff">Das Konzept, auf das verwiesen wird</element>
  <element name="describes" label="Beschreibt">Der Teil des Eintrags, um den es geht</element>
  <element name="article" label="Artikel">Ein Aufsatz in einer Zeitschrift</element>
  <element name="journal" label="Zeitschrift">Die Zeitschrift, in der es erschien</element>
  <element name="volume" label="Band">Der Band, in dem es erschien</element>
  <element name="book" label="Buch">Ein Buch oder ein Teil davon</element>
  <element name="thesis" label="Abschlussarbeit">Eine Arbeit für einen akademischen Grad</element>
  <element name="implementation" label="Implementierung">Eine Umsetzung der Software</element>
  <element name="programmingLanguage" label="Programmiersprache">Worin die Software geschrieben ist</element>
  <element name="changeHistory" label="Änderungsverlauf">Was wann geändert wurde</element>
  <element name="oldValue" label="Früherer Wert">Was vor der Änderung galt</element>
  <element name="numberOfBands" label="Anzahl der Kanäle">Wie viele Werteebenen das Raster hat</element>
  <element name="rasterOrigin" label="Rasterursprung">Die Ecke mit der ersten Zelle</element>
  <element name="collection" label="Sammlung">Die Belegstücke, um die es in den Daten geht</element>
  <element name="constraint" label="Bedingung">Eine Regel, der die Werte der Tabelle folgen</element>
  <element name="primaryKey" label="Primärschlüssel">Die Spalten, die Zeilen unterscheiden</element>
  <element name="foreignKey" label="Fremdschlüssel">Die Spalten, die auf eine andere Tabelle zeigen</element>
</labels>
