<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <harvesting>
    <add>Bron toevoegen</add>
    <none>Nog geen bronnen</none>
    <source>Bron</source>
    <all>Alles kiezen</all>
    <chosen>Met de selectie:</chosen>
    <lastRun>Laatste run</lastRun>
    <schedule>Planning</schedule>
    <active>Actief</active>
    <inactive>Inactief</inactive>
    <run>Nu uitvoeren</run>
    <dryRun>Proefrun</dryRun>
    <dryRunHelp>Een proefrun wijzigt niets. Hij toont wat een echte run zou doen.</dryRunHelp>
    <stop>Stoppen</stop>
    <activate>Activeren</activate>
    <deactivate>Deactiveren</deactivate>
    <refresh>Vernieuwen</refresh>
    <never>Nog niet uitgevoerd</never>
    <neverHelp>Voer de bron nu uit, of activeer de planning.</neverHelp>
    <utc>{0} UTC</utc>
    <progress>{0} tot nu toe</progress>
    <progressOf>{0} van {1}</progressOf>
    <failed>De run is mislukt.</failed>
    <attention>Bronnen die aandacht vragen</attention>
    <removeChosen>De gekozen bronnen met al hun records en verslagen verwijderen?</removeChosen>
    <removeOne>‘{0}’ met de verslagen en records ({1}) verwijderen?</removeOne>
    <held>Verwijderingen die op u wachten: {0}</held>
    <heldHelp>De bron vermeldt deze records niet meer, misschien door een storing. Ze blijven tot u bevestigt.</heldHelp>
    <heldList>Welke records</heldList>
    <confirm>Verwijderingen bevestigen</confirm>
    <confirmQuestion>Deze records ({0}) verwijderen? Ze zijn later te herstellen.</confirmQuestion>
    <report>Verslag van de run</report>
    <chart>Records per run</chart>
    <runs>Eerdere runs</runs>
    <began>Gestart</began>
    <result>Resultaat</result>
    <csv>Downloaden als CSV</csv>
    <removedRecords>Verwijderde records</removedRecords>
    <noneRemoved>Deze bron heeft geen verwijderde records.</noneRemoved>
    <local>Herstellen als eigen records</local>
    <localHelp>Anders horen ze weer bij de bron en volgen ze die.</localHelp>
    <restoreChosen>Selectie herstellen</restoreChosen>
    <restoreAll>Alles herstellen</restoreAll>
  </harvesting>
  <status>
    <queued>Wacht</queued>
    <running>Bezig</running>
    <ok>Geslaagd</ok>
    <partial>Deels mislukt</partial>
    <held>Te bevestigen</held>
    <failed>Mislukt</failed>
    <stopped>Gestopt</stopped>
    <interrupted>Onderbroken</interrupted>
  </status>
  <outcome>
    <total>Gevonden</total>
    <added>Toegevoegd</added>
    <updated>Bijgewerkt</updated>
    <unchanged>Ongewijzigd</unchanged>
    <removed>Verwijderd</removed>
    <failures>Fouten</failures>
    <unknownSchema>Onbekende standaard</unknownSchema>
    <unretrievable>Niet opgehaald</unretrievable>
    <badFormat>Onleesbaar</badFormat>
    <doesNotValidate>Ongeldig</doesNotValidate>
    <duplicate>Dubbel</duplicate>
    <skipped>Overgeslagen</skipped>
    <held>Aangehouden</held>
    <warning>Waarschuwing</warning>
  </outcome>
  <done>
    <activated>Geactiveerde bronnen: {0}.</activated>
    <deactivated>Gedeactiveerde bronnen: {0}.</deactivated>
    <started>Gestarte runs: {0}.</started>
    <stopped>Gestopte runs: {0}.</stopped>
    <sourcesRemoved>Verwijderde bronnen: {0}.</sourcesRemoved>
    <confirmed>Verwijderde records: {0}.</confirmed>
    <restored>Herstelde records: {0}.</restored>
    <notRestored>Alles is hersteld, behalve deze ({0}). Herstel er één om te zien waarom.</notRestored>
    <noneChosen>Kies eerst minstens één bron.</noneChosen>
  </done>
</strings>
