<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <box>
    <label>Search the catalogue</label>
    <hint>A subject, a place, an organisation…</hint>
    <suggestions>Suggestions</suggestions>
  </box>
  <home>
    <title>Find maps, data and services</title>
    <browseOne>See the {0} record</browseOne>
    <browse>Browse all {0} records</browse>
    <featured>Featured</featured>
    <latest>Latest records</latest>
    <more>See more</more>
    <categories>Categories</categories>
    <sources>Sources</sources>
    <keywords>Common keywords</keywords>
    <empty>Nothing has been published yet</empty>
    <emptyHelp>Records appear here once they are imported or harvested, and made public.</emptyHelp>
  </home>
  <results>
    <one>{0} record</one>
    <many>{0} records</many>
    <none>No record matches this search</none>
    <noneHelp>Try fewer or more general words, or remove a filter.</noneHelp>
    <didYouMean>Did you mean:</didYouMean>
    <sort>Sort by</sort>
    <apply>Apply</apply>
    <csv>Download the results as CSV</csv>
    <rss>Follow this search by RSS</rss>
    <filters>Filters and map</filters>
    <unfilter>Remove this filter</unfilter>
    <clear>Clear all</clear>
    <more>More</more>
    <region>Region</region>
    <anywhere>Anywhere</anywhere>
    <options>Place and time</options>
    <boxHelp>West, south, east, north, in degrees</boxHelp>
    <dateHelp>A year, or a day such as 2020-01-31</dateHelp>
  </results>
  <orders>
    <relevance>Relevance</relevance>
    <changeDate>Newest</changeDate>
    <title>Title</title>
    <popularity>Most viewed</popularity>
    <rating>Best rated</rating>
  </orders>
  <relations>
    <overlaps>Touches the area</overlaps>
    <within>Lies within the area</within>
    <encloses>Covers the whole area</encloses>
  </relations>
  <filters>
    <keyword>Keyword</keyword>
    <orgName>Organisation</orgName>
    <type>Type</type>
    <format>Format</format>
    <siteId>Source</siteId>
    <category>Category</category>
    <year>Year</year>
    <region>Region</region>
    <bbox>Area</bbox>
    <relation>The record’s extent</relation>
    <extFrom>Period from</extFrom>
    <extTo>Period until</extTo>
    <parentUuid>Part of</parentUuid>
    <operatesOn>Serves</operatesOn>
    <featured>Featured</featured>
    <westBL>West</westBL>
    <southBL>South</southBL>
    <eastBL>East</eastBL>
    <northBL>North</northBL>
    <title>Title</title>
    <abstract>Abstract</abstract>
    <phrase>Phrase</phrase>
    <themekey>Keyword</themekey>
    <dateFrom>Changed from</dateFrom>
    <dateTo>Changed until</dateTo>
  </filters>
  <selection>
    <select>Select {0}</select>
    <open>Selection</open>
    <all>Select all</all>
    <none>Select none</none>
    <failed>The selection could not be changed. Reload the page and try again.</failed>
  </selection>
</strings>
