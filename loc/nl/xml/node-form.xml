<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <node>
    <paste>Plak het adres van de bron</paste>
    <pasteHelp>Een catalogus, dienst, webmap of map op deze server. Het type wordt herkend.</pasteHelp>
    <recognise>Doorgaan</recognise>
    <chooseType>Of kies het type</chooseType>
    <recognised>Herkend als: {0}. Controleer het formulier en sla op.</recognised>
    <source>Bron</source>
    <options>Opties</options>
    <searches>Wat te harvesten</searches>
    <searchesHelp>De resultaten van alle zoekopdrachten worden opgehaald. Een lege vindt alles.</searchesHelp>
    <search>Zoekopdracht {0}</search>
    <addSearch>Zoekopdracht toevoegen</addSearch>
    <dropSearch>Deze zoekopdracht weghalen</dropSearch>
    <privileges>Rechten</privileges>
    <privilegesHelp>Wat elke groep met de opgehaalde records mag doen.</privilegesHelp>
    <group>Groep</group>
    <policies>Groepen van de bron</policies>
    <policiesHelp>Neem de rechten van een externe groep over. De groep ‘all’ is het publiek. Een lege naam schrapt de regel.</policiesHelp>
    <remoteGroup>Externe groep</remoteGroup>
    <policy>Regel</policy>
    <addPolicy>Nog een groep</addPolicy>
    <categories>Categorieën</categories>
    <noStylesheet>Geen</noStylesheet>
    <saveAndRun>Opslaan en uitvoeren</saveAndRun>
    <test>Verbinding testen</test>
    <tested>De verbinding werkt. Er is nog niets opgeslagen.</tested>
    <expected>Records in de bron: {0}.</expected>
  </node>
  <operation>
    <view>Bekijken</view>
    <dynamic>Interactieve kaart</dynamic>
    <featured>Uitgelicht</featured>
  </operation>
  <policy>
    <copy>Overnemen als de groep hier bestaat</copy>
    <createAndCopy>Groep aanmaken en overnemen</createAndCopy>
    <copyToIntranet>Overnemen naar intranet (alleen ‘all’)</copyToIntranet>
  </policy>
  <unit>
    <days>dagen</days>
    <weeks>weken</weeks>
    <months>maanden</months>
  </unit>
  <label>
    <site.name>Naam</site.name>
    <site.url>Adres</site.url>
    <site.icon>Logo</site.icon>
    <site.useAccount>De bron vraagt om inloggen</site.useAccount>
    <site.useAccount.username>Gebruikersnaam</site.useAccount.username>
    <site.useAccount.password>Wachtwoord</site.useAccount.password>
    <options.every>Minuten tussen runs</options.every>
    <options.oneRunOnly>Slechts één keer uitvoeren</options.oneRunOnly>
    <options.keepActive>Actief blijven na een fout</options.keepActive>
    <options.validate>Alleen geldige records opnemen</options.validate>
    <content.importxslt>Conversie</content.importxslt>
  </label>
  <help>
    <site.name>Bezoekers zien die bij de records.</site.name>
    <options.every>Zolang de bron actief is. Een dag is 1440.</options.every>
    <content.importxslt>Een stylesheet waar elk record doorheen gaat.</content.importxslt>
  </help>
</strings>
