<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="dataset">verplicht voor een dataset</condition>
  <condition name="mandatory">verplicht</condition>
  <condition name="one-name">verplicht als verder geen persoon, organisatie of functie is genoemd</condition>
  <condition name="other-restrictions">verplicht als een toegangs- of gebruiksbeperking otherRestrictions is</condition>
  <element name="MD_Metadata" label="Metadata">Het volledige record dat een bron beschrijft</element>
  <element name="fileIdentifier" label="Recordidentificatie">Onderscheidt dit record van alle andere</element>
  <element name="language" label="Taal">De taal waarin de bron is geschreven</element>
  <element name="language" context="MD_Metadata" label="Taal van de metadata">De taal waarin dit record is geschreven</element>
  <element name="languageCode" label="Taalcode">De taal als code volgens ISO 639</element>
  <element name="characterSet" label="Tekenset">Hoe de tekst is gecodeerd</element>
  <element name="parentIdentifier" label="Bovenliggend record">Het record waarvan dit deel uitmaakt</element>
  <element name="hierarchyLevel" label="Brontype">Wat voor soort zaak wordt beschreven</element>
  <element name="hierarchyLevelName" label="Naam van het brontype">Het soort bron, in woorden</element>
  <element name="contact" context="MD_Metadata" label="Metadatacontact">Wie dit record beheert</element>
  <element name="contact" label="Contactpunt">Bij wie u met vragen terecht kunt</element>
  <element name="dateStamp" label="Datum van het record">Wanneer het record is gemaakt of voor het laatst gewijzigd</element>
  <element name="metadataStandardName" label="Metadatastandaard">De standaard of het profiel dat dit record volgt</element>
  <element name="metadataStandardVersion" label="Versie van de standaard">Welke versie van de standaard wordt gevolgd</element>
  <element name="dataSetURI" label="URI van de dataset">Het blijvende adres van de dataset</element>
  <element name="locale" label="Andere taal">Een extra taal van de teksten</element>
  <element name="PT_Locale" label="Taal en codering">Een taal met land en tekenset</element>
  <element name="PT_FreeText" label="Vertaling">Dezelfde tekst in een andere taal</element>
  <element name="CharacterString" label="Tekst">Vrij geschreven tekst</element>
  <element name="Decimal" label="Getal">Een numerieke waarde</element>
  <element name="Boolean" label="Ja of nee">Waar of onwaar</element>
  <element name="value" label="Waarde">Wat is gemeten of vastgelegd</element>
  <element name="spatialRepresentationInfo" label="Ruimtelijke weergave">Hoe de gegevens de ruimte modelleren</element>
  <element name="referenceSystemInfo" label="Referentiesysteem">Het stelsel waarin posities zijn uitgedrukt</element>
  <element name="referenceSystemIdentifier" label="Code van het referentiesysteem">De code of naam van het stelsel, zoals EPSG:4326</element>
  <element name="metadataExtensionInfo" label="Metadata-uitbreiding">Elementen die aan de standaard zijn toegevoegd</element>
  <element name="identificationInfo" label="Identificatie">De basisgegevens van de bron</element>
  <element name="contentInfo" label="Inhoud">Wat de gegevens bevatten</element>
  <element name="distributionInfo" label="Distributie">Hoe de bron te verkrijgen is</element>
  <element name="dataQualityInfo" label="Gegevenskwaliteit">Hoe betrouwbaar de gegevens zijn</element>
  <element name="portrayalCatalogueInfo" label="Visualisatiecatalogus">De regels voor het tekenen van de gegevens</element>
  <element name="metadataConstraints" label="Beperkingen op de metadata">Grenzen aan inzage of gebruik van dit record</element>
  <element name="applicationSchemaInfo" label="Applicatieschema">Het conceptuele model van de gegevens</element>
  <element name="schemaLanguage" label="Schemataal">De notatie waarin het model is geschreven</element>
  <element name="constraintLanguage" label="Regeltaal">De notatie voor de regels van het model, zoals OCL</element>
  <element name="schemaAscii" label="Schemabestand">Het model als tekst, diagram of bestand voor een hulpmiddel</element>
  <element name="metadataMaintenance" label="Onderhoud van de metadata">Hoe dit record wordt bijgehouden</element>
  <element name="resourceMaintenance" label="Onderhoud">Hoe er wordt bijgewerkt</element>
  <element name="maintenanceAndUpdateFrequency" label="Bijwerkfrequentie">Hoe vaak er wijzigingen komen</element>
  <element name="dateOfNextUpdate" label="Volgende bijwerking">Wanneer de volgende herziening is gepland</element>
  <element name="updateScope" label="Bereik van de bijwerking">Welke delen een bijwerking raakt</element>
  <element name="maintenanceNote" label="Opmerking">Wat verder van belang is</element>
  <element name="citation" label="Bronvermelding">De gegevens om naar een werk te verwijzen</element>
  <element name="title" label="Titel">De naam waaronder het bekend is</element>
  <element name="alternateTitle" label="Andere titel">Een korte, vertaalde of eerdere titel</element>
  <element name="shortName" label="Korte naam">Een afkorting van de naam</element>
  <element name="date" label="Datum">De dag, de maand of het jaar van een gebeurtenis</element>
  <element name="dateTime" label="Datum en tijd">Het moment waarom het gaat</element>
  <element name="dateType" label="Datumtype">Wat er op die datum gebeurde</element>
  <element name="edition" label="Editie">Om welke uitgave van het werk het gaat</element>
  <element name="editionDate" label="Editiedatum">Wanneer deze editie verscheen</element>
  <element name="identifier" label="Identificatiecode">Een waarde die dit eenduidig aanduidt</element>
  <element name="code" label="Code">De waarde zelf, binnen haar codeverzameling</element>
  <element name="codeSpace" label="Naamruimte">Het register waartoe de code behoort</element>
  <element name="authority" label="Uitgevende instantie">Wie de codes toekent</element>
  <element name="version" label="Versie">Welke uitgave wordt bedoeld</element>
  <element name="name" label="Naam">Hoe het heet</element>
  <element name="description" label="Beschrijving">Een toelichting in gewone woorden</element>
  <element name="definition" label="Definitie">Wat het precies betekent</element>
  <element name="citedResponsibleParty" label="Verantwoordelijke partij">Een betrokken persoon of organisatie</element>
  <element name="presentationForm" label="Presentatievorm">Of het een kaart, tabel, beeld of iets anders is</element>
  <element name="series" label="Reeks">De reeks publicaties waartoe het behoort</element>
  <element name="issueIdentification" label="Aflevering">Het nummer binnen de reeks</element>
  <element name="page" label="Pagina’s">De pagina’s die het beslaat</element>
  <element name="otherCitationDetails" label="Overige verwijsgegevens">Wat verder nodig is om te verwijzen</element>
  <element name="collectiveTitle" label="Verzameltitel">De titel van het geheel waartoe het behoort</element>
  <element name="ISBN" label="ISBN">Het internationale nummer van een boek</element>
  <element name="ISSN" label="ISSN">Het internationale nummer van een tijdschrift</element>
  <element name="individualName" label="Persoon">De naam van de persoon</element>
  <element name="organisationName" label="Organisatie">De naam van de instelling of het bedrijf</element>
  <element name="positionName" label="Functie">De functie die de persoon vervult</element>
  <element name="role" label="Rol">Wat deze partij voor de bron doet</element>
  <element name="contactInfo" label="Contactgegevens">Hoe u contact opneemt</element>
  <element name="phone" label="Telefoon">Het nummer om te bellen</element>
  <element name="facsimile" label="Fax">Het nummer voor faxen</element>
  <element name="address" label="Adres">Waar u kunt schrijven of langsgaan</element>
  <element name="deliveryPoint" label="Straat">Straat en huisnummer, of een postbus</element>
  <element name="city" label="Plaats">De plaats in het adres</element>
  <element name="administrativeArea" label="Provincie of staat">De regio in het adres</element>
  <element name="postalCode" label="Postcode">De postcode van het adres</element>
  <element name="country" label="Land">Het land, als naam of code</element>
  <element name="electronicMailAddress" label="E-mail">Waar elektronische post heen kan</element>
  <element name="hoursOfService" label="Openingstijden">Wanneer iemand bereikbaar is</element>
  <element name="contactInstructions" label="Contactinstructies">Hoe u het best contact opneemt</element>
  <element name="onlineResource" label="Online bron">Iets dat via internet bereikbaar is</element>
  <element name="linkage" label="Link">Het webadres</element>
  <element name="protocol" label="Protocol">De wijze van verbinden, zoals HTTP of OGC:WMS</element>
  <element name="applicationProfile" label="Applicatieprofiel">Het soort programma dat de link kan gebruiken</element>
  <element name="function" label="Functie van de link">Waar de link voor dient</element>
  <element name="abstract" label="Samenvatting">Een kort overzicht van de inhoud</element>
  <element name="purpose" label="Doel">Waarom de bron is gemaakt</element>
  <element name="credit" label="Dankwoord">Vermelding van wie heeft bijgedragen</element>
  <element name="status" label="Status">Hoe ver het werk is gevorderd</element>
  <element name="graphicOverview" label="Voorbeeldafbeelding">Een afbeelding die een indruk van de bron geeft</element>
  <element name="fileName" label="Bestandsnaam">De naam of het adres van het bestand</element>
  <element name="fileType" label="Bestandstype">Het formaat van het bestand</element>
  <element name="descriptiveKeywords" label="Trefwoorden">Een groep termen die het onderwerp aangeven</element>
  <element name="keyword" label="Trefwoord">Een woord of term om het op te vinden</element>
  <element name="type" context="MD_Keywords" label="Trefwoordtype">Of de termen thema’s, plaatsen of iets anders zijn</element>
  <element name="type" label="Type">Om welke soort het gaat</element>
  <element name="thesaurusName" label="Thesaurus">De woordenlijst waaruit de trefwoorden komen</element>
  <element name="resourceSpecificUsage" label="Bekend gebruik">Waarvoor de bron is gebruikt</element>
  <element name="useLimitation" label="Gebruiksgrenzen">Waarvoor het niet geschikt of toegestaan is</element>
  <element name="resourceConstraints" label="Beperkingen">Grenzen aan toegang en gebruik</element>
  <element name="MD_LegalConstraints" label="Juridische beperkingen">Grenzen door wet of licentie</element>
  <element name="accessConstraints" label="Toegangsbeperkingen">Wat beperkt wie het mag verkrijgen</element>
  <element name="useConstraints" label="Gebruiksbeperkingen">Wat beperkt hoe het gebruikt mag worden</element>
  <element name="otherConstraints" label="Overige beperkingen">Verdere voorwaarden in woorden, zoals een licentie</element>
  <element name="MD_SecurityConstraints" label="Veiligheidsbeperkingen">Grenzen om veiligheidsredenen</element>
  <element name="classification" label="Rubricering">Hoe geheim het is</element>
  <element name="classificationSystem" label="Classificatiesysteem">Het stelsel dat de klassen vastlegt</element>
  <element name="handlingDescription" label="Behandeling">Verdere regels om het te beschermen</element>
  <element name="aggregationInfo" label="Verwante bron">Een andere bron die met deze samenhangt</element>
  <element name="associationType" label="Soort relatie">Hoe de twee samenhangen</element>
  <element name="initiativeType" label="Soort initiatief">Het soort activiteit waaruit het voortkomt</element>
  <element name="spatialRepresentationType" label="Ruimtelijk gegevenstype">Of het vector, raster of iets anders is</element>
  <element name="spatialResolution" label="Resolutie">Het fijnste detail dat te onderscheiden is</element>
  <element name="equivalentScale" label="Schaal">De schaal van een vergelijkbare papieren kaart</element>
  <element name="denominator" label="Schaalgetal">De 50000 in 1:50000</element>
  <element name="distance" label="Grondafstand">De afstand tussen meetpunten in het terrein</element>
  <element name="topicCategory" label="Onderwerpcategorie">Het hoofdonderwerp, uit een vaste lijst</element>
  <element name="environmentDescription" label="Productieomgeving">De software en het systeem waarmee het is gemaakt</element>
  <element name="supplementalInformation" label="Aanvullende informatie">Wat nergens anders past</element>
  <element name="extent" label="Dekking">Het gebied en de periode die worden bestreken</element>
  <element name="geographicElement" label="Geografische dekking">Het gebied dat wordt bestreken</element>
  <element name="EX_GeographicBoundingBox" label="Omgrenzende rechthoek">De rechthoek om het hele gebied</element>
  <element name="westBoundLongitude" label="West">De lengtegraad van de westrand</element>
  <element name="eastBoundLongitude" label="Oost">De lengtegraad van de oostrand</element>
  <element name="southBoundLatitude" label="Zuid">De breedtegraad van de zuidrand</element>
  <element name="northBoundLatitude" label="Noord">De breedtegraad van de noordrand</element>
  <element name="extentTypeCode" label="Gebied inbegrepen">Waar als de gegevens binnen het gebied liggen, anders onwaar</element>
  <element name="EX_GeographicDescription" label="Gebied">Het gebied, bij naam of in woorden</element>
  <element name="EX_BoundingPolygon" label="Polygoon">De omtrek van het gebied</element>
  <element name="exterior" label="Buitenrand">De lijn rond een polygoon</element>
  <element name="interior" label="Gat">Een deel dat buiten de polygoon valt</element>
  <element name="pos" label="Coördinaten">De getallen die posities vastleggen</element>
  <element name="Point" label="Punt">Eén enkele positie</element>
  <element name="temporalElement" label="Dekking in de tijd">De tijd waarop de inhoud betrekking heeft</element>
  <element name="TimePeriod" label="Periode">Een tijdvak</element>
  <element name="beginPosition" label="Begin">Wanneer de periode begint</element>
  <element name="endPosition" label="Einde">Wanneer de periode eindigt</element>
  <element name="verticalElement" label="Verticale dekking">Het bereik van hoogten of diepten</element>
  <element name="minimumValue" label="Minimum">De laagste waarde</element>
  <element name="maximumValue" label="Maximum">De hoogste waarde</element>
  <element name="verticalCRS" label="Verticaal referentiesysteem">Hoe hoogten en diepten worden gemeten</element>
  <element name="verticalDatum" label="Verticaal datum">Het vlak dat als nul geldt</element>
  <element name="units" label="Eenheid">Waarin de waarden zijn gemeten</element>
  <element name="resourceFormat" label="Formaat">Hoe de gegevens in bestanden zijn vastgelegd</element>
  <element name="amendmentNumber" label="Wijzigingsnummer">De correctie op de versie van het formaat</element>
  <element name="specification" label="Specificatie">Het document dat de eisen vastlegt</element>
  <element name="fileDecompressionTechnique" label="Compressie">Hoe het bestand wordt uitgepakt</element>
  <element name="distributor" label="Distributeur">Wie de bron levert</element>
  <element name="transferOptions" label="Leveringsopties">De manieren om de gegevens te krijgen</element>
  <element name="unitsOfDistribution" label="Leveringseenheden">De tegels, lagen of gebieden waarin het komt</element>
  <element name="transferSize" label="Grootte">De omvang van een levering, in megabytes</element>
  <element name="offLine" label="Drager">Het fysieke medium waarop het komt</element>
  <element name="mediumFormat" label="Formaat van de drager">Hoe de drager is beschreven</element>
  <element name="density" label="Schrijfdichtheid">Hoe dicht de drager is beschreven</element>
  <element name="volumes" label="Aantal dragers">Hoeveel schijven of banden er zijn</element>
  <element name="distributionOrderProcess" label="Bestellen">De gebruikelijke manier van bestellen</element>
  <element name="fees" label="Kosten">Wat het kost</element>
  <element name="plannedAvailableDateTime" label="Beschikbaarheid">Wanneer het verkrijgbaar is</element>
  <element name="orderingInstructions" label="Instructies">De stappen om het te krijgen</element>
  <element name="turnaround" label="Levertijd">Hoe lang een bestelling duurt</element>
  <element name="scope" label="Toepassingsgebied">Het deel van de gegevens waarvoor dit geldt</element>
  <element name="dataset" label="Dataset">Een samenhangende verzameling gegevens</element>
  <element name="other" label="Overig">Wat onder geen andere keuze valt</element>
  <element name="lineage" label="Herkomst">Waar de gegevens vandaan komen en wat ermee is gedaan</element>
  <element name="statement" label="Herkomstbeschrijving">De geschiedenis van de gegevens in het kort</element>
  <element name="processStep" label="Processtap">Eén handeling bij het maken van de gegevens</element>
  <element name="rationale" label="Reden">Waarom het nodig was</element>
  <element name="processor" label="Bewerker">Wie de stap heeft uitgevoerd</element>
  <element name="source" label="Bronmateriaal">Waarvan het is afgeleid</element>
  <element name="output" label="Uitvoer">Wat de stap heeft opgeleverd</element>
  <element name="processingInformation" label="Verwerking">De toegepaste werkwijze</element>
  <element name="softwareReference" label="Software">Een computerprogramma</element>
  <element name="report" label="Kwaliteitsrapport">De bevindingen van een controle van de gegevens</element>
  <element name="nameOfMeasure" label="Kwaliteitsmaat">Wat er is getoetst</element>
  <element name="evaluationMethodDescription" label="Evaluatiemethode">Hoe er is getoetst</element>
  <element name="result" label="Resultaat">Wat de toets heeft uitgewezen</element>
  <element name="DQ_ConformanceResult" label="Conformiteit">Of de gegevens aan een specificatie voldoen</element>
  <element name="DQ_QuantitativeResult" label="Gemeten resultaat">De uitkomst van een toets, in cijfers</element>
  <element name="explanation" label="Toelichting">Hoe het resultaat te lezen is</element>
  <element name="pass" label="Conform">Of de toets is doorstaan</element>
  <element name="valueType" label="Gegevenstype">Het soort waarde dat het bevat</element>
  <element name="DQ_CompletenessOmission" label="Ontbrekende gegevens">Hoeveel er ontbreekt dat er hoort te zijn</element>
  <element name="DQ_CompletenessCommission" label="Overtollige gegevens">Hoeveel er is dat er niet hoort te zijn</element>
  <element name="DQ_ConceptualConsistency" label="Logische consistentie">Of de gegevens hun model volgen</element>
  <element name="DQ_DomainConsistency" label="Domeinconsistentie">Of de waarden toegestaan zijn</element>
  <element name="DQ_FormatConsistency" label="Formaatconsistentie">Of de bestanden hun formaat volgen</element>
  <element name="DQ_TopologicalConsistency" label="Topologische consistentie">Of vormen goed op elkaar aansluiten</element>
  <element name="DQ_AbsoluteExternalPositionalAccuracy" label="Positionele nauwkeurigheid">Hoe dicht posities bij de ware liggen</element>
  <element name="DQ_RelativeInternalPositionalAccuracy" label="Relatieve nauwkeurigheid">Hoe goed objecten ten opzichte van elkaar liggen</element>
  <element name="DQ_QuantitativeAttributeAccuracy" label="Attribuutnauwkeurigheid">Hoe juist de attribuutwaarden zijn</element>
  <element name="DQ_ThematicClassificationCorrectness" label="Juistheid van de indeling">Of objecten in de juiste klassen staan</element>
  <element name="DQ_TemporalValidity" label="Temporele kwaliteit">Of tijden geldig, nauwkeurig en geordend zijn</element>
  <element name="MD_VectorSpatialRepresentation" label="Vectorgegevens">Gegevens uit punten, lijnen en vlakken</element>
  <element name="topologyLevel" label="Topologieniveau">In hoeverre verbanden tussen vormen zijn vastgelegd</element>
  <element name="geometricObjects" label="Geometrische objecten">De vormen in de gegevens</element>
  <element name="geometricObjectType" label="Geometrietype">Het soort vorm</element>
  <element name="geometricObjectCount" label="Aantal objecten">Hoeveel er van deze soort zijn</element>
  <element name="MD_GridSpatialRepresentation" label="Rastergegevens">Gegevens uit een rooster van cellen</element>
  <element name="MD_Georectified" label="Gerectificeerd raster">Een raster met regelmatige cellen op de kaart</element>
  <element name="MD_Georeferenceable" label="Georeferentie">Wat nodig is om de gegevens op aarde te plaatsen</element>
  <element name="numberOfDimensions" label="Aantal dimensies">Hoeveel assen het raster heeft</element>
  <element name="axisDimensionProperties" label="As">Eén richting van het raster</element>
  <element name="dimensionSize" label="Aantal cellen">Hoeveel cellen langs de as liggen</element>
  <element name="cellGeometry" label="Celgeometrie">Of een cel voor een punt of een vlak staat</element>
  <element name="transformationParameterAvailability" label="Parameters beschikbaar">Of de waarden die het raster plaatsen bekend zijn</element>
  <element name="checkPointAvailability" label="Controlepunten beschikbaar">Of er punten met bekende positie zijn</element>
  <element name="cornerPoints" label="Hoekpunt">Waar een hoek van het raster ligt</element>
  <element name="centerPoint" label="Middelpunt">Waar het midden van het raster ligt</element>
  <element name="pointInPixel" label="Punt in de pixel">De plek in de pixel waarvoor coördinaten gelden</element>
  <element name="MD_FeatureCatalogueDescription" label="Objectencatalogus">De lijst van objecttypen en hun attributen</element>
  <element name="complianceCode" label="Volgt ISO 19110">Of de objectencatalogus aan die norm voldoet</element>
  <element name="includedWithDataset" label="Meegeleverd">Of de objectencatalogus bij de gegevens zit</element>
  <element name="featureTypes" label="Objecttype">Een klasse van dingen die de gegevens beschrijven</element>
  <element name="attributes" label="Attribuut">Een eigenschap waarvan waarden zijn vastgelegd</element>
  <element name="MD_CoverageDescription" label="Rasterinhoud">Wat de cellen van het raster bevatten</element>
  <element name="MD_ImageDescription" label="Beeldbeschrijving">Wat het beeld toont en hoe het is opgenomen</element>
  <element name="contentType" label="Inhoudstype">Wat voor informatie het bevat</element>
  <element name="dimension" label="Band">Eén laag waarden in het raster</element>
  <element name="bitsPerValue" label="Bits per waarde">Hoeveel bits elke celwaarde inneemt</element>
  <element name="peakResponse" label="Piekrespons">De golflengte waarvoor de sensor het gevoeligst is</element>
  <element name="toneGradation" label="Toongradatie">Hoeveel verschillende waarden er zijn</element>
  <element name="scaleFactor" label="Schaalfactor">Het getal waarmee waarden worden vermenigvuldigd</element>
  <element name="offset" label="Verschuiving">De echte waarde waarvoor een opgeslagen nul staat</element>
  <element name="illuminationElevationAngle" label="Zonshoogte">De hoek van het licht boven de horizon</element>
  <element name="illuminationAzimuthAngle" label="Zonsazimut">De richting van het licht, vanaf het noorden</element>
  <element name="imagingCondition" label="Beeldkwaliteit">Wat de bruikbaarheid van het beeld beïnvloedt</element>
  <element name="cloudCoverPercentage" label="Bewolking">Het percentage dat door wolken is bedekt</element>
  <element name="processingLevelCode" label="Verwerkingsniveau">In hoeverre het beeld is gecorrigeerd</element>
  <element name="compressionGenerationQuantity" label="Compressierondes">Hoe vaak met verlies is gecomprimeerd</element>
  <element name="triangulationIndicator" label="Getrianguleerd">Of het beeld is getrianguleerd</element>
  <element name="radiometricCalibrationDataAvailability" label="Radiometrische kalibratie">Of er gegevens zijn om de helderheid te ijken</element>
  <element name="cameraCalibrationInformationAvailability" label="Camerakalibratie">Of de constanten van de camera bekend zijn</element>
  <element name="filmDistortionInformationAvailability" label="Filmvervorming">Of de vervorming van de film bekend is</element>
  <element name="lensDistortionInformationAvailability" label="Lensvervorming">Of de vervorming van de lens bekend is</element>
  <element name="acquisitionInformation" label="Inwinning">Hoe de gegevens zijn verzameld</element>
  <element name="instrument" label="Instrument">Het apparaat waarmee is gemeten</element>
  <element name="platform" label="Platform">De satelliet, het schip of het station met het instrument</element>
  <element name="sponsor" label="Financiering">Wie het werk heeft betaald, en met welke subsidie</element>
  <element name="SV_ServiceIdentification" label="Identificatie van de dienst">De basisgegevens van de dienst</element>
  <element name="serviceType" label="Diensttype">Het soort dienst, zoals weergave of download</element>
  <element name="couplingType" label="Koppeling">Hoe nauw de dienst aan bepaalde gegevens is gebonden</element>
  <element name="operatesOn" label="Ontsloten gegevens">Een dataset waarmee de dienst werkt</element>
  <element name="containsOperations" label="Operatie">Eén taak die kan worden uitgevoerd</element>
  <element name="DCP" label="Technisch platform">De techniek waarmee de operatie wordt aangeroepen</element>
  <element name="connectPoint" label="Toegangspunt">Het adres voor verzoeken</element>
  <element name="parameters" label="Parameter">Een waarde die de operatie ontvangt of teruggeeft</element>
  <element name="direction" label="Richting">Of de parameter invoer, uitvoer of beide is</element>
  <element name="optionality" label="Verplichting">Of en wanneer het moet worden opgegeven</element>
  <element name="repeatability" label="Herhaling">Hoe vaak het mag voorkomen</element>
  <element name="dependsOn" label="Vereist">Wat eerst nodig is</element>
  <element name="domainValue" label="Toegestane waarden">De waarden die het kan aannemen</element>
  <element name="rangeElementDescription" label="Betekenis van celwaarden">Waar bepaalde celwaarden voor staan</element>
</labels>
