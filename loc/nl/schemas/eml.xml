<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">verplicht</condition>
  <element name="givenName" label="Voornaam">De voornaam van de persoon</element>
  <element name="surName" label="Achternaam">De familienaam van de persoon</element>
  <element name="salutation" label="Aanspreektitel">Een titel zoals dr.</element>
  <element name="access" label="Toegangsregels">Wie het mag lezen of wijzigen</element>
  <element name="allow" label="Toestaan">Een regel die een recht verleent</element>
  <element name="deny" label="Weigeren">Een regel die een recht ontzegt</element>
  <element name="principal" label="Gebruiker of groep">Voor wie de regel geldt</element>
  <element name="permission" label="Recht">Het recht, zoals lezen of schrijven</element>
  <element name="dataTable" label="Gegevenstabel">Gegevens in rijen en kolommen</element>
  <element name="otherEntity" label="Overige gegevens">Een bestand dat geen tabel, raster of vectorlaag is</element>
  <element name="physical" label="Bestand">Hoe de gegevens zijn opgeslagen</element>
  <element name="authentication" label="Controlesom">Een waarde die toont dat het bestand ongewijzigd is</element>
  <element name="inline" label="Ingesloten gegevens">Gegevens die in het record zelf staan</element>
  <element name="textFormat" label="Tekstindeling">Hoe het tekstbestand in velden is verdeeld</element>
  <element name="attributeOrientation" label="Oriëntatie">Of attributen in kolommen of in rijen staan</element>
  <element name="fieldDelimiter" label="Veldscheidingsteken">Het teken tussen twee waarden</element>
  <element name="recordDelimiter" label="Regeleinde">De tekens die een rij afsluiten</element>
  <element name="quoteCharacter" label="Aanhalingsteken">Het teken dat een waarde omsluit</element>
  <element name="numHeaderLines" label="Kopregels">Hoeveel regels aan de gegevens voorafgaan</element>
  <element name="numFooterLines" label="Voetregels">Hoeveel regels op de gegevens volgen</element>
  <element name="numPhysicalLinesPerRecord" label="Regels per rij">Hoeveel regels één rij inneemt</element>
  <element name="numberOfRecords" label="Aantal rijen">Hoeveel rijen gegevens er zijn</element>
  <element name="caseSensitive" label="Hoofdlettergevoelig">Of hoofdletters verschil maken</element>
  <element name="attributeLabel" label="Label">Een goed leesbare naam</element>
  <element name="measurementScale" label="Meetschaal">Hoe de waarden te vergelijken zijn</element>
  <element name="nominal" label="Nominaal">Categorieën zonder volgorde</element>
  <element name="ordinal" label="Ordinaal">Categorieën met een volgorde</element>
  <element name="interval" label="Interval">Getallen in gelijke stappen, zonder echt nulpunt</element>
  <element name="ratio" label="Ratio">Getallen met een echt nulpunt</element>
  <element name="precision" label="Precisie">Hoe fijn de waarden zijn gegeven</element>
  <element name="formatString" label="Patroon">De vorm die elke waarde volgt</element>
  <element name="missingValueCode" label="Ontbrekende waarde">Wat er staat waar geen waarde is</element>
  <element name="project" label="Project">Het onderzoek waaruit de gegevens komen</element>
  <element name="studyAreaDescription" label="Studiegebied">De plek waar het onderzoek is gedaan</element>
  <element name="designDescription" label="Onderzoeksopzet">Hoe het onderzoek is opgezet</element>
  <element name="sampling" label="Bemonstering">Hoe monsters zijn gekozen en genomen</element>
  <element name="qualityControl" label="Kwaliteitscontrole">Wat is gedaan om fouten te vinden en te herstellen</element>
  <element name="protocol" label="Protocol">Een vaste werkwijze</element>
  <element name="section" label="Paragraaf">Een deel van een langere tekst</element>
  <element name="itemizedlist" label="Lijst">Meerdere punten na elkaar</element>
  <element name="listitem" label="Lijstpunt">Eén punt van een lijst</element>
  <element name="introduction" label="Inleiding">Wat u moet weten voor u de gegevens gebruikt</element>
  <element name="annotation" label="Annotatie">Een uitspraak in de termen van een ontologie</element>
  <element name="propertyURI" label="Eigenschap">De relatie die wordt gesteld</element>
  <element name="valueURI" label="Term">Het begrip waarnaar wordt verwezen</element>
  <element name="describes" label="Beschrijft">Het deel van het record waarover dit gaat</element>
  <element name="article" label="Artikel">Een stuk in een tijdschrift</element>
  <element name="journal" label="Tijdschrift">Het blad waarin het verscheen</element>
  <element name="volume" label="Jaargang">Het deel waarin het verscheen</element>
  <element name="book" label="Boek">Een boek of een deel ervan</element>
  <element name="thesis" label="Proefschrift of scriptie">Een werk geschreven voor een graad</element>
  <element name="implementation" label="Implementatie">Eén uitvoering van de software</element>
  <element name="programmingLanguage" label="Programmeertaal">Waarin de software is geschreven</element>
  <element name="changeHistory" label="Wijzigingsgeschiedenis">Wat er is gewijzigd, en wanneer</element>
  <element name="oldValue" label="Eerdere waarde">Wat het was voor de wijziging</element>
  <element name="numberOfBands" label="Aantal banden">Hoeveel lagen waarden het raster heeft</element>
  <element name="rasterOrigin" label="Oorsprong van het raster">De hoek waar de eerste cel ligt</element>
  <element name="collection" label="Collectie">De specimens waarover de gegevens gaan</element>
  <element name="constraint" label="Voorwaarde">Een regel waaraan de waarden van de tabel voldoen</element>
  <element name="primaryKey" label="Primaire sleutel">De kolommen die rijen onderscheiden</element>
  <element name="foreignKey" label="Verwijzende sleutel">De kolommen die naar een andere tabel wijzen</element>
</labels>
