<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <box>
    <label>Zoeken in de catalogus</label>
    <hint>Een onderwerp, plaats, organisatie…</hint>
    <suggestions>Suggesties</suggestions>
  </box>
  <home>
    <title>Vind kaarten, data en diensten</title>
    <browseOne>Bekijk {0} record</browseOne>
    <browse>Blader door alle {0} records</browse>
    <featured>Uitgelicht</featured>
    <latest>Nieuwste records</latest>
    <more>Meer bekijken</more>
    <categories>Categorieën</categories>
    <sources>Bronnen</sources>
    <keywords>Veelgebruikte trefwoorden</keywords>
    <empty>Er is nog niets gepubliceerd</empty>
    <emptyHelp>Records verschijnen hier zodra ze zijn geïmporteerd of geharvest, en openbaar zijn gemaakt.</emptyHelp>
  </home>
  <results>
    <one>{0} record</one>
    <many>{0} records</many>
    <none>Geen enkel record past bij deze zoekopdracht</none>
    <noneHelp>Probeer minder of algemenere woorden, of verwijder een filter.</noneHelp>
    <didYouMean>Bedoelde u:</didYouMean>
    <sort>Sorteren op</sort>
    <apply>Toepassen</apply>
    <csv>De resultaten downloaden als CSV</csv>
    <rss>Deze zoekopdracht volgen via RSS</rss>
    <filters>Filters en kaart</filters>
    <unfilter>Dit filter verwijderen</unfilter>
    <clear>Alles wissen</clear>
    <more>Meer</more>
    <region>Regio</region>
    <anywhere>Overal</anywhere>
    <options>Plaats en tijd</options>
    <boxHelp>West, zuid, oost, noord, in graden</boxHelp>
    <dateHelp>Een jaar, of een dag zoals 2020-01-31</dateHelp>
  </results>
  <orders>
    <relevance>Relevantie</relevance>
    <changeDate>Nieuwste</changeDate>
    <title>Titel</title>
    <popularity>Meest bekeken</popularity>
    <rating>Best beoordeeld</rating>
  </orders>
  <relations>
    <overlaps>Raakt het gebied</overlaps>
    <within>Ligt binnen het gebied</within>
    <encloses>Dekt het hele gebied</encloses>
  </relations>
  <filters>
    <keyword>Trefwoord</keyword>
    <orgName>Organisatie</orgName>
    <type>Type</type>
    <format>Formaat</format>
    <siteId>Bron</siteId>
    <category>Categorie</category>
    <year>Jaar</year>
    <region>Regio</region>
    <bbox>Gebied</bbox>
    <relation>De begrenzing van het record</relation>
    <extFrom>Periode vanaf</extFrom>
    <extTo>Periode tot</extTo>
    <parentUuid>Onderdeel van</parentUuid>
    <operatesOn>Ontsluit</operatesOn>
    <featured>Uitgelicht</featured>
    <westBL>West</westBL>
    <southBL>Zuid</southBL>
    <eastBL>Oost</eastBL>
    <northBL>Noord</northBL>
    <title>Titel</title>
    <abstract>Samenvatting</abstract>
    <phrase>Woordgroep</phrase>
    <themekey>Trefwoord</themekey>
    <dateFrom>Gewijzigd vanaf</dateFrom>
    <dateTo>Gewijzigd tot</dateTo>
  </filters>
  <selection>
    <select>{0} selecteren</select>
    <open>Selectie</open>
    <all>Alles selecteren</all>
    <none>Niets selecteren</none>
    <failed>De selectie kon niet worden gewijzigd. Laad de pagina opnieuw en probeer het nog eens.</failed>
  </selection>
</strings>
