<?xml version="1.0" encoding="UTF-8"?>
<eml:eml xmlns:eml="https://eml.ecoinformatics.org/eml-2.2.0" packageId="template.1.1" system="jeeves">
  <dataset>
    <title>New data set (EML)</title>
    <creator>
      <organizationName>Unknown</organizationName>
    </creator>
    <abstract>
      <para>Say what was measured, where, when and how.</para>
    </abstract>
    <coverage>
      <geographicCoverage>
        <geographicDescription>Study area</geographicDescription>
        <boundingCoordinates>
          <westBoundingCoordinate>-180</westBoundingCoordinate>
          <eastBoundingCoordinate>180</eastBoundingCoordinate>
          <northBoundingCoordinate>90</northBoundingCoordinate>
          <southBoundingCoordinate>-90</southBoundingCoordinate>
        </boundingCoordinates>
      </geographicCoverage>
    </coverage>
    <contact>
      <organizationName>Unknown</organizationName>
    </contact>
  </dataset>
</eml:eml>
