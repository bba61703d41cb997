<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">mandatory</condition>
  <element name="givenName" label="Given name">The person’s first or middle name</element>
  <element name="surName" condition="mandatory" label="Surname">The person’s family name</element>
  <element name="salutation" label="Form of address">A title such as Dr</element>
  <element name="access" label="Access rules">Who may read or change it</element>
  <element name="allow" label="Allow">A rule that grants a right</element>
  <element name="deny" label="Deny">A rule that withholds a right</element>
  <element name="principal" condition="mandatory" label="User or group">Whom the rule is about</element>
  <element name="permission" condition="mandatory" label="Permission">The right, such as read or write</element>
  <element name="dataTable" label="Data table">Data in rows and columns</element>
  <element name="otherEntity" label="Other data">A file that is no table, grid or vector layer</element>
  <element name="physical" label="File">How the data is stored</element>
  <element name="authentication" label="Checksum">A value that shows the file is unchanged</element>
  <element name="inline" label="Embedded data">Data held in the record itself</element>
  <element name="textFormat" label="Text layout">How the text file is divided into fields</element>
  <element name="attributeOrientation" condition="mandatory" label="Orientation">Whether attributes run in columns or in rows</element>
  <element name="fieldDelimiter" condition="mandatory" label="Field separator">The character between two values</element>
  <element name="recordDelimiter" label="Line ending">The characters that end a row</element>
  <element name="quoteCharacter" label="Quote character">The character that encloses a value</element>
  <element name="numHeaderLines" label="Header lines">How many lines come before the data</element>
  <element name="numFooterLines" label="Footer lines">How many lines come after the data</element>
  <element name="numPhysicalLinesPerRecord" label="Lines per row">How many lines one row takes</element>
  <element name="numberOfRecords" label="Number of rows">How many rows of data there are</element>
  <element name="caseSensitive" label="Case sensitive">Whether capitals make a difference</element>
  <element name="attributeLabel" label="Label">A name for people to read</element>
  <element name="measurementScale" label="Measurement scale">How the values can be compared</element>
  <element name="nominal" label="Nominal">Categories without an order</element>
  <element name="ordinal" label="Ordinal">Categories in an order</element>
  <element name="interval" label="Interval">Numbers in equal steps, with no true zero</element>
  <element name="ratio" label="Ratio">Numbers with a true zero</element>
  <element name="precision" label="Precision">How finely the values are given</element>
  <element name="formatString" condition="mandatory" label="Pattern">The form that every value follows</element>
  <element name="missingValueCode" label="Missing value">What is written where there is no value</element>
  <element name="project" label="Project">The research that the data comes from</element>
  <element name="studyAreaDescription" label="Study area">The place where the research was done</element>
  <element name="designDescription" label="Study design">How the research was planned</element>
  <element name="sampling" label="Sampling">How samples were chosen and taken</element>
  <element name="qualityControl" label="Quality control">What was done to find and mend errors</element>
  <element name="protocol" label="Protocol">A set procedure for doing the work</element>
  <element name="section" label="Section">A part of a longer text</element>
  <element name="itemizedlist" label="List">Several points, one after another</element>
  <element name="listitem" condition="mandatory" label="Item">One point of a list</element>
  <element name="introduction" label="Introduction">What to know before using the data</element>
  <element name="annotation" label="Annotation">A statement in the terms of an ontology</element>
  <element name="propertyURI" condition="mandatory" label="Property">The relation that is stated</element>
  <element name="valueURI" condition="mandatory" label="Term">The concept that is pointed to</element>
  <element name="describes" label="Describes">The part of the record that this is about</element>
  <element name="article" label="Article">A paper in a journal</element>
  <element name="journal" condition="mandatory" label="Journal">The periodical that it appeared in</element>
  <element name="volume" label="Volume">The volume that it appeared in</element>
  <element name="book" label="Book">A book or a part of one</element>
  <element name="thesis" label="Thesis">A work written for a degree</element>
  <element name="implementation" label="Implementation">One build of the software</element>
  <element name="programmingLanguage" label="Programming language">What the software is written in</element>
  <element name="changeHistory" label="Change history">What has been changed, and when</element>
  <element name="oldValue" condition="mandatory" label="Earlier value">What it was before the change</element>
  <element name="numberOfBands" label="Number of bands">How many layers of values the grid has</element>
  <element name="rasterOrigin" label="Grid origin">The corner where the first cell lies</element>
  <element name="collection" label="Collection">The specimens that the data is about</element>
  <element name="constraint" label="Constraint">A rule that the table’s values obey</element>
  <element name="primaryKey" label="Primary key">The columns that tell rows apart</element>
  <element name="foreignKey" label="Foreign key">The columns that point into another table</element>
  <element name="ISBN" same="iso19139/ISBN"/>
  <element name="ISSN" same="iso19139/ISSN"/>
  <element name="abstract" same="iso19139/abstract"/>
  <element name="accuracy" same="iso19139/DQ_QuantitativeAttributeAccuracy"/>
  <element name="accuracyReport" condition="mandatory" same="iso19139/report"/>
  <element name="acknowledgements" same="iso19139/credit"/>
  <element name="additionalInfo" same="iso19139/supplementalInformation"/>
  <element name="additionalMetadata" same="fgdc-std/metainfo"/>
  <element name="address" same="iso19139/address"/>
  <element name="administrativeArea" same="iso19139/administrativeArea"/>
  <element name="alternateIdentifier" same="iso19139/identifier"/>
  <element name="altitudeMaximum" condition="mandatory" same="iso19139/maximumValue"/>
  <element name="altitudeMinimum" condition="mandatory" same="iso19139/minimumValue"/>
  <element name="altitudeUnits" condition="mandatory" same="iso19139/units"/>
  <element name="annotations" same="eml/annotation"/>
  <element name="associatedParty" same="iso19139/citedResponsibleParty"/>
  <element name="attribute" same="iso19139/attributes"/>
  <element name="attributeAccuracyReport" condition="mandatory" same="iso19139/report"/>
  <element name="attributeDefinition" same="iso19139/definition"/>
  <element name="attributeList" same="fgdc-std/eainfo"/>
  <element name="attributeName" same="iso19139/attributes"/>
  <element name="award" same="iso19139/sponsor"/>
  <element name="awardNumber" same="iso19139/sponsor"/>
  <element name="awardUrl" same="iso19139/linkage"/>
  <element name="beginDate" condition="mandatory" same="iso19139/beginPosition"/>
  <element name="beginRange" same="iso19139/minimumValue"/>
  <element name="bibliography" same="iso19139/citation"/>
  <element name="bibtex" same="iso19139/citation"/>
  <element name="boundingAltitudes" same="iso19139/verticalElement"/>
  <element name="boundingCoordinates" same="iso19139/EX_GeographicBoundingBox"/>
  <element name="bounds" same="fgdc-std/rdom"/>
  <element name="calendarDate" same="iso19139/date"/>
  <element name="cellGeometry" same="iso19139/cellGeometry"/>
  <element name="cellSizeXDirection" same="fgdc-std/absres"/>
  <element name="cellSizeYDirection" same="fgdc-std/ordres"/>
  <element name="changeDate" condition="mandatory" same="dublin-core/modified"/>
  <element name="changeScope" condition="mandatory" same="iso19139/updateScope"/>
  <element name="chapter" same="eml/book"/>
  <element name="characterEncoding" same="iso19139/characterSet"/>
  <element name="citation" same="iso19139/citation"/>
  <element name="city" same="iso19139/city"/>
  <element name="classificationSystem" condition="mandatory" same="iso19139/classificationSystem"/>
  <element name="code" condition="mandatory" same="iso19139/code"/>
  <element name="codeDefinition" same="fgdc-std/edom"/>
  <element name="codeExplanation" condition="mandatory" same="iso19139/definition"/>
  <element name="codesetName" condition="mandatory" same="fgdc-std/codesetd"/>
  <element name="collectionIdentifier" same="iso19139/identifier"/>
  <element name="collectionName" same="iso19139/name"/>
  <element name="columns" same="fgdc-std/colcount"/>
  <element name="comment" same="iso19139/maintenanceNote"/>
  <element name="commonName" same="fgdc-std/common"/>
  <element name="compressionMethod" same="iso19139/fileDecompressionTechnique"/>
  <element name="connection" same="fgdc-std/computer"/>
  <element name="contact" same="iso19139/contact"/>
  <element name="corner" condition="mandatory" same="iso19139/cornerPoints"/>
  <element name="cornerPoint" same="iso19139/cornerPoints"/>
  <element name="country" same="iso19139/country"/>
  <element name="coverage" same="iso19139/extent"/>
  <element name="creator" condition="mandatory" same="dublin-core/creator"/>
  <element name="customUnit" same="iso19139/units"/>
  <element name="dataFormat" same="iso19139/resourceFormat"/>
  <element name="dataSource" same="iso19139/source"/>
  <element name="dataset" same="iso19139/dataset"/>
  <element name="datasetGPolygon" same="iso19139/EX_BoundingPolygon"/>
  <element name="datasetGPolygonExclusionGRing" same="iso19139/interior"/>
  <element name="datasetGPolygonOuterGRing" condition="mandatory" same="iso19139/exterior"/>
  <element name="dateStamp" same="iso19139/dateStamp"/>
  <element name="dateTime" same="iso19139/dateTime"/>
  <element name="dateTimeDomain" same="iso19139/domainValue"/>
  <element name="dateTimePrecision" same="eml/precision"/>
  <element name="datetime" same="iso19139/dateTime"/>
  <element name="definition" condition="mandatory" same="iso19139/definition"/>
  <element name="deliveryPoint" same="iso19139/deliveryPoint"/>
  <element name="dependency" same="iso19139/dependsOn"/>
  <element name="description" same="iso19139/description"/>
  <element name="descriptor" same="iso19139/description"/>
  <element name="descriptorValue" condition="mandatory" same="iso19139/value"/>
  <element name="distribution" same="iso19139/distributionInfo"/>
  <element name="eastBoundingCoordinate" condition="mandatory" same="iso19139/eastBoundLongitude"/>
  <element name="editedBook" same="eml/book"/>
  <element name="edition" same="iso19139/edition"/>
  <element name="electronicMailAddress" same="iso19139/electronicMailAddress"/>
  <element name="eml" same="iso19139/MD_Metadata"/>
  <element name="emphasis" same="iso19139/CharacterString"/>
  <element name="encodingMethod" same="fgdc-std/plance"/>
  <element name="endDate" condition="mandatory" same="iso19139/endPosition"/>
  <element name="endRange" same="iso19139/maximumValue"/>
  <element name="entityDescription" same="iso19139/description"/>
  <element name="entityName" condition="mandatory" same="iso19139/featureTypes"/>
  <element name="entityType" same="iso19139/type"/>
  <element name="enumeratedDomain" same="fgdc-std/edom"/>
  <element name="externalCodeSet" same="fgdc-std/codesetd"/>
  <element name="externallyDefinedFormat" same="iso19139/resourceFormat"/>
  <element name="formatName" condition="mandatory" same="iso19139/resourceFormat"/>
  <element name="formatVersion" same="iso19139/version"/>
  <element name="funderIdentifier" same="iso19139/identifier"/>
  <element name="funderName" condition="mandatory" same="iso19139/sponsor"/>
  <element name="funding" same="iso19139/sponsor"/>
  <element name="gRing" same="iso19139/pos"/>
  <element name="gRingLatitude" condition="mandatory" same="fgdc-std/gringlat"/>
  <element name="gRingLongitude" condition="mandatory" same="fgdc-std/gringlon"/>
  <element name="gRingPoint" same="iso19139/Point"/>
  <element name="generalTaxonomicCoverage" same="fgdc-std/taxonomy"/>
  <element name="geographicCoverage" same="iso19139/geographicElement"/>
  <element name="geographicDescription" same="iso19139/EX_GeographicDescription"/>
  <element name="geometricObjectCount" same="iso19139/geometricObjectCount"/>
  <element name="geometry" same="iso19139/geometricObjectType"/>
  <element name="georeferenceInfo" same="iso19139/MD_Georeferenceable"/>
  <element name="gettingStarted" same="eml/introduction"/>
  <element name="hierarchyLevel" same="iso19139/hierarchyLevel"/>
  <element name="horizCoordSysName" same="iso19139/referenceSystemIdentifier"/>
  <element name="horizontalAccuracy" same="fgdc-std/horizpa"/>
  <element name="identifier" same="iso19139/identifier"/>
  <element name="individualName" same="iso19139/individualName"/>
  <element name="instrumentation" same="iso19139/instrument"/>
  <element name="intellectualRights" same="dublin-core/rights"/>
  <element name="issue" same="iso19139/issueIdentification"/>
  <element name="keyword" condition="mandatory" same="iso19139/keyword"/>
  <element name="keywordSet" same="iso19139/descriptiveKeywords"/>
  <element name="keywordThesaurus" same="iso19139/thesaurusName"/>
  <element name="language" same="iso19139/language"/>
  <element name="licenseName" condition="mandatory" same="dublin-core/license"/>
  <element name="licenseURL" same="iso19139/linkage"/>
  <element name="licensed" same="dublin-core/license"/>
  <element name="literalLayout" same="iso19139/CharacterString"/>
  <element name="literatureCited" same="iso19139/citation"/>
  <element name="logoUrl" same="iso19139/graphicOverview"/>
  <element name="maintenance" same="iso19139/resourceMaintenance"/>
  <element name="maintenanceUpdateFrequency" same="iso19139/maintenanceAndUpdateFrequency"/>
  <element name="markdown" same="iso19139/CharacterString"/>
  <element name="maximum" same="iso19139/maximumValue"/>
  <element name="mediumDensity" same="iso19139/density"/>
  <element name="mediumFormat" same="iso19139/mediumFormat"/>
  <element name="mediumName" condition="mandatory" same="iso19139/offLine"/>
  <element name="mediumNote" same="iso19139/maintenanceNote"/>
  <element name="metadata" condition="mandatory" same="fgdc-std/metainfo"/>
  <element name="metadataProvider" same="iso19139/MD_Metadata/contact"/>
  <element name="method" same="fgdc-std/method"/>
  <element name="methodStep" condition="mandatory" same="iso19139/processStep"/>
  <element name="methods" same="fgdc-std/method"/>
  <element name="minimum" same="iso19139/minimumValue"/>
  <element name="nonNumericDomain" condition="mandatory" same="iso19139/domainValue"/>
  <element name="northBoundingCoordinate" condition="mandatory" same="iso19139/northBoundLatitude"/>
  <element name="numberType" same="iso19139/valueType"/>
  <element name="numericDomain" condition="mandatory" same="iso19139/domainValue"/>
  <element name="objectName" same="iso19139/fileName"/>
  <element name="offline" same="iso19139/offLine"/>
  <element name="online" same="iso19139/onlineResource"/>
  <element name="onlineUrl" same="iso19139/linkage"/>
  <element name="operatingSystem" same="iso19139/environmentDescription"/>
  <element name="orderedlist" same="eml/itemizedlist"/>
  <element name="organizationName" same="iso19139/organisationName"/>
  <element name="pageRange" same="iso19139/page"/>
  <element name="para" same="iso19139/CharacterString"/>
  <element name="parentCollectionIdentifier" same="dublin-core/isPartOf"/>
  <element name="pattern" same="eml/formatString"/>
  <element name="personnel" same="iso19139/citedResponsibleParty"/>
  <element name="phone" same="iso19139/phone"/>
  <element name="physicalLineDelimiter" same="eml/recordDelimiter"/>
  <element name="pointInPixel" condition="mandatory" same="iso19139/pointInPixel"/>
  <element name="positionName" same="iso19139/positionName"/>
  <element name="postalCode" same="iso19139/postalCode"/>
  <element name="proceduralStep" same="iso19139/processStep"/>
  <element name="pubDate" same="dublin-core/issued"/>
  <element name="publicationPlace" same="fgdc-std/pubplace"/>
  <element name="publisher" same="dublin-core/publisher"/>
  <element name="purpose" same="iso19139/purpose"/>
  <element name="rangeOfDates" same="iso19139/TimePeriod"/>
  <element name="referencePublication" same="iso19139/citation"/>
  <element name="references" condition="mandatory" same="dublin-core/references"/>
  <element name="relatedProject" same="eml/project"/>
  <element name="researchTopic" same="dublin-core/subject"/>
  <element name="resourceLogoUrl" same="iso19139/graphicOverview"/>
  <element name="role" condition="mandatory" same="iso19139/role"/>
  <element name="rows" same="fgdc-std/rowcount"/>
  <element name="samplingDescription" condition="mandatory" same="eml/sampling"/>
  <element name="series" same="iso19139/series"/>
  <element name="shortName" same="iso19139/shortName"/>
  <element name="simpleDelimited" same="eml/textFormat"/>
  <element name="singleDateTime" same="iso19139/date"/>
  <element name="size" same="dublin-core/extent"/>
  <element name="software" same="iso19139/softwareReference"/>
  <element name="source" same="iso19139/source"/>
  <element name="southBoundingCoordinate" condition="mandatory" same="iso19139/southBoundLatitude"/>
  <element name="spatialRaster" same="iso19139/MD_GridSpatialRepresentation"/>
  <element name="spatialReference" same="iso19139/referenceSystemInfo"/>
  <element name="spatialVector" same="iso19139/MD_VectorSpatialRepresentation"/>
  <element name="standardUnit" same="iso19139/units"/>
  <element name="status" same="iso19139/status"/>
  <element name="storageType" same="iso19139/valueType"/>
  <element name="studyExtent" condition="mandatory" same="iso19139/extent"/>
  <element name="studyType" same="iso19139/type"/>
  <element name="subStep" same="iso19139/processStep"/>
  <element name="taxonRankName" same="fgdc-std/taxonrn"/>
  <element name="taxonRankValue" same="fgdc-std/taxonrv"/>
  <element name="taxonomicClassification" same="fgdc-std/taxoncl"/>
  <element name="taxonomicCoverage" same="fgdc-std/taxonomy"/>
  <element name="taxonomicSystem" same="fgdc-std/taxonomy"/>
  <element name="temporalCoverage" same="iso19139/temporalElement"/>
  <element name="textDomain" same="fgdc-std/udom"/>
  <element name="time" same="fgdc-std/time"/>
  <element name="title" same="iso19139/title"/>
  <element name="topologyLevel" same="iso19139/topologyLevel"/>
  <element name="totalPages" same="iso19139/page"/>
  <element name="unit" condition="mandatory" same="iso19139/units"/>
  <element name="unitList" same="iso19139/units"/>
  <element name="url" same="iso19139/linkage"/>
  <element name="usageCitation" same="iso19139/resourceSpecificUsage"/>
  <element name="userId" same="iso19139/identifier"/>
  <element name="value" same="iso19139/value"/>
  <element name="version" same="iso19139/version"/>
  <element name="vertCoordSys" same="iso19139/verticalCRS"/>
  <element name="verticalAccuracy" same="fgdc-std/vertacc"/>
  <element name="verticals" same="fgdc-std/vrtcount"/>
  <element name="westBoundingCoordinate" condition="mandatory" same="iso19139/westBoundLongitude"/>
  <element name="xCoordinate" condition="mandatory" same="iso19139/pos"/>
  <element name="yCoordinate" condition="mandatory" same="iso19139/pos"/>
</labels>
