<?xml version="1.0" encoding="UTF-8"?>
<!-- A model-made translation. -->
<strings>
  <tab>
    <home>Records</home>
    <create>Nieuw record</create>
    <import>Importeren</import>
    <selection>Selectie</selection>
    <deleted>Verwijderd</deleted>
    <form>Formulier</form>
    <xml>XML</xml>
    <files>Bestanden</files>
    <privileges>Delen</privileges>
    <history>Geschiedenis</history>
  </tab>
  <scope>
    <mine>Mijn eigen records</mine>
    <editable>Alles wat ik mag bewerken</editable>
    <templates>Sjablonen</templates>
  </scope>
  <list>
    <words>Zoekwoorden</words>
    <show>Te tonen records</show>
    <one>{0} record</one>
    <many>{0} records</many>
    <none>Hier zijn geen records te tonen</none>
    <start>Beginnen met een sjabloon</start>
    <select>Aangevinkte selecteren</select>
    <selectAll>Alles selecteren</selectAll>
    <untitled>Record zonder titel</untitled>
    <public>Openbaar</public>
    <private>Niet openbaar</private>
    <template>Sjabloon</template>
    <harvested>Geharvest</harvested>
    <deleted>Verwijderd</deleted>
    <by>door {0}</by>
  </list>
  <head>
    <view>Bekijken</view>
    <copy>Kopie maken</copy>
    <delete>Verwijderen</delete>
    <askDelete>Dit record verwijderen? U kunt het herstellen vanuit de lijst met verwijderde records.</askDelete>
    <harvested>Dit record is geharvest. Bewerk het bij de bron of maak een kopie om de inhoud te wijzigen.</harvested>
    <lapsed>Er is niets opgeslagen: uw aanmelding is verlopen of de catalogus is onbereikbaar. Houd deze pagina open, meld u aan in een nieuw tabblad en sla opnieuw op.</lapsed>
  </head>
  <create>
    <choose>Kies een sjabloon</choose>
    <group>Eigenaarsgroep</group>
    <groupHelp>De beoordelaars ervan kunnen het record bewerken en publiceren.</groupHelp>
    <submit>Record aanmaken</submit>
    <about>Een nieuw record is niet openbaar. Kies onder Delen wie het mag zien zodra het klaar is.</about>
    <shipped>Deze site heeft geen eigen sjablonen voor u, dus dit zijn de standaardsjablonen.</shipped>
    <load>Aan de site toevoegen om ze aan te passen</load>
  </create>
  <import>
    <about>XML-records, MEF-bestanden of ZIP-archieven met XML-records. Een MEF brengt eigen rechten, categorieën en bestanden mee.</about>
    <submit>Bestanden importeren</submit>
    <category>Categorie</category>
    <none value="">Geen</none>
    <ifTaken>Als het record al bestaat</ifTaken>
    <more>Meer opties</more>
    <kind>Importeren als</kind>
    <stylesheet>Omzetting</stylesheet>
    <validate>Ongeldige records weigeren</validate>
    <askOverwrite>Records met dezelfde identificatie vervangen? Hun huidige versies blijven in de geschiedenis.</askOverwrite>
    <overwrite>Importeren en vervangen</overwrite>
    <counts>Geïmporteerd: {0}. Mislukt: {1}.</counts>
    <select>Geïmporteerde records selecteren</select>
    <taken>Er bestaat al een record met de identificatie ‘{0}’. Kies voor vervangen of voor een kopie.</taken>
  </import>
  <uuidAction>
    <nothing>Laten zoals het is</nothing>
    <overwrite>Vervangen</overwrite>
    <generateUUID>Kopie toevoegen (altijd nieuwe identificaties)</generateUUID>
  </uuidAction>
  <isTemplate>
    <n>Records</n>
    <y>Sjablonen</y>
  </isTemplate>
  <outcome>
    <added>Toegevoegd</added>
    <updated>Vervangen</updated>
    <unchanged>Ongewijzigd</unchanged>
    <failed>Mislukt</failed>
  </outcome>
  <edit>
    <description>Beschrijving</description>
    <extent>Plaats en tijd</extent>
    <access>Contacten en toegang</access>
    <origin>Herkomst</origin>
    <rest>De rest van het document blijft zoals het is.</rest>
    <noForm>Voor dit soort record is er geen formulier. Bewerk in plaats daarvan de XML.</noForm>
    <tooLong>Het zijn er {0}, te veel voor een formulier. Bewerk ze in de XML.</tooLong>
    <dateForm>JJJJ-MM-DD</dateForm>
  </edit>
  <field>
    <title>Titel</title>
    <abstract>Samenvatting</abstract>
    <keywords>Trefwoorden</keywords>
    <topics>Onderwerpen</topics>
    <boxes>Gedekt gebied</boxes>
    <periods>Gedekte periode</periods>
    <created>Aanmaakdatum</created>
    <published>Publicatiedatum</published>
    <revised>Revisiedatum</revised>
    <contacts>Contacten</contacts>
    <links>Links</links>
    <formats>Formaten</formats>
    <rights>Licentie en voorwaarden</rights>
    <lineage>Totstandkoming</lineage>
    <parent>Bovenliggend record</parent>
  </field>
  <hint>
    <keywords>Eén per regel.</keywords>
    <formats>Eén per regel.</formats>
    <boxes>In decimale graden. Ten westen van Greenwich en ten zuiden van de evenaar zijn ze negatief.</boxes>
    <periods>Een jaar of een maand volstaat. Laat het einde leeg als de periode nog loopt.</periods>
    <lineage>Waar de gegevens vandaan komen en hoe ze zijn gemaakt.</lineage>
    <parent>De identificatie van de serie waartoe het behoort.</parent>
  </hint>
  <cell>
    <west>West</west>
    <south>Zuid</south>
    <east>Oost</east>
    <north>Noord</north>
    <begin>Begin</begin>
    <end>Einde</end>
    <organisation>Organisatie</organisation>
    <name>Naam</name>
    <email>E-mail</email>
    <role>Rol</role>
    <url>Adres</url>
    <protocol>Protocol</protocol>
    <description>Beschrijving</description>
    <text>Licentie of voorwaarde</text>
  </cell>
  <add>
    <boxes>Gebied toevoegen</boxes>
    <region>Regio op naam toevoegen…</region>
    <periods>Periode toevoegen</periods>
    <contacts>Contact toevoegen</contacts>
    <links>Link toevoegen</links>
    <rights>Voorwaarde toevoegen</rights>
  </add>
  <problem>
    <date>Schrijf een datum zoals 2024-01-31, 2024-01 of 2024.</date>
    <order>Het einde ligt vóór het begin.</order>
    <longitude>Schrijf een getal van -180 tot 180.</longitude>
    <latitude>Schrijf een getal van -90 tot 90.</latitude>
    <upsideDown>Noord mag niet onder zuid liggen. Schrijf ten zuiden van de evenaar een minteken.</upsideDown>
    <nameless>Geef een organisatie of een naam op.</nameless>
  </problem>
  <clash>
    <who>Terwijl u aan het bewerken was, heeft {0} dit record opgeslagen.</who>
    <form>Uw wijzigingen zijn nog niet opgeslagen. Het formulier bevat ze nu samen met die van de ander: kijk het na en sla opnieuw op.</form>
    <xml>Uw tekst staat hieronder en is nog niet opgeslagen. Opnieuw opslaan vervangt de andere versie, dus neem eerst over wat u daarvan wilt houden.</xml>
    <theirs>Wat de ander wijzigde</theirs>
    <contested>U hebt dit allebei gewijzigd. Bij opslaan blijft uw versie.</contested>
    <typed>Uw tekst kon niet worden opgeslagen. Kopieer hem voordat u deze pagina verlaat.</typed>
  </clash>
  <source>
    <label>De XML van het record</label>
    <check>Valideren</check>
    <indent>Inspringen</indent>
    <unsaved>Nog niet opgeslagen</unsaved>
    <line>Regel {0}</line>
  </source>
  <validation>
    <valid>Het document is geldig volgens zijn standaard.</valid>
    <invalid>Afwijkingen van de standaard: {0}. Het record kan toch worden opgeslagen.</invalid>
    <not-validated>Niet gevalideerd: voor dit soort record is hier geen XML-schema.</not-validated>
    <unreadable>Dit is niet als record te lezen en kan pas na herstel worden opgeslagen.</unreadable>
  </validation>
  <files>
    <add>Bestanden toevoegen</add>
    <about>Gegevens, documenten of afbeeldingen van elke soort.</about>
    <drop>Sleep bestanden hierheen</drop>
    <choose>Te verzenden bestanden</choose>
    <sending>Bezig met verzenden</sending>
    <upload>Uploaden</upload>
    <access>Wie ze mag ophalen</access>
    <link>Een downloadlink in het record zetten</link>
    <overwrite>Bestanden met dezelfde naam vervangen</overwrite>
    <askRemove>‘{0}’ uit het record verwijderen? Het blijft in de geschiedenis.</askRemove>
    <thumbnail>Miniatuur</thumbnail>
    <remote>Het record noemt een afbeelding die elders staat.</remote>
    <image>Afbeelding</image>
    <imageHelp>PNG, JPEG, GIF, WebP, BMP of TIFF. Ze wordt voor u verkleind.</imageHelp>
    <setThumbnail>Deze afbeelding gebruiken</setThumbnail>
    <askUnset>De miniatuur verwijderen? Ze blijft in de geschiedenis.</askUnset>
  </files>
  <access>
    <private>Wie mag downloaden</private>
    <public>Iedereen die mag bekijken</public>
  </access>
  <sharing>
    <privileges>Rechten</privileges>
    <categories>Categorieën</categories>
    <group>Groep</group>
    <about>Een record is openbaar als Iedereen het mag bekijken. Melden mailt de groep na een download. Kaart biedt de interactieve kaart aan. Uitlichten zet het record op de startpagina.</about>
    <locked>Alleen een beoordelaar kan de eerste drie rijen wijzigen. Vraag er een uit de groep van het record om het te publiceren.</locked>
    <unseen>Groepen waarvan u geen lid bent en die hun rechten houden: {0}.</unseen>
    <ownersOnly>Alleen de eigenaars van het record kunnen de rechten wijzigen.</ownersOnly>
  </sharing>
  <operation>
    <view>Bekijken</view>
    <download>Downloaden</download>
    <editing>Bewerken</editing>
    <notify>Melden</notify>
    <dynamic>Kaart</dynamic>
    <featured>Uitlichten</featured>
  </operation>
  <reserved>
    <all>Iedereen</all>
    <intranet>Intranet</intranet>
    <guest>Aangemelde gebruikers</guest>
  </reserved>
  <history>
    <versions>Versies</versions>
    <version>Versie {0}</version>
    <current>Huidig</current>
    <differences>Verschillen</differences>
    <from>Van versie</from>
    <to>Naar versie</to>
    <compare>Vergelijken</compare>
    <same>De twee documenten zijn gelijk.</same>
    <onlyOne>Dit record heeft tot nu toe maar één versie.</onlyOne>
    <leftOut>Verdere regels die niet worden getoond: {0}.</leftOut>
    <restore>Herstellen</restore>
    <restoreLocal>Herstellen als eigen record</restoreLocal>
    <askRestore>Versie {0} de huidige maken? De bestaande versie blijft in de geschiedenis.</askRestore>
    <aboutDeleted>Een verwijderd record kan worden hersteld met zijn rechten, categorieën en bestanden.</aboutDeleted>
    <noneDeleted>Er zijn geen verwijderde records te tonen</noneDeleted>
  </history>
  <fileChange>
    <added>Bestand toegevoegd: {0}</added>
    <removed>Bestand verwijderd: {0}</removed>
  </fileChange>
  <bulk>
    <none>Er is niets geselecteerd</none>
    <how>Vink records aan in uw lijst of in zoekresultaten om ze samen te exporteren, te delen of te verwijderen.</how>
    <clear>Selectie wissen</clear>
    <drop>Uit de selectie halen</drop>
    <actions>Voor allemaal</actions>
    <export>Exporteren</export>
    <include>Inhoud</include>
    <download>Downloaden als MEF</download>
    <mode>Wat te doen</mode>
    <owner>Eigenaar</owner>
    <giveTo>Records overdragen aan</giveTo>
    <apply>Toepassen</apply>
    <askApply>Deze wijziging toepassen op de selectie ({0})?</askApply>
    <delete>Geselecteerde records verwijderen</delete>
    <askDelete>{0} verwijderen? Verwijderde records kunnen worden hersteld.</askDelete>
    <skipped>Records die ongewijzigd bleven omdat u het recht mist: {0}.</skipped>
  </bulk>
  <mode>
    <add>Aangevinkte toevoegen</add>
    <remove>Aangevinkte weghalen</remove>
    <replace>Precies het aangevinkte instellen</replace>
  </mode>
  <mefFormat>
    <full>Records met al hun bestanden</full>
    <partial>Records met hun openbare bestanden</partial>
    <simple>Alleen de records</simple>
  </mefFormat>
  <done>
    <unchanged>Er is niets gewijzigd, dus er is geen nieuwe versie gemaakt.</unchanged>
    <fitted>Uw wijzigingen zijn opgeslagen. Sommige waarden zijn aangepast aan wat de standaard toelaat; kijk ze na.</fitted>
    <trimmed>Uw wijzigingen zijn opgeslagen. Gegevens die het formulier niet toont, zoals een link of een vertaling, zijn met een gewijzigde of verwijderde waarde verdwenen. De geschiedenis bewaart ze.</trimmed>
    <recordCreated>Het record is aangemaakt. Het is nog niet openbaar.</recordCreated>
    <recordDeleted>Het record is verwijderd.</recordDeleted>
    <recordRestored>Het record is hersteld.</recordRestored>
    <versionRestored>Versie {0} is hersteld als nieuwe versie.</versionRestored>
    <templatesLoaded>Toegevoegde sjablonen: {0}.</templatesLoaded>
    <filesAdded>Toegevoegde bestanden: {0}.</filesAdded>
    <fileRemoved>Het bestand is verwijderd.</fileRemoved>
    <thumbnailSet>De miniatuur is opgeslagen.</thumbnailSet>
    <thumbnailRemoved>De miniatuur is verwijderd.</thumbnailRemoved>
    <recordsChanged>Gewijzigde records: {0}.</recordsChanged>
    <recordsDeleted>Verwijderde records: {0}.</recordsDeleted>
  </done>
  <errors>
    <marked-fields>Er is niets opgeslagen. Verbeter de gemarkeerde velden en sla opnieuw op.</marked-fields>
    <file-taken>Het record heeft al een bestand met die naam. Vink vervangen aan en verzend het opnieuw.</file-taken>
    <selection-changed>Er is niets gedaan, omdat de selectie is gewijzigd. Kijk haar na en probeer het opnieuw.</selection-changed>
  </errors>
</strings>
