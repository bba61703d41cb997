<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="dataset">verpflichtend für einen Datensatz</condition>
  <condition name="mandatory">verpflichtend</condition>
  <condition name="one-name">verpflichtend, wenn sonst weder Person noch Organisation oder Position genannt ist</condition>
  <condition name="other-restrictions">verpflichtend, wenn eine Zugangs- oder Nutzungsbeschränkung otherRestrictions lautet</condition>
  <element name="MD_Metadata" label="Metadaten">Der gesamte Eintrag, der eine Ressource beschreibt</element>
  <element name="fileIdentifier" label="Metadatenkennung">Unterscheidet diesen Eintrag von allen anderen</element>
  <element name="language" label="Sprache">Die Sprache, in der die Ressource verfasst ist</element>
  <element name="language" context="MD_Metadata" label="Metadatensprache">Die Sprache, in der dieser Eintrag verfasst ist</element>
  <element name="languageCode" label="Sprachcode">Die Sprache als Code nach ISO 639</element>
  <element name="characterSet" label="Zeichensatz">Wie der Text kodiert ist</element>
  <element name="parentIdentifier" label="Übergeordneter Eintrag">Der Eintrag, zu dem dieser gehört</element>
  <element name="hierarchyLevel" label="Ressourcentyp">Welche Art von Gegenstand beschrieben wird</element>
  <element name="hierarchyLevelName" label="Name des Ressourcentyps">Die Art der Ressource in Worten</element>
  <element name="contact" context="MD_Metadata" label="Metadatenkontakt">Wer diesen Eintrag betreut</element>
  <element name="contact" label="Kontakt">Wer hierzu Auskunft gibt</element>
  <element name="dateStamp" label="Metadatendatum">Wann der Eintrag erstellt oder zuletzt geändert wurde</element>
  <element name="metadataStandardName" label="Metadatenstandard">Der Standard oder das Profil dieses Eintrags</element>
  <element name="metadataStandardVersion" label="Version des Standards">Welche Fassung des Standards gilt</element>
  <element name="dataSetURI" label="URI des Datensatzes">Die dauerhafte Adresse des Datensatzes</element>
  <element name="locale" label="Weitere Sprache">Eine zusätzliche Sprache der Texte</element>
  <element name="PT_Locale" label="Sprache und Kodierung">Eine Sprache mit Land und Zeichensatz</element>
  <element name="PT_FreeText" label="Übersetzung">Derselbe Text in einer anderen Sprache</element>
  <element name="CharacterString" label="Text">Frei formulierter Text</element>
  <element name="Decimal" label="Zahl">Ein numerischer Wert</element>
  <element name="Boolean" label="Ja oder nein">Entweder wahr oder falsch</element>
  <element name="value" label="Wert">Was gemessen oder erfasst wurde</element>
  <element name="spatialRepresentationInfo" label="Räumliche Darstellung">Wie die Daten den Raum abbilden</element>
  <element name="referenceSystemInfo" label="Referenzsystem">Das System, in dem Positionen angegeben sind</element>
  <element name="referenceSystemIdentifier" label="Kennung des Referenzsystems">Code oder Name des Systems, etwa EPSG:4326</element>
  <element name="metadataExtensionInfo" label="Metadatenerweiterung">Elemente, die den Standard ergänzen</element>
  <element name="identificationInfo" label="Identifikation">Die Grundangaben zur Ressource</element>
  <element name="contentInfo" label="Inhalt">Was die Daten enthalten</element>
  <element name="distributionInfo" label="Vertrieb">Wie die Ressource zu beziehen ist</element>
  <element name="dataQualityInfo" label="Datenqualität">Wie verlässlich die Daten sind</element>
  <element name="portrayalCatalogueInfo" label="Signaturenkatalog">Die Regeln zum Zeichnen der Daten</element>
  <element name="metadataConstraints" label="Einschränkungen der Metadaten">Grenzen für Einsicht und Nutzung dieses Eintrags</element>
  <element name="applicationSchemaInfo" label="Anwendungsschema">Das konzeptionelle Modell der Daten</element>
  <element name="schemaLanguage" label="Schemasprache">Die Notation des Modells</element>
  <element name="constraintLanguage" label="Sprache der Bedingungen">Die Notation für die Regeln des Modells, etwa OCL</element>
  <element name="schemaAscii" label="Schemadatei">Das Modell als Text, Diagramm oder Werkzeugdatei</element>
  <element name="metadataMaintenance" label="Pflege der Metadaten">Wie dieser Eintrag aktuell gehalten wird</element>
  <element name="resourceMaintenance" label="Pflege">Wie Aktualisierungen erfolgen</element>
  <element name="maintenanceAndUpdateFrequency" label="Aktualisierungsintervall">Wie oft Änderungen erfolgen</element>
  <element name="dateOfNextUpdate" label="Nächste Aktualisierung">Wann die nächste Überarbeitung ansteht</element>
  <element name="updateScope" label="Umfang der Aktualisierung">Welche Teile eine Aktualisierung betrifft</element>
  <element name="maintenanceNote" label="Anmerkung">Was sonst noch wissenswert ist</element>
  <element name="citation" label="Zitierangaben">Die Angaben, mit denen ein Werk zitiert wird</element>
  <element name="title" label="Titel">Der Name, unter dem es bekannt ist</element>
  <element name="alternateTitle" label="Weiterer Titel">Ein kurzer, übersetzter oder früherer Titel</element>
  <element name="shortName" label="Kurzname">Eine Abkürzung des Namens</element>
  <element name="date" label="Datum">Tag, Monat oder Jahr eines Ereignisses</element>
  <element name="dateTime" label="Zeitpunkt">Datum und Uhrzeit, um die es geht</element>
  <element name="dateType" label="Datumstyp">Was an diesem Datum geschah</element>
  <element name="edition" label="Ausgabe">Um welche Ausgabe des Werks es geht</element>
  <element name="editionDate" label="Ausgabedatum">Wann diese Ausgabe erschien</element>
  <element name="identifier" label="Kennung">Ein Wert, der dies eindeutig bezeichnet</element>
  <element name="code" label="Code">Der Wert selbst innerhalb seiner Codemenge</element>
  <element name="codeSpace" label="Namensraum">Das Register, zu dem der Code gehört</element>
  <element name="authority" label="Vergabestelle">Wer die Codes vergibt</element>
  <element name="version" label="Version">Welche Fassung gemeint ist</element>
  <element name="name" label="Name">Wie es heißt</element>
  <element name="description" label="Beschreibung">Eine Darstellung in freien Worten</element>
  <element name="definition" label="Definition">Was genau es bedeutet</element>
  <element name="citedResponsibleParty" label="Verantwortliche Stelle">Eine beteiligte Person oder Organisation</element>
  <element name="presentationForm" label="Darstellungsform">Ob Karte, Tabelle, Bild oder anderes</element>
  <element name="series" label="Reihe">Die Veröffentlichungsreihe, zu der es gehört</element>
  <element name="issueIdentification" label="Heft">Seine Nummer in der Reihe</element>
  <element name="page" label="Seiten">Die Seiten, die es umfasst</element>
  <element name="otherCitationDetails" label="Weitere Zitierangaben">Was sonst zum Zitieren nötig ist</element>
  <element name="collectiveTitle" label="Sammeltitel">Der Titel der Sammlung, zu der es gehört</element>
  <element name="ISBN" label="ISBN">Die internationale Nummer eines Buchs</element>
  <element name="ISSN" label="ISSN">Die internationale Nummer einer Zeitschrift</element>
  <element name="individualName" label="Person">Der Name der Person</element>
  <element name="organisationName" label="Organisation">Der Name der Einrichtung oder Firma</element>
  <element name="positionName" label="Position">Die Stelle, die die Person innehat</element>
  <element name="role" label="Rolle">Was diese Stelle für die Ressource tut</element>
  <element name="contactInfo" label="Kontaktdaten">Wie man Kontakt aufnimmt</element>
  <element name="phone" label="Telefon">Die Rufnummer</element>
  <element name="facsimile" label="Fax">Die Nummer für Faxe</element>
  <element name="address" label="Anschrift">Wohin man schreibt oder geht</element>
  <element name="deliveryPoint" label="Straße">Straße und Hausnummer oder Postfach</element>
  <element name="city" label="Ort">Der Ort der Anschrift</element>
  <element name="administrativeArea" label="Bundesland oder Provinz">Die Region der Anschrift</element>
  <element name="postalCode" label="Postleitzahl">Die Postleitzahl der Anschrift</element>
  <element name="country" label="Land">Das Land als Name oder Code</element>
  <element name="electronicMailAddress" label="E-Mail">Wohin elektronische Post geht</element>
  <element name="hoursOfService" label="Sprechzeiten">Wann jemand erreichbar ist</element>
  <element name="contactInstructions" label="Kontakthinweise">Wie man am besten Kontakt aufnimmt</element>
  <element name="onlineResource" label="Online-Ressource">Etwas, das im Internet erreichbar ist</element>
  <element name="linkage" label="Link">Die Webadresse</element>
  <element name="protocol" label="Protokoll">Die Art der Verbindung, etwa HTTP oder OGC:WMS</element>
  <element name="applicationProfile" label="Anwendungsprofil">Welche Art Programm den Link nutzen kann</element>
  <element name="function" label="Funktion des Links">Wozu der Link dient</element>
  <element name="abstract" label="Kurzbeschreibung">Eine kurze Zusammenfassung des Inhalts</element>
  <element name="purpose" label="Zweck">Wozu die Ressource erstellt wurde</element>
  <element name="credit" label="Danksagung">Nennung derer, die beigetragen haben</element>
  <element name="status" label="Bearbeitungsstand">Wie weit die Arbeit gediehen ist</element>
  <element name="graphicOverview" label="Vorschaubild">Ein Bild, das einen Eindruck der Ressource gibt</element>
  <element name="fileName" label="Dateiname">Name oder Adresse der Datei</element>
  <element name="fileType" label="Dateityp">Das Format der Datei</element>
  <element name="descriptiveKeywords" label="Schlagwörter">Eine Gruppe von Begriffen zum Inhalt</element>
  <element name="keyword" label="Schlagwort">Ein Wort oder Ausdruck zum Auffinden</element>
  <element name="type" context="MD_Keywords" label="Schlagworttyp">Ob die Begriffe Themen, Orte oder anderes sind</element>
  <element name="type" label="Typ">Um welche Art es sich handelt</element>
  <element name="thesaurusName" label="Thesaurus">Das Vokabular, aus dem die Schlagwörter stammen</element>
  <element name="resourceSpecificUsage" label="Bekannte Nutzung">Wofür die Ressource genutzt wurde</element>
  <element name="useLimitation" label="Anwendungsgrenzen">Wofür es nicht geeignet oder nicht erlaubt ist</element>
  <element name="resourceConstraints" label="Einschränkungen">Grenzen für Zugang und Nutzung</element>
  <element name="MD_LegalConstraints" label="Rechtliche Einschränkungen">Grenzen durch Gesetz oder Lizenz</element>
  <element name="accessConstraints" label="Zugangsbeschränkungen">Was einschränkt, wer es erhalten darf</element>
  <element name="useConstraints" label="Nutzungsbeschränkungen">Was einschränkt, wie es genutzt werden darf</element>
  <element name="otherConstraints" label="Sonstige Einschränkungen">Weitere Bedingungen in Worten, etwa eine Lizenz</element>
  <element name="MD_SecurityConstraints" label="Sicherheitseinschränkungen">Grenzen aus Sicherheitsgründen</element>
  <element name="classification" label="Geheimhaltungsstufe">Wie geheim es ist</element>
  <element name="classificationSystem" label="Klassifikationssystem">Das Schema, das die Klassen festlegt</element>
  <element name="handlingDescription" label="Handhabung">Weitere Regeln zu seinem Schutz</element>
  <element name="aggregationInfo" label="Verwandte Ressource">Eine andere Ressource, die mit dieser zusammenhängt</element>
  <element name="associationType" label="Art der Beziehung">Wie beide zusammenhängen</element>
  <element name="initiativeType" label="Art des Vorhabens">Aus welcher Art Vorhaben es stammt</element>
  <element name="spatialRepresentationType" label="Räumlicher Datentyp">Ob Vektor, Raster oder anderes</element>
  <element name="spatialResolution" label="Auflösung">Das feinste unterscheidbare Detail</element>
  <element name="equivalentScale" label="Maßstab">Der Maßstab einer vergleichbaren Papierkarte</element>
  <element name="denominator" label="Maßstabszahl">Die 50000 in 1:50000</element>
  <element name="distance" label="Bodenauflösung">Der Abstand der Messpunkte im Gelände</element>
  <element name="topicCategory" label="Themenkategorie">Das Oberthema aus einer festen Liste</element>
  <element name="environmentDescription" label="Erstellungsumgebung">Software und System, mit denen es erstellt wurde</element>
  <element name="supplementalInformation" label="Weitere Angaben">Was sonst nirgends passt</element>
  <element name="extent" label="Ausdehnung">Das abgedeckte Gebiet und der Zeitraum</element>
  <element name="geographicElement" label="Räumliche Ausdehnung">Das abgedeckte Gebiet</element>
  <element name="EX_GeographicBoundingBox" label="Begrenzungsrechteck">Das Rechteck um das ganze Gebiet</element>
  <element name="westBoundLongitude" label="West">Die geografische Länge des Westrands</element>
  <element name="eastBoundLongitude" label="Ost">Die geografische Länge des Ostrands</element>
  <element name="southBoundLatitude" label="Süd">Die geografische Breite des Südrands</element>
  <element name="northBoundLatitude" label="Nord">Die geografische Breite des Nordrands</element>
  <element name="extentTypeCode" label="Gebiet eingeschlossen">Wahr, wenn die Daten im Gebiet liegen, sonst falsch</element>
  <element name="EX_GeographicDescription" label="Gebiet">Das Gebiet als Name oder in Worten</element>
  <element name="EX_BoundingPolygon" label="Polygon">Der Umriss des Gebiets</element>
  <element name="exterior" label="Außenrand">Die Linie um ein Polygon</element>
  <element name="interior" label="Aussparung">Ein aus dem Polygon ausgenommener Teil</element>
  <element name="pos" label="Koordinaten">Die Zahlen, die Positionen festlegen</element>
  <element name="Point" label="Punkt">Eine einzelne Position</element>
  <element name="temporalElement" label="Zeitliche Ausdehnung">Die Zeit, auf die sich der Inhalt bezieht</element>
  <element name="TimePeriod" label="Zeitraum">Eine Zeitspanne</element>
  <element name="beginPosition" label="Beginn">Wann der Zeitraum anfängt</element>
  <element name="endPosition" label="Ende">Wann der Zeitraum endet</element>
  <element name="verticalElement" label="Vertikale Ausdehnung">Der Bereich der Höhen oder Tiefen</element>
  <element name="minimumValue" label="Minimum">Der kleinste Wert</element>
  <element name="maximumValue" label="Maximum">Der größte Wert</element>
  <element name="verticalCRS" label="Höhenbezugssystem">Wie Höhen und Tiefen gemessen werden</element>
  <element name="verticalDatum" label="Höhendatum">Die Fläche, die als Null gilt</element>
  <element name="units" label="Einheit">Worin die Werte gemessen sind</element>
  <element name="resourceFormat" label="Format">Wie die Daten in Dateien kodiert sind</element>
  <element name="amendmentNumber" label="Änderungsnummer">Die Korrektur der Formatversion</element>
  <element name="specification" label="Spezifikation">Das Dokument, das die Anforderungen festlegt</element>
  <element name="fileDecompressionTechnique" label="Komprimierung">Wie die Datei entpackt wird</element>
  <element name="distributor" label="Vertriebsstelle">Wer die Ressource abgibt</element>
  <element name="transferOptions" label="Bezugswege">Die Wege, auf denen die Daten erhältlich sind</element>
  <element name="unitsOfDistribution" label="Abgabeeinheiten">Die Kacheln, Ebenen oder Gebiete der Abgabe</element>
  <element name="transferSize" label="Größe">Die Größe einer Lieferung in Megabyte</element>
  <element name="offLine" label="Datenträger">Das physische Medium der Abgabe</element>
  <element name="mediumFormat" label="Datenträgerformat">Wie der Datenträger beschrieben wurde</element>
  <element name="density" label="Schreibdichte">Wie dicht der Datenträger beschrieben ist</element>
  <element name="volumes" label="Anzahl der Datenträger">Wie viele Platten oder Bänder es sind</element>
  <element name="distributionOrderProcess" label="Bestellung">Der übliche Bestellweg</element>
  <element name="fees" label="Gebühren">Was es kostet</element>
  <element name="plannedAvailableDateTime" label="Verfügbarkeit">Wann es erhältlich ist</element>
  <element name="orderingInstructions" label="Bezugshinweise">Die Schritte, um es zu erhalten</element>
  <element name="turnaround" label="Lieferzeit">Wie lange eine Bestellung dauert</element>
  <element name="scope" label="Geltungsbereich">Der Teil der Daten, für den dies gilt</element>
  <element name="dataset" label="Datensatz">Eine zusammengehörige Menge von Daten</element>
  <element name="other" label="Sonstiges">Was keine andere Auswahl abdeckt</element>
  <element name="lineage" label="Herkunft">Woher die Daten stammen und was mit ihnen geschah</element>
  <element name="statement" label="Erläuterung zur Herkunft">Die Entstehung der Daten in Kürze</element>
  <element name="processStep" label="Arbeitsschritt">Ein Vorgang bei der Erstellung der Daten</element>
  <element name="rationale" label="Begründung">Warum es nötig war</element>
  <element name="processor" label="Bearbeiter">Wer den Schritt ausgeführt hat</element>
  <element name="source" label="Quelle">Woraus es abgeleitet ist</element>
  <element name="output" label="Erzeugnis">Was der Schritt hervorgebracht hat</element>
  <element name="processingInformation" label="Verarbeitung">Das angewandte Verfahren</element>
  <element name="softwareReference" label="Software">Ein Computerprogramm</element>
  <element name="report" label="Qualitätsbericht">Der Befund einer Prüfung der Daten</element>
  <element name="nameOfMeasure" label="Qualitätsmaß">Was geprüft wurde</element>
  <element name="evaluationMethodDescription" label="Prüfverfahren">Wie geprüft wurde</element>
  <element name="result" label="Ergebnis">Was die Prüfung ergab</element>
  <element name="DQ_ConformanceResult" label="Konformität">Ob die Daten eine Spezifikation erfüllen</element>
  <element name="DQ_QuantitativeResult" label="Messergebnis">Der Ausgang einer Prüfung in Zahlen</element>
  <element name="explanation" label="Erläuterung">Wie das Ergebnis zu lesen ist</element>
  <element name="pass" label="Konform">Ob die Prüfung bestanden wurde</element>
  <element name="valueType" label="Datentyp">Die Art der enthaltenen Werte</element>
  <element name="DQ_CompletenessOmission" label="Datenausfall">Wie viel fehlt, das vorhanden sein sollte</element>
  <element name="DQ_CompletenessCommission" label="Datenüberschuss">Wie viel vorhanden ist, das nicht hingehört</element>
  <element name="DQ_ConceptualConsistency" label="Logische Konsistenz">Ob die Daten ihrem Modell folgen</element>
  <element name="DQ_DomainConsistency" label="Wertekonsistenz">Ob die Werte zulässig sind</element>
  <element name="DQ_FormatConsistency" label="Formatkonsistenz">Ob die Dateien ihrem Format folgen</element>
  <element name="DQ_TopologicalConsistency" label="Topologische Konsistenz">Ob Geometrien richtig aneinanderschließen</element>
  <element name="DQ_AbsoluteExternalPositionalAccuracy" label="Lagegenauigkeit">Wie nah Positionen an den wahren liegen</element>
  <element name="DQ_RelativeInternalPositionalAccuracy" label="Relative Genauigkeit">Wie genau Objekte zueinander liegen</element>
  <element name="DQ_QuantitativeAttributeAccuracy" label="Attributgenauigkeit">Wie richtig die Attributwerte sind</element>
  <element name="DQ_ThematicClassificationCorrectness" label="Richtigkeit der Klassifizierung">Ob Objekte den richtigen Klassen zugeordnet sind</element>
  <element name="DQ_TemporalValidity" label="Zeitliche Qualität">Ob Zeitangaben gültig, genau und geordnet sind</element>
  <element name="MD_VectorSpatialRepresentation" label="Vektordaten">Daten aus Punkten, Linien und Flächen</element>
  <element name="topologyLevel" label="Topologiestufe">Wie weit Beziehungen zwischen Geometrien erfasst sind</element>
  <element name="geometricObjects" label="Geometrische Objekte">Die Geometrien in den Daten</element>
  <element name="geometricObjectType" label="Geometrietyp">Die Art der Geometrie</element>
  <element name="geometricObjectCount" label="Anzahl der Objekte">Wie viele es von dieser Art gibt</element>
  <element name="MD_GridSpatialRepresentation" label="Rasterdaten">Daten aus einem Gitter von Zellen</element>
  <element name="MD_Georectified" label="Entzerrtes Raster">Ein Raster mit gleichmäßigen Zellen in der Karte</element>
  <element name="MD_Georeferenceable" label="Georeferenzierung">Was nötig ist, um die Daten auf der Erde zu verorten</element>
  <element name="numberOfDimensions" label="Anzahl der Dimensionen">Wie viele Achsen das Raster hat</element>
  <element name="axisDimensionProperties" label="Achse">Eine Richtung des Rasters</element>
  <element name="dimensionSize" label="Anzahl der Zellen">Wie viele Zellen entlang der Achse liegen</element>
  <element name="cellGeometry" label="Zellgeometrie">Ob eine Zelle für einen Punkt oder eine Fläche steht</element>
  <element name="transformationParameterAvailability" label="Parameter vorhanden">Ob die Werte zur Verortung des Rasters bekannt sind</element>
  <element name="checkPointAvailability" label="Passpunkte vorhanden">Ob es Punkte bekannter Lage gibt</element>
  <element name="cornerPoints" label="Eckpunkt">Wo eine Ecke des Rasters liegt</element>
  <element name="centerPoint" label="Mittelpunkt">Wo die Mitte des Rasters liegt</element>
  <element name="pointInPixel" label="Punkt im Pixel">Die Stelle im Pixel, für die Koordinaten gelten</element>
  <element name="MD_FeatureCatalogueDescription" label="Objektartenkatalog">Die Liste der Objektarten und ihrer Attribute</element>
  <element name="complianceCode" label="Entspricht ISO 19110">Ob der Objektartenkatalog diese Norm erfüllt</element>
  <element name="includedWithDataset" label="Den Daten beigefügt">Ob der Objektartenkatalog mitgeliefert wird</element>
  <element name="featureTypes" label="Objektart">Eine Klasse von Dingen, die die Daten beschreiben</element>
  <element name="attributes" label="Attribut">Eine Eigenschaft, deren Werte erfasst sind</element>
  <element name="MD_CoverageDescription" label="Rasterinhalt">Was die Zellen des Rasters enthalten</element>
  <element name="MD_ImageDescription" label="Bildbeschreibung">Was das Bild zeigt und wie es aufgenommen wurde</element>
  <element name="contentType" label="Inhaltstyp">Welche Art Information enthalten ist</element>
  <element name="dimension" label="Kanal">Eine Werteebene des Rasters</element>
  <element name="bitsPerValue" label="Bits pro Wert">Wie viele Bits ein Zellwert belegt</element>
  <element name="peakResponse" label="Empfindlichkeitsmaximum">Die Wellenlänge der höchsten Empfindlichkeit</element>
  <element name="toneGradation" label="Tonabstufung">Wie viele verschiedene Werte es gibt</element>
  <element name="scaleFactor" label="Skalierungsfaktor">Die Zahl, mit der Werte multipliziert werden</element>
  <element name="offset" label="Versatz">Der wahre Wert, für den eine gespeicherte Null steht</element>
  <element name="illuminationElevationAngle" label="Sonnenhöhe">Der Winkel des Lichts über dem Horizont</element>
  <element name="illuminationAzimuthAngle" label="Sonnenazimut">Die Richtung des Lichts, von Nord gemessen</element>
  <element name="imagingCondition" label="Bildqualität">Was die Brauchbarkeit des Bilds beeinflusst</element>
  <element name="cloudCoverPercentage" label="Wolkenbedeckung">Der von Wolken verdeckte Anteil in Prozent</element>
  <element name="processingLevelCode" label="Verarbeitungsstufe">Wie weit das Bild korrigiert wurde</element>
  <element name="compressionGenerationQuantity" label="Komprimierungszyklen">Wie oft verlustbehaftet komprimiert wurde</element>
  <element name="triangulationIndicator" label="Trianguliert">Ob das Bild trianguliert wurde</element>
  <element name="radiometricCalibrationDataAvailability" label="Radiometrische Kalibrierung">Ob Daten zur Helligkeitskalibrierung vorliegen</element>
  <element name="cameraCalibrationInformationAvailability" label="Kamerakalibrierung">Ob die Kamerakonstanten bekannt sind</element>
  <element name="filmDistortionInformationAvailability" label="Filmverzug">Ob der Verzug des Films bekannt ist</element>
  <element name="lensDistortionInformationAvailability" label="Objektivverzeichnung">Ob die Verzeichnung des Objektivs bekannt ist</element>
  <element name="acquisitionInformation" label="Erfassung">Wie die Daten erhoben wurden</element>
  <element name="instrument" label="Instrument">Das Gerät, mit dem gemessen wurde</element>
  <element name="platform" label="Plattform">Satellit, Schiff oder Station mit dem Instrument</element>
  <element name="sponsor" label="Förderung">Wer die Arbeit mit welchen Mitteln bezahlt hat</element>
  <element name="SV_ServiceIdentification" label="Identifikation des Dienstes">Die Grundangaben zum Dienst</element>
  <element name="serviceType" label="Diensttyp">Die Art des Dienstes, etwa Darstellung oder Download</element>
  <element name="couplingType" label="Kopplung">Wie eng der Dienst an bestimmte Daten gebunden ist</element>
  <element name="operatesOn" label="Bereitgestellte Daten">Ein Datensatz, mit dem der Dienst arbeitet</element>
  <element name="containsOperations" label="Operation">Eine ausführbare Aufgabe</element>
  <element name="DCP" label="Technische Plattform">Die Technik, mit der die Operation aufgerufen wird</element>
  <element name="connectPoint" label="Zugriffsadresse">Die Adresse für Anfragen</element>
  <element name="parameters" label="Parameter">Ein Wert, den die Operation annimmt oder liefert</element>
  <element name="direction" label="Richtung">Ob der Parameter Eingabe, Ausgabe oder beides ist</element>
  <element name="optionality" label="Verpflichtung">Ob und wann es angegeben werden muss</element>
  <element name="repeatability" label="Wiederholung">Wie oft es vorkommen darf</element>
  <element name="dependsOn" label="Voraussetzung">Was zuvor benötigt wird</element>
  <element name="domainValue" label="Zulässige Werte">Die Werte, die es annehmen kann</element>
  <element name="rangeElementDescription" label="Bedeutung der Zellwerte">Wofür bestimmte Zellwerte stehen</element>
</labels>
