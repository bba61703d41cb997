<?xml version="1.0" encoding="UTF-8"?>
<eml:eml xmlns:eml="https://eml.ecoinformatics.org/eml-2.2.0" packageId="southerncoast.12.3" system="jeeves">
  <dataset>
    <title>Nest counts of Magellanic penguins on the Chubut coast, 2008 to 2023</title>
    <creator>
      <organizationName>Southern Coast Field Station</organizationName>
    </creator>
    <pubDate>2024-05-14</pubDate>
    <language>English</language>
    <abstract>
      <para>Active nests and fledged chicks in 120 fixed plots at six colonies, counted each October and January. The counts track how breeding success follows sea temperature and the distance to feeding grounds.</para>
    </abstract>
    <keywordSet>
      <keyword>seabirds</keyword>
      <keyword>population counts</keyword>
      <keyword>Spheniscus magellanicus</keyword>
      <keyword>Patagonia</keyword>
    </keywordSet>
    <intellectualRights>
      <para>Creative Commons Attribution 4.0</para>
    </intellectualRights>
    <distribution>
      <online>
        <onlineDescription>Counts by plot and season</onlineDescription>
        <url>https://southerncoast.example.org/data/nest-counts.csv</url>
      </online>
    </distribution>
    <coverage>
      <geographicCoverage>
        <geographicDescription>Coast of Chubut Province, Argentina</geographicDescription>
        <boundingCoordinates>
          <westBoundingCoordinate>-66.6</westBoundingCoordinate>
          <eastBoundingCoordinate>-63.5</eastBoundingCoordinate>
          <northBoundingCoordinate>-42.0</northBoundingCoordinate>
          <southBoundingCoordinate>-45.2</southBoundingCoordinate>
        </boundingCoordinates>
      </geographicCoverage>
      <temporalCoverage>
        <rangeOfDates>
          <beginDate>
            <calendarDate>2008-10-01</calendarDate>
          </beginDate>
          <endDate>
            <calendarDate>2023-01-31</calendarDate>
          </endDate>
        </rangeOfDates>
      </temporalCoverage>
    </coverage>
    <contact>
      <organizationName>Southern Coast Field Station</organizationName>
      <electronicMailAddress>data@southerncoast.example.org</electronicMailAddress>
    </contact>
    <methods>
      <methodStep>
        <description>
          <para>Two observers counted each circular plot of 100 square metres, and recounted it where they differed.</para>
        </description>
      </methodStep>
    </methods>
  </dataset>
</eml:eml>
