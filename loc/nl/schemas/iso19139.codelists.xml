<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <codelist name="CI_DateTypeCode">
    <entry code="creation" label="Creatie">Wanneer de bron is gemaakt</entry>
    <entry code="publication" label="Publicatie">Wanneer de bron openbaar is gemaakt</entry>
    <entry code="revision" label="Herziening">Wanneer de bron is nagekeken of gewijzigd</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode">
    <entry code="download" label="Download">Haalt de gegevens op</entry>
    <entry code="information" label="Informatie">Vertelt meer over de bron</entry>
    <entry code="offlineAccess" label="Offline toegang">Vertelt hoe de bron aan te vragen is</entry>
    <entry code="order" label="Bestelling">Plaatst een bestelling</entry>
    <entry code="search" label="Zoeken">Doorzoekt de bron</entry>
  </codelist>
  <codelist name="CI_PresentationFormCode">
    <entry code="documentDigital" label="Digitaal document">Vooral tekst, als bestand</entry>
    <entry code="documentHardcopy" label="Gedrukt document">Vooral tekst, op papier</entry>
    <entry code="imageDigital" label="Digitaal beeld">Een afbeelding, als bestand</entry>
    <entry code="imageHardcopy" label="Gedrukt beeld">Een afbeelding, op papier of film</entry>
    <entry code="mapDigital" label="Digitale kaart">Een kaart, als bestand</entry>
    <entry code="mapHardcopy" label="Gedrukte kaart">Een kaart, op papier</entry>
    <entry code="modelDigital" label="Digitaal model">Een model, als bestand</entry>
    <entry code="modelHardcopy" label="Maquette">Een tastbaar model</entry>
    <entry code="profileDigital" label="Digitaal profiel">Een doorsnede, als bestand</entry>
    <entry code="profileHardcopy" label="Gedrukt profiel">Een doorsnede, op papier</entry>
    <entry code="tableDigital" label="Digitale tabel">Rijen en kolommen, als bestand</entry>
    <entry code="tableHardcopy" label="Gedrukte tabel">Rijen en kolommen, op papier</entry>
    <entry code="videoDigital" label="Digitale video">Bewegend beeld, als bestand</entry>
    <entry code="videoHardcopy" label="Film">Bewegend beeld, op film</entry>
  </codelist>
  <codelist name="CI_RoleCode">
    <entry code="resourceProvider" label="Verstrekker">Levert de bron</entry>
    <entry code="custodian" label="Beheerder">Zorgt voor de bron</entry>
    <entry code="owner" label="Eigenaar">Bezit de bron</entry>
    <entry code="user" label="Gebruiker">Gebruikt de bron</entry>
    <entry code="distributor" label="Distributeur">Verspreidt de bron</entry>
    <entry code="originator" label="Maker">Heeft de bron gemaakt</entry>
    <entry code="pointOfContact" label="Contactpunt">Beantwoordt vragen over de bron</entry>
    <entry code="principalInvestigator" label="Hoofdonderzoeker">Leidde het onderzoek</entry>
    <entry code="processor" label="Bewerker">Heeft de gegevens bewerkt</entry>
    <entry code="publisher" label="Uitgever">Heeft de bron uitgegeven</entry>
    <entry code="author" label="Auteur">Heeft de bron geschreven</entry>
  </codelist>
  <codelist name="DQ_EvaluationMethodTypeCode">
    <entry code="directInternal" label="Direct, intern">Getoetst aan de gegevens zelf</entry>
    <entry code="directExternal" label="Direct, extern">Getoetst aan andere gegevens</entry>
    <entry code="indirect" label="Indirect">Geschat uit wat over de gegevens bekend is</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode">
    <entry code="crossReference" label="Kruisverwijzing">De een verwijst naar de ander</entry>
    <entry code="largerWorkCitation" label="Groter werk">Dit is deel van de ander</entry>
    <entry code="partOfSeamlessDatabase" label="Deel van één database">Beide vormen één geheel</entry>
    <entry code="source" label="Bronmateriaal">Dit is uit de ander gemaakt</entry>
    <entry code="stereoMate" label="Stereopartner">Het andere beeld van een paar</entry>
  </codelist>
  <codelist name="DS_InitiativeTypeCode">
    <entry code="campaign" label="Campagne">Een reeks geplande acties</entry>
    <entry code="collection" label="Collectie">Gegevens bijeengebracht met een doel</entry>
    <entry code="exercise" label="Oefening">Een proefuitvoering</entry>
    <entry code="experiment" label="Experiment">De toets van een idee</entry>
    <entry code="investigation" label="Onderzoek">Een stelselmatige naspeuring</entry>
    <entry code="mission" label="Missie">Eén tocht om gegevens te verzamelen</entry>
    <entry code="sensor" label="Sensor">Een apparaat dat meet</entry>
    <entry code="operation" label="Operatie">Eén actie uit meerdere</entry>
    <entry code="platform" label="Platform">Wat een sensor draagt</entry>
    <entry code="process" label="Proces">Een methode in stappen</entry>
    <entry code="program" label="Programma">Een langlopend werkplan</entry>
    <entry code="project" label="Project">Werk met een vast doel</entry>
    <entry code="study" label="Studie">Een nauwkeurige blik op een onderwerp</entry>
    <entry code="task" label="Taak">Eén stuk werk</entry>
    <entry code="trial" label="Proef">Een test in de praktijk</entry>
  </codelist>
  <codelist name="MD_CellGeometryCode">
    <entry code="point" label="Punt">Een cel staat voor één plek</entry>
    <entry code="area" label="Vlak">Een cel staat voor alles wat ze bedekt</entry>
  </codelist>
  <codelist name="MD_CharacterSetCode">
    <entry code="ucs2" label="UCS-2">Tekst gecodeerd als UCS-2</entry>
    <entry code="ucs4" label="UCS-4">Tekst gecodeerd als UCS-4</entry>
    <entry code="utf7" label="UTF-7">Tekst gecodeerd als UTF-7</entry>
    <entry code="utf8" label="UTF-8">Tekst gecodeerd als UTF-8</entry>
    <entry code="utf16" label="UTF-16">Tekst gecodeerd als UTF-16</entry>
    <entry code="8859part1" label="ISO 8859-1">Tekst gecodeerd als ISO 8859-1</entry>
    <entry code="8859part2" label="ISO 8859-2">Tekst gecodeerd als ISO 8859-2</entry>
    <entry code="8859part3" label="ISO 8859-3">Tekst gecodeerd als ISO 8859-3</entry>
    <entry code="8859part4" label="ISO 8859-4">Tekst gecodeerd als ISO 8859-4</entry>
    <entry code="8859part5" label="ISO 8859-5">Tekst gecodeerd als ISO 8859-5</entry>
    <entry code="8859part6" label="ISO 8859-6">Tekst gecodeerd als ISO 8859-6</entry>
    <entry code="8859part7" label="ISO 8859-7">Tekst gecodeerd als ISO 8859-7</entry>
    <entry code="8859part8" label="ISO 8859-8">Tekst gecodeerd als ISO 8859-8</entry>
    <entry code="8859part9" label="ISO 8859-9">Tekst gecodeerd als ISO 8859-9</entry>
    <entry code="8859part10" label="ISO 8859-10">Tekst gecodeerd als ISO 8859-10</entry>
    <entry code="8859part11" label="ISO 8859-11">Tekst gecodeerd als ISO 8859-11</entry>
    <entry code="8859part13" label="ISO 8859-13">Tekst gecodeerd als ISO 8859-13</entry>
    <entry code="8859part14" label="ISO 8859-14">Tekst gecodeerd als ISO 8859-14</entry>
    <entry code="8859part15" label="ISO 8859-15">Tekst gecodeerd als ISO 8859-15</entry>
    <entry code="8859part16" label="ISO 8859-16">Tekst gecodeerd als ISO 8859-16</entry>
    <entry code="jis" label="JIS">Tekst gecodeerd als JIS</entry>
    <entry code="shiftJIS" label="Shift JIS">Tekst gecodeerd als Shift JIS</entry>
    <entry code="eucJP" label="EUC-JP">Tekst gecodeerd als EUC-JP</entry>
    <entry code="usAscii" label="US-ASCII">Tekst gecodeerd als US-ASCII</entry>
    <entry code="ebcdic" label="EBCDIC">Tekst gecodeerd als EBCDIC</entry>
    <entry code="eucKR" label="EUC-KR">Tekst gecodeerd als EUC-KR</entry>
    <entry code="big5" label="Big5">Tekst gecodeerd als Big5</entry>
    <entry code="GB2312" label="GB 2312">Tekst gecodeerd als GB 2312</entry>
  </codelist>
  <codelist name="MD_ClassificationCode">
    <entry code="unclassified" label="Ongerubriceerd">Iedereen mag het zien</entry>
    <entry code="restricted" label="Beperkt">Niet voor iedereen</entry>
    <entry code="confidential" label="Vertrouwelijk">Alleen voor vertrouwde personen</entry>
    <entry code="secret" label="Geheim">Voor enkele aangewezen personen</entry>
    <entry code="topSecret" label="Zeer geheim">Het strengste niveau</entry>
  </codelist>
  <codelist name="MD_CoverageContentTypeCode">
    <entry code="image" label="Beeld">Getallen die een beeld vormen</entry>
    <entry code="thematicClassification" label="Klassen">Codes die voor categorieën staan</entry>
    <entry code="physicalMeasurement" label="Metingen">Grootheden in echte eenheden</entry>
  </codelist>
  <codelist name="MD_DimensionNameTypeCode">
    <entry code="row" label="Rij">De y-as</entry>
    <entry code="column" label="Kolom">De x-as</entry>
    <entry code="vertical" label="Verticaal">De z-as</entry>
    <entry code="track" label="Spoor">Langs de baan van de sensor</entry>
    <entry code="crossTrack" label="Dwars op het spoor">Dwars op de baan van de sensor</entry>
    <entry code="line" label="Scanlijn">Eén veeg van de sensor</entry>
    <entry code="sample" label="Monster">Eén meting in een veeg</entry>
    <entry code="time" label="Tijd">De tijdas</entry>
  </codelist>
  <codelist name="MD_GeometricObjectTypeCode">
    <entry code="complex" label="Complex">Meerdere soorten vormen samen</entry>
    <entry code="composite" label="Samengesteld">Verbonden vormen van één soort</entry>
    <entry code="curve" label="Lijn">Een vorm met alleen lengte</entry>
    <entry code="point" label="Punt">Een positie zonder omvang</entry>
    <entry code="solid" label="Lichaam">Een vorm met volume</entry>
    <entry code="surface" label="Vlak">Een vorm met oppervlakte</entry>
  </codelist>
  <codelist name="MD_ImagingConditionCode">
    <entry code="blurredImage" label="Wazig">Een deel van het beeld is onscherp</entry>
    <entry code="cloud" label="Wolken">Deels bedekt door wolken</entry>
    <entry code="degradingObliquity" label="Schuin">Aangetast door een lage hoek</entry>
    <entry code="fog" label="Mist">Deels bedekt door mist</entry>
    <entry code="heavySmokeOrDust" label="Rook of stof">Deels bedekt door rook of stof</entry>
    <entry code="night" label="Nacht">In het donker opgenomen</entry>
    <entry code="rain" label="Regen">In de regen opgenomen</entry>
    <entry code="semiDarkness" label="Schemer">Bij weinig licht opgenomen</entry>
    <entry code="shadow" label="Schaduw">Deels in de schaduw</entry>
    <entry code="snow" label="Sneeuw">Deels bedekt door sneeuw</entry>
    <entry code="terrainMasking" label="Terreinafdekking">Deels verborgen achter hoog terrein</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode">
    <entry code="discipline" label="Vakgebied">Een gebied van studie</entry>
    <entry code="place" label="Plaats">Een locatie</entry>
    <entry code="stratum" label="Laag">Een verticale laag</entry>
    <entry code="temporal" label="Tijd">Een periode</entry>
    <entry code="theme" label="Thema">Een onderwerp</entry>
  </codelist>
  <codelist name="MD_MaintenanceFrequencyCode">
    <entry code="continual" label="Continu">Wordt steeds bijgewerkt</entry>
    <entry code="daily" label="Dagelijks">Elke dag</entry>
    <entry code="weekly" label="Wekelijks">Elke week</entry>
    <entry code="fortnightly" label="Tweewekelijks">Elke twee weken</entry>
    <entry code="monthly" label="Maandelijks">Elke maand</entry>
    <entry code="quarterly" label="Per kwartaal">Elke drie maanden</entry>
    <entry code="biannually" label="Halfjaarlijks">Elke zes maanden</entry>
    <entry code="annually" label="Jaarlijks">Elk jaar</entry>
    <entry code="asNeeded" label="Indien nodig">Wanneer er aanleiding is</entry>
    <entry code="irregular" label="Onregelmatig">Met ongelijke tussenpozen</entry>
    <entry code="notPlanned" label="Niet gepland">Er is geen bijwerking voorzien</entry>
    <entry code="unknown" label="Onbekend">Het is niet bekend hoe vaak</entry>
  </codelist>
  <codelist name="MD_MediumFormatCode">
    <entry code="cpio" label="cpio">Geschreven als cpio</entry>
    <entry code="tar" label="tar">Geschreven als tar</entry>
    <entry code="highSierra" label="High Sierra">Geschreven als High Sierra</entry>
    <entry code="iso9660" label="ISO 9660">Geschreven als ISO 9660</entry>
    <entry code="iso9660RockRidge" label="ISO 9660 Rock Ridge">Geschreven als ISO 9660 Rock Ridge</entry>
    <entry code="iso9660AppleHFS" label="ISO 9660 Apple HFS">Geschreven als ISO 9660 Apple HFS</entry>
  </codelist>
  <codelist name="MD_MediumNameCode">
    <entry code="cdRom" label="CD-ROM">Wijze van levering: CD-ROM</entry>
    <entry code="dvd" label="DVD">Wijze van levering: DVD</entry>
    <entry code="dvdRom" label="DVD-ROM">Wijze van levering: DVD-ROM</entry>
    <entry code="3halfInchFloppy" label="3½-inchdiskette">Wijze van levering: 3½-inchdiskette</entry>
    <entry code="5quarterInchFloppy" label="5¼-inchdiskette">Wijze van levering: 5¼-inchdiskette</entry>
    <entry code="7trackTape" label="7-sporenband">Wijze van levering: 7-sporenband</entry>
    <entry code="9trackTape" label="9-sporenband">Wijze van levering: 9-sporenband</entry>
    <entry code="3480Cartridge" label="Cassette 3480">Wijze van levering: Cassette 3480</entry>
    <entry code="3490Cartridge" label="Cassette 3490">Wijze van levering: Cassette 3490</entry>
    <entry code="3580Cartridge" label="Cassette 3580">Wijze van levering: Cassette 3580</entry>
    <entry code="4mmCartridgeTape" label="Cassette 4 mm">Wijze van levering: Cassette 4 mm</entry>
    <entry code="8mmCartridgeTape" label="Cassette 8 mm">Wijze van levering: Cassette 8 mm</entry>
    <entry code="1quarterInchCartridgeTape" label="Cassette QIC">Wijze van levering: Cassette QIC</entry>
    <entry code="digitalLinearTape" label="DLT">Wijze van levering: DLT</entry>
    <entry code="onLine" label="Online">Wijze van levering: Online</entry>
    <entry code="satellite" label="Satellietverbinding">Wijze van levering: Satellietverbinding</entry>
    <entry code="telephoneLink" label="Telefoonlijn">Wijze van levering: Telefoonlijn</entry>
    <entry code="hardcopy" label="Papier">Wijze van levering: Papier</entry>
  </codelist>
  <codelist name="MD_ObligationCode">
    <entry code="mandatory" label="Verplicht">Altijd nodig</entry>
    <entry code="optional" label="Optioneel">Mag ontbreken</entry>
    <entry code="conditional" label="Voorwaardelijk">In sommige gevallen nodig</entry>
  </codelist>
  <codelist name="MD_PixelOrientationCode">
    <entry code="center" label="Midden">Het midden van de pixel</entry>
    <entry code="lowerLeft" label="Linksonder">De linkeronderhoek van de pixel</entry>
    <entry code="lowerRight" label="Rechtsonder">De rechteronderhoek van de pixel</entry>
    <entry code="upperRight" label="Rechtsboven">De rechterbovenhoek van de pixel</entry>
    <entry code="upperLeft" label="Linksboven">De linkerbovenhoek van de pixel</entry>
  </codelist>
  <codelist name="MD_ProgressCode">
    <entry code="completed" label="Voltooid">Het werk is af</entry>
    <entry code="historicalArchive" label="Gearchiveerd">In een archief bewaard</entry>
    <entry code="obsolete" label="Verouderd">Niet meer van nut</entry>
    <entry code="onGoing" label="Doorlopend">Wordt nog bijgewerkt</entry>
    <entry code="planned" label="Gepland">Er is een datum voor het werk</entry>
    <entry code="required" label="Vereist">Moet worden gemaakt of bijgewerkt</entry>
    <entry code="underDevelopment" label="In ontwikkeling">Wordt nu gemaakt</entry>
  </codelist>
  <codelist name="MD_RestrictionCode">
    <entry code="copyright" label="Auteursrecht">De rechten van de maker gelden</entry>
    <entry code="patent" label="Octrooi">Er geldt een octrooi</entry>
    <entry code="patentPending" label="Octrooi aangevraagd">Er loopt een octrooiaanvraag</entry>
    <entry code="trademark" label="Merk">Er geldt een gedeponeerd merk</entry>
    <entry code="license" label="Licentie">Er is formele toestemming nodig</entry>
    <entry code="intellectualPropertyRights" label="Intellectueel eigendom">De eigenaar bepaalt verspreiding en opbrengst</entry>
    <entry code="restricted" label="Beperkt">Niet voor het grote publiek</entry>
    <entry code="otherRestrictions" label="Andere beperkingen">Zie de overige beperkingen</entry>
  </codelist>
  <codelist name="MD_ScopeCode">
    <entry code="attribute" label="Attribuut">De waarden van één eigenschap</entry>
    <entry code="attributeType" label="Attribuuttype">Een soort eigenschap</entry>
    <entry code="collectionHardware" label="Inwinapparatuur">Apparatuur die gegevens verzamelt</entry>
    <entry code="collectionSession" label="Inwinsessie">Eén ronde van gegevens verzamelen</entry>
    <entry code="dataset" label="Dataset">Een verzameling geografische gegevens</entry>
    <entry code="series" label="Serie">Datasets met dezelfde opzet</entry>
    <entry code="nonGeographicDataset" label="Niet-geografische dataset">Gegevens zonder posities</entry>
    <entry code="dimensionGroup" label="Dimensiegroep">Een verzameling assen</entry>
    <entry code="feature" label="Object">Eén ding in de gegevens</entry>
    <entry code="featureType" label="Objecttype">Een klasse van dingen</entry>
    <entry code="propertyType" label="Eigenschapstype">Een soort kenmerk</entry>
    <entry code="fieldSession" label="Veldsessie">Eén ronde veldwerk</entry>
    <entry code="software" label="Software">Een computerprogramma</entry>
    <entry code="service" label="Dienst">Iets dat verzoeken beantwoordt</entry>
    <entry code="model" label="Model">Een nabootsing van iets echts of bedachts</entry>
    <entry code="tile" label="Tegel">Eén stuk van een groter gebied</entry>
  </codelist>
  <codelist name="MD_SpatialRepresentationTypeCode">
    <entry code="vector" label="Vector">Punten, lijnen en vlakken</entry>
    <entry code="grid" label="Raster">Rijen en kolommen van cellen</entry>
    <entry code="textTable" label="Tekst of tabel">Woorden of rijen waarden</entry>
    <entry code="tin" label="TIN">Een net van ongelijke driehoeken</entry>
    <entry code="stereoModel" label="Stereomodel">Diepte uit twee beelden</entry>
    <entry code="video" label="Video">Bewegende beelden</entry>
  </codelist>
  <codelist name="MD_TopicCategoryCode">
    <entry code="farming" label="Landbouw">Gewassen, vee en aquacultuur</entry>
    <entry code="biota" label="Flora en fauna">Dieren, vegetatie en leefgebieden</entry>
    <entry code="boundaries" label="Grenzen">Politieke en bestuurlijke grenzen</entry>
    <entry code="climatologyMeteorologyAtmosphere" label="Klimaat en weer">De atmosfeer en wat erin gebeurt</entry>
    <entry code="economy" label="Economie">Industrie, handel en werkgelegenheid</entry>
    <entry code="elevation" label="Hoogte">Hoogten en diepten</entry>
    <entry code="environment" label="Milieu">Vervuiling, natuurbehoud en hulpbronnen</entry>
    <entry code="geoscientificInformation" label="Aardwetenschappen">Gesteenten, bodems, mineralen en aardbevingen</entry>
    <entry code="health" label="Gezondheid">Ziekte, zorg en veiligheid</entry>
    <entry code="imageryBaseMapsEarthCover" label="Beelden en basiskaarten">Beelden, topografische kaarten en bodembedekking</entry>
    <entry code="intelligenceMilitary" label="Defensie">Bases, krijgsmacht en inlichtingen</entry>
    <entry code="inlandWaters" label="Binnenwateren">Rivieren, meren en gletsjers</entry>
    <entry code="location" label="Locatie">Adressen, plaatsnamen en meetpunten</entry>
    <entry code="oceans" label="Oceanen">Zeeën, getijden en kusten</entry>
    <entry code="planningCadastre" label="Planning en kadaster">Grondgebruik, bestemmingen en percelen</entry>
    <entry code="society" label="Samenleving">Bevolking, onderwijs en cultuur</entry>
    <entry code="structure" label="Bouwwerken">Gebouwen en andere constructies</entry>
    <entry code="transportation" label="Vervoer">Wegen, spoor, luchthavens en scheepvaart</entry>
    <entry code="utilitiesCommunication" label="Nutsvoorzieningen en communicatie">Energie, water, afval en telecom</entry>
  </codelist>
  <codelist name="MD_TopologyLevelCode">
    <entry code="geometryOnly" label="Alleen geometrie">Vormen zonder verbanden</entry>
    <entry code="topology1D" label="1D-topologie">Lijnen verbonden in knopen</entry>
    <entry code="planarGraph" label="Planaire graaf">Een vlak netwerk zonder kruisingen</entry>
    <entry code="fullPlanarGraph" label="Volledige planaire graaf">Een vlak netwerk met zijn vlakken</entry>
    <entry code="surfaceGraph" label="Oppervlaktegraaf">Een netwerk op een oppervlak</entry>
    <entry code="fullSurfaceGraph" label="Volledige oppervlaktegraaf">Een netwerk op een oppervlak, met vlakken</entry>
    <entry code="topology3D" label="3D-topologie">Verbonden vormen in de ruimte</entry>
    <entry code="fullTopology3D" label="Volledige 3D-topologie">Verbonden vormen die de ruimte vullen</entry>
    <entry code="abstract" label="Abstract">Verbanden zonder vormen</entry>
  </codelist>
  <codelist name="DCPList">
    <entry code="XML" label="XML">Aangeroepen via XML</entry>
    <entry code="CORBA" label="CORBA">Aangeroepen via CORBA</entry>
    <entry code="JAVA" label="Java">Aangeroepen via Java</entry>
    <entry code="COM" label="COM">Aangeroepen via COM</entry>
    <entry code="SQL" label="SQL">Aangeroepen via SQL</entry>
    <entry code="WebServices" label="Webservices">Aangeroepen via Webservices</entry>
  </codelist>
  <codelist name="SV_CouplingType">
    <entry code="loose" label="Los">Niet aan bepaalde gegevens gebonden</entry>
    <entry code="mixed" label="Gemengd">Werkt met eigen en andere gegevens</entry>
    <entry code="tight" label="Vast">Werkt alleen met eigen gegevens</entry>
  </codelist>
  <codelist name="SV_ParameterDirection">
    <entry code="in" label="Invoer">Gaat naar de dienst</entry>
    <entry code="out" label="Uitvoer">Komt van de dienst terug</entry>
    <entry code="in/out" label="In- en uitvoer">Gaat heen en komt terug</entry>
  </codelist>
</labels>
