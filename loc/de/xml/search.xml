<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <box>
    <label>Katalog durchsuchen</label>
    <hint>Thema, Ort, Organisation…</hint>
    <suggestions>Vorschläge</suggestions>
  </box>
  <home>
    <title>Karten, Daten und Dienste finden</title>
    <browseOne>{0} Datensatz ansehen</browseOne>
    <browse>Alle {0} Datensätze durchstöbern</browse>
    <featured>Hervorgehoben</featured>
    <latest>Neueste Datensätze</latest>
    <more>Mehr anzeigen</more>
    <categories>Kategorien</categories>
    <sources>Quellen</sources>
    <keywords>Häufige Schlagwörter</keywords>
    <empty>Noch ist nichts veröffentlicht</empty>
    <emptyHelp>Datensätze erscheinen hier, sobald sie importiert oder geerntet und freigegeben sind.</emptyHelp>
  </home>
  <results>
    <one>{0} Datensatz</one>
    <many>{0} Datensätze</many>
    <none>Kein Datensatz passt zu dieser Suche</none>
    <noneHelp>Versuchen Sie weniger oder allgemeinere Wörter, oder entfernen Sie einen Filter.</noneHelp>
    <didYouMean>Meinten Sie:</didYouMean>
    <sort>Sortieren nach</sort>
    <apply>Anwenden</apply>
    <csv>Ergebnisse als CSV herunterladen</csv>
    <rss>Dieser Suche per RSS folgen</rss>
    <filters>Filter und Karte</filters>
    <unfilter>Diesen Filter entfernen</unfilter>
    <clear>Alle entfernen</clear>
    <more>Mehr</more>
    <region>Region</region>
    <anywhere>Überall</anywhere>
    <options>Ort und Zeit</options>
    <boxHelp>West, Süd, Ost, Nord, in Grad</boxHelp>
    <dateHelp>Ein Jahr oder ein Tag wie 2020-01-31</dateHelp>
  </results>
  <orders>
    <relevance>Relevanz</relevance>
    <changeDate>Neueste</changeDate>
    <title>Titel</title>
    <popularity>Meistgesehen</popularity>
    <rating>Bestbewertet</rating>
  </orders>
  <relations>
    <overlaps>Berührt das Gebiet</overlaps>
    <within>Liegt im Gebiet</within>
    <encloses>Deckt das Gebiet ab</encloses>
  </relations>
  <filters>
    <keyword>Schlagwort</keyword>
    <orgName>Organisation</orgName>
    <type>Typ</type>
    <format>Format</format>
    <siteId>Quelle</siteId>
    <category>Kategorie</category>
    <year>Jahr</year>
    <region>Region</region>
    <bbox>Gebiet</bbox>
    <relation>Ausdehnung des Datensatzes</relation>
    <extFrom>Zeitraum ab</extFrom>
    <extTo>Zeitraum bis</extTo>
    <parentUuid>Teil von</parentUuid>
    <operatesOn>Stellt bereit</operatesOn>
    <featured>Hervorgehoben</featured>
    <westBL>West</westBL>
    <southBL>Süd</southBL>
    <eastBL>Ost</eastBL>
    <northBL>Nord</northBL>
    <title>Titel</title>
    <abstract>Zusammenfassung</abstract>
    <phrase>Wortfolge</phrase>
    <themekey>Schlagwort</themekey>
    <dateFrom>Geändert ab</dateFrom>
    <dateTo>Geändert bis</dateTo>
  </filters>
  <selection>
    <select>{0} auswählen</select>
    <open>Auswahl</open>
    <all>Alle auswählen</all>
    <none>Auswahl aufheben</none>
    <failed>Die Auswahl konnte nicht geändert werden. Laden Sie die Seite neu und versuchen Sie es erneut.</failed>
  </selection>
</strings>
