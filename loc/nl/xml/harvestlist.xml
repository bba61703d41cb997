<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <done>
    <siteSaved>Uw site is met deze gegevens aangemeld.</siteSaved>
    <siteUnregistered>Uw site wordt niet meer geharvest. De records blijven in de catalogus.</siteUnregistered>
  </done>
  <harvestlist>
    <site>
      <title>Mijn harvestsite</title>
      <about>Publiceer een lijst van uw EML-documenten op het web; de catalogus haalt nieuwe documenten en revisies zelf op.</about>
      <registration>Aanmelding</registration>
      <url>URL van de harvestlijst</url>
      <urlHelp>Een openbaar adres dat begint met http:// of https://.</urlHelp>
      <email>E-mailadressen voor rapporten</email>
      <emailHelp>Scheid meerdere adressen met komma’s of puntkomma’s.</emailHelp>
      <every>Harvesten om de</every>
      <everyHelp>Van 1 tot en met 99.</everyHelp>
      <unit>Eenheid</unit>
      <register>Aanmelden</register>
      <unregister>Site afmelden</unregister>
      <unregisterQuestion>Deze site niet meer harvesten? De records blijven in de catalogus.</unregisterQuestion>
      <state>Toestand</state>
      <first>Nog geen lijst? Maak er een in de lijsteditor, zet die op uw webserver en meld het adres hier aan.</first>
      <records>Records</records>
      <dateLastHarvest>Laatste harvest</dateLastHarvest>
      <dateNextHarvest>Aan de beurt vanaf</dateNextHarvest>
      <nextPass>Volgende ronde</nextPass>
      <run>Nu harvesten</run>
      <reports>Rapporten</reports>
      <noReports>Na elke harvest verschijnt hier een rapport.</noReports>
      <older>Oudere rapporten tonen</older>
    </site>
    <units>
      <days>dagen</days>
      <weeks>weken</weeks>
      <months>maanden</months>
    </units>
    <states>
      <active>Aangemeld</active>
      <running>Wordt geharvest</running>
      <suspended>Opgeschort door een beheerder</suspended>
      <unregistered>Niet aangemeld</unregistered>
    </states>
    <sections>
      <inserted>Toegevoegd</inserted>
      <updated>Bijgewerkt</updated>
      <notAccessible>Onbereikbaar</notAccessible>
      <notUploaded>Geweigerd</notUploaded>
      <alreadyPresent>Al aanwezig</alreadyPresent>
    </sections>
    <report>
      <title>Rapport van {0}</title>
      <date>Datum</date>
      <site>Site</site>
      <pass>Ronde langs alle sites</pass>
      <result>Resultaat</result>
      <noErrors>Geen fouten</noErrors>
      <error>{0} fout</error>
      <errors>{0} fouten</errors>
      <warning>{0} waarschuwing</warning>
      <warnings>{0} waarschuwingen</warnings>
      <notMailed>Dit rapport kon niet worden gemaild.</notMailed>
      <attention>Vraagt aandacht</attention>
      <log>Logboek</log>
      <status>Status</status>
      <operation>Bewerking</operation>
      <message>Melding</message>
      <xml>Het hele rapport als XML</xml>
    </report>
    <codes>
      <GetHarvestListError>De lijst kon niet worden opgehaald.</GetHarvestListError>
      <ValidateHarvestListError>De lijst is niet geldig.</ValidateHarvestListError>
      <HarvestListWarning>De lijst is aanvaard, maar moet worden nagekeken.</HarvestListWarning>
      <GetDocError>Een document kon niet worden opgehaald.</GetDocError>
      <InsertDocError>Een nieuw document is geweigerd.</InsertDocError>
      <UpdateDocError>Een nieuwe revisie is geweigerd.</UpdateDocError>
      <DocWarning>Een document is aanvaard, maar moet worden nagekeken.</DocWarning>
      <HarvestError>De harvest is niet voltooid.</HarvestError>
    </codes>
    <fields>
      <scope>Bereik</scope>
      <identifier>Identificatie</identifier>
      <revision>Revisie</revision>
      <documentType>Documenttype</documentType>
      <documentURL>Document-URL</documentURL>
    </fields>
    <editor>
      <title>Lijsteditor</title>
      <about>Eén rij per EML-document. Verhoog de revisie van een rij om het document opnieuw te laten harvesten.</about>
      <needsScript>De editor heeft JavaScript nodig.</needsScript>
      <file>Bestand</file>
      <row>Rij</row>
      <new>Nieuw</new>
      <open>Openen</open>
      <validate>Valideren</validate>
      <save>Opslaan</save>
      <cut>Knippen</cut>
      <copy>Kopiëren</copy>
      <paste>Plakken</paste>
      <pasteDefaults>Standaardwaarden plakken</pasteDefaults>
      <keys>Deze knoppen werken op de gekozen rij. De pijltoetsen wisselen van rij, Enter begint de volgende en Ctrl+S slaat op. Rijen uit een spreadsheet kunt u in elk veld plakken. Lege rijen worden niet opgeslagen.</keys>
    </editor>
    <says>
      <row>Rij {0}</row>
      <line>Regel {0} van het bestand</line>
      <missing>{0} is leeg.</missing>
      <number>{0} moet een geheel getal zijn.</number>
      <address>{0} moet een volledig adres met http:// of https:// zijn.</address>
      <repeated>een eerdere rij heeft hetzelfde bereik en dezelfde identificatie. De hoogste revisie wordt geharvest.</repeated>
      <nothing>Een lijst heeft minstens één document nodig.</nothing>
      <more>En nog {0}.</more>
      <valid>De lijst is geldig. Documenten: {0}.</valid>
      <invalid>De lijst is niet geldig.</invalid>
      <notSaved>De lijst is niet opgeslagen. Verbeter eerst dit:</notSaved>
      <saved>{0} is opgeslagen. Documenten: {1}.</saved>
      <opened>{0} is geopend. Documenten: {1}.</opened>
      <faulty>{0} is geopend, maar is geen geldige lijst. Documenten: {1}.</faulty>
      <pasted>Geplakte rijen: {0}.</pasted>
      <discard>De niet-opgeslagen wijzigingen verwerpen?</discard>
      <overwrite>{0} bevat iets anders dan wat u hebt geopend. Vervangen?</overwrite>
      <failed>Dat is niet gelukt. De tabel is ongewijzigd.</failed>
    </says>
  </harvestlist>
</strings>
