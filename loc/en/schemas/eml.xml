<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">mandatory</condition>
  <element name="ISBN" same="iso19139/ISBN"/>
  <element name="ISSN" same="iso19139/ISSN"/>
  <element name="abstract" same="iso19139/abstract"/>
  <element name="accuracy" same="iso19139/DQ_QuantitativeAttributeAccuracy"/>
  <element name="accuracyReport" condition="mandatory" same="iso19139/report"/>
  <element name="acknowledgements" same="iso19139/credit"/>
  <element name="additionalInfo" same="iso19139/supplementalInformation"/>
  <element name="address" same="iso19139/address"/>
  <element name="administrativeArea" same="iso19139/administrativeArea"/>
  <element name="alternateIdentifier" same="iso19139/identifier"/>
  <element name="altitudeMaximum" condition="mandatory" same="iso19139/maximumValue"/>
  <element name="altitudeMinimum" condition="mandatory" same="iso19139/minimumValue"/>
  <element name="altitudeUnits" condition="mandatory" same="iso19139/units"/>
  <element name="associatedParty" same="iso19139/citedResponsibleParty"/>
  <element name="attribute" same="iso19139/attributes"/>
  <element name="attributeAccuracyReport" condition="mandatory" same="iso19139/report"/>
  <element name="attributeDefinition" same="iso19139/definition"/>
  <element name="attributeName" same="iso19139/attributes"/>
  <element name="award" same="iso19139/sponsor"/>
  <element name="awardNumber" same="iso19139/sponsor"/>
  <element name="awardUrl" same="iso19139/linkage"/>
  <element name="beginDate" condition="mandatory" same="iso19139/beginPosition"/>
  <element name="bibtex" same="iso19139/citation"/>
  <element name="boundingAltitudes" same="iso19139/verticalElement"/>
  <element name="boundingCoordinates" same="iso19139/EX_GeographicBoundingBox"/>
  <element name="calendarDate" same="iso19139/date"/>
  <element name="cellGeometry" same="iso19139/cellGeometry"/>
  <element name="changeDate" condition="mandatory" same="dublin-core/modified"/>
  <element name="changeScope" condition="mandatory" same="iso19139/updateScope"/>
  <element name="characterEncoding" same="iso19139/characterSet"/>
  <element name="citation" same="iso19139/citation"/>
  <element name="city" same="iso19139/city"/>
  <element name="classificationSystem" condition="mandatory" same="iso19139/classificationSystem"/>
  <element name="code" condition="mandatory" same="iso19139/code"/>
  <element name="codeExplanation" condition="mandatory" same="iso19139/definition"/>
  <element name="collectionIdentifier" same="iso19139/identifier"/>
  <element name="collectionName" same="iso19139/name"/>
  <element name="comment" same="iso19139/maintenanceNote"/>
  <element name="compressionMethod" same="iso19139/fileDecompressionTechnique"/>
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
  <element name="datetime" same="iso19139/dateTime"/>
  <element name="definition" condition="mandatory" same="iso19139/definition"/>
  <element name="deliveryPoint" same="iso19139/deliveryPoint"/>
  <element name="dependency" same="iso19139/dependsOn"/>
  <element name="description" same="iso19139/description"/>
  <element name="descriptor" same="iso19139/description"/>
  <element name="descriptorValue" condition="mandatory" same="iso19139/value"/>
  <element name="distribution" same="iso19139/distributionInfo"/>
  <element name="eastBoundingCoordinate" condition="mandatory" same="iso19139/eastBoundLongitude"/>
  <element name="edition" same="iso19139/edition"/>
  <element name="electronicMailAddress" same="iso19139/electronicMailAddress"/>
  <element name="eml" same="iso19139/MD_Metadata"/>
  <element name="endDate" condition="mandatory" same="iso19139/endPosition"/>
  <element name="entityDescription" same="iso19139/description"/>
  <element name="entityName" condition="mandatory" same="iso19139/featureTypes"/>
  <element name="entityType" same="iso19139/type"/>
  <element name="externallyDefinedFormat" same="iso19139/resourceFormat"/>
  <element name="formatName" condition="mandatory" same="iso19139/resourceFormat"/>
  <element name="formatVersion" same="iso19139/version"/>
  <element name="funderIdentifier" same="iso19139/identifier"/>
  <element name="funderName" condition="mandatory" same="iso19139/sponsor"/>
  <element name="funding" same="iso19139/sponsor"/>
  <element name="gRing" same="iso19139/pos"/>
  <element name="gRingPoint" same="iso19139/Point"/>
  <element name="geographicCoverage" same="iso19139/geographicElement"/>
  <element name="geographicDescription" same="iso19139/EX_GeographicDescription"/>
  <element name="geometricObjectCount" same="iso19139/geometricObjectCount"/>
  <element name="geometry" same="iso19139/geometricObjectType"/>
  <element name="georeferenceInfo" same="iso19139/MD_Georeferenceable"/>
  <element name="hierarchyLevel" same="iso19139/hierarchyLevel"/>
  <element name="horizCoordSysName" same="iso19139/referenceSystemIdentifier"/>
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
  <element name="maintenance" same="iso19139/resourceMaintenance"/>
  <element name="maintenanceUpdateFrequency" same="iso19139/maintenanceAndUpdateFrequency"/>
  <element name="markdown" same="iso19139/CharacterString"/>
  <element name="maximum" same="iso19139/maximumValue"/>
  <element name="mediumDensity" same="iso19139/density"/>
  <element name="mediumFormat" same="iso19139/mediumFormat"/>
  <element name="mediumName" condition="mandatory" same="iso19139/offLine"/>
  <element name="mediumNote" same="iso19139/maintenanceNote"/>
  <element name="metadataProvider" same="iso19139/MD_Metadata/contact"/>
  <element name="methodStep" condition="mandatory" same="iso19139/processStep"/>
  <element name="minimum" same="iso19139/minimumValue"/>
  <element name="nonNumericDomain" condition="mandatory" same="iso19139/domainValue"/>
  <element name="northBoundingCoordinate" condition="mandatory" same="iso19139/northBoundLatitude"/>
  <element name="numberType" same="iso19139/valueType"/>
  <element name="numericDomain" condition="mandatory" same="iso19139/domainValue"/>
  <element name="objectName" same="iso19139/fileName"/>
  <element name="offline" same="iso19139/offLine"/>
  <element name="online" same="iso19139/onlineResource"/>
  <element name="onlineUrl" same="iso19139/linkage"/>
  <element name="organizationName" same="iso19139/organisationName"/>
  <element name="pageRange" same="iso19139/page"/>
  <element name="para" same="iso19139/CharacterString"/>
  <element name="parentCollectionIdentifier" same="dublin-core/isPartOf"/>
  <element name="phone" same="iso19139/phone"/>
  <element name="pointInPixel" condition="mandatory" same="iso19139/pointInPixel"/>
  <element name="positionName" same="iso19139/positionName"/>
  <element name="postalCode" same="iso19139/postalCode"/>
  <element name="proceduralStep" same="iso19139/processStep"/>
  <element name="pubDate" same="dublin-core/issued"/>
  <element name="publisher" same="dublin-core/publisher"/>
  <element name="purpose" same="iso19139/purpose"/>
  <element name="rangeOfDates" same="iso19139/TimePeriod"/>
  <element name="references" condition="mandatory" same="dublin-core/references"/>
  <element name="researchTopic" same="dublin-core/subject"/>
  <element name="role" condition="mandatory" same="iso19139/role"/>
  <element name="series" same="iso19139/series"/>
  <element name="shortName" same="iso19139/shortName"/>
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
  <element name="studyType" same="iso19139/type"/>
  <element name="subStep" same="iso19139/processStep"/>
  <element name="temporalCoverage" same="iso19139/temporalElement"/>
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
  <element name="westBoundingCoordinate" condition="mandatory" same="iso19139/westBoundLongitude"/>
</labels>
