<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels prefix="gmd">
  <condition name="dataset">mandatory for a dataset</condition>
  <condition name="mandatory">mandatory</condition>
  <condition name="one-name">mandatory unless another of person, organisation and position is given</condition>
  <condition name="other-restrictions">mandatory if an access or use constraint is otherRestrictions</condition>
  <element name="MD_Metadata" label="Metadata">The whole record that describes a resource</element>
  <element name="fileIdentifier" label="Record identifier">Tells this record apart from every other</element>
  <element name="language" prefix="gmd gmx" label="Language">The language that the resource is written in</element>
  <element name="language" context="MD_Metadata" label="Metadata language">The language that this record is written in</element>
  <element name="languageCode" condition="mandatory" label="Language code">The language, as an ISO 639 code</element>
  <element name="characterSet" prefix="gmd gmx" label="Character set">How the text is encoded</element>
  <element name="parentIdentifier" label="Parent record">The record that this one is a part of</element>
  <element name="hierarchyLevel" label="Resource type">What kind of thing is described</element>
  <element name="hierarchyLevelName" label="Resource type name">The kind of resource, in words</element>
  <element name="contact" context="MD_Metadata" condition="mandatory" label="Metadata contact">Who looks after this record</element>
  <element name="contact" label="Contact">Whom to ask about this</element>
  <element name="dateStamp" condition="mandatory" label="Record date">When this record was written or last changed</element>
  <element name="metadataStandardName" label="Metadata standard">The standard or profile that this record follows</element>
  <element name="metadataStandardVersion" label="Standard version">Which version of the standard is followed</element>
  <element name="dataSetURI" label="Dataset URI">The lasting address of the dataset</element>
  <element name="locale" prefix="gmd gmx" label="Other language">A further language in which texts are given</element>
  <element name="PT_Locale" label="Language and encoding">A language with its country and character set</element>
  <element name="PT_FreeText" label="Translation">The same text in another language</element>
  <element name="CharacterString" prefix="gco" label="Text">Words written freely</element>
  <element name="Decimal" prefix="gco" label="Number">A numeric value</element>
  <element name="Boolean" prefix="gco" label="Yes or no">Either true or false</element>
  <element name="value" condition="mandatory" label="Value">What was measured or recorded</element>
  <element name="spatialRepresentationInfo" label="Spatial representation">How the data models space</element>
  <element name="referenceSystemInfo" label="Reference system">The system in which positions are given</element>
  <element name="referenceSystemIdentifier" label="Reference system identifier">The system’s code or name, such as EPSG:4326</element>
  <element name="metadataExtensionInfo" label="Metadata extension">Elements added to the standard</element>
  <element name="identificationInfo" condition="mandatory" label="Identification">The basic facts about the resource</element>
  <element name="contentInfo" label="Content">What the data contains</element>
  <element name="distributionInfo" label="Distribution">How to obtain the resource</element>
  <element name="dataQualityInfo" label="Data quality">How far the data can be relied on</element>
  <element name="portrayalCatalogueInfo" label="Portrayal catalogue">The rules for drawing the data</element>
  <element name="metadataConstraints" label="Metadata constraints">Limits on seeing or using this record</element>
  <element name="applicationSchemaInfo" label="Application schema">The conceptual model of the data</element>
  <element name="schemaLanguage" condition="mandatory" label="Schema language">The notation that the model is written in</element>
  <element name="constraintLanguage" condition="mandatory" label="Constraint language">The notation for the model’s rules, such as OCL</element>
  <element name="schemaAscii" label="Schema file">The model as text, as a diagram or for a modelling tool</element>
  <element name="metadataMaintenance" label="Metadata maintenance">How this record is kept up to date</element>
  <element name="resourceMaintenance" label="Maintenance">How updates are made</element>
  <element name="maintenanceAndUpdateFrequency" condition="mandatory" label="Update frequency">How often changes are made</element>
  <element name="dateOfNextUpdate" label="Next update">When the next revision is due</element>
  <element name="updateScope" label="Update scope">Which parts an update touches</element>
  <element name="maintenanceNote" label="Note">Anything else worth knowing here</element>
  <element name="citation" prefix="gmd gmi" label="Citation">The details by which to refer to a work</element>
  <element name="title" condition="mandatory" label="Title">The name by which it is known</element>
  <element name="alternateTitle" label="Other title">A short, translated or earlier title</element>
  <element name="shortName" label="Short name">An abbreviation of the name</element>
  <element name="date" condition="mandatory" label="Date">The day, month or year of an event</element>
  <element name="dateTime" label="Date and time">The moment concerned</element>
  <element name="dateType" condition="mandatory" label="Date type">What happened on that date</element>
  <element name="edition" label="Edition">Which release of the work this is</element>
  <element name="editionDate" label="Edition date">When this edition came out</element>
  <element name="identifier" prefix="gmd gmi srv gml" label="Identifier">A value that names this and nothing else</element>
  <element name="code" condition="mandatory" label="Code">The value itself, within its set of codes</element>
  <element name="codeSpace" label="Code space">The register that the code belongs to</element>
  <element name="authority" label="Authority">Who issues the codes</element>
  <element name="version" label="Version">Which release is meant</element>
  <element name="name" prefix="gmd gmi gmx srv gml" label="Name">What it is called</element>
  <element name="description" prefix="gmd gmi srv gml" label="Description">An account in plain words</element>
  <element name="definition" prefix="gmd gmi" condition="mandatory" label="Definition">What exactly it means</element>
  <element name="citedResponsibleParty" label="Responsible party">A person or organisation with a part in this</element>
  <element name="presentationForm" label="Presentation form">Whether it is a map, a table, an image and so on</element>
  <element name="series" label="Series">The run of publications that it belongs to</element>
  <element name="issueIdentification" label="Issue">Its number in the series</element>
  <element name="page" label="Pages">The pages that it takes up</element>
  <element name="otherCitationDetails" label="Other citation details">Whatever else a citation needs</element>
  <element name="collectiveTitle" label="Collection title">The title of the set that it belongs to</element>
  <element name="ISBN" label="ISBN">The international number of a book</element>
  <element name="ISSN" label="ISSN">The international number of a periodical</element>
  <element name="individualName" condition="one-name" label="Person">The name of the individual</element>
  <element name="organisationName" condition="one-name" label="Organisation">The name of the institution or company</element>
  <element name="positionName" condition="one-name" label="Position">The job that the person holds</element>
  <element name="role" condition="mandatory" label="Role">What this party does for the resource</element>
  <element name="contactInfo" label="Contact details">How to get in touch</element>
  <element name="phone" label="Telephone">The number to call</element>
  <element name="facsimile" label="Fax">The number to send a fax to</element>
  <element name="address" prefix="gmd srv" label="Address">Where to write or visit</element>
  <element name="deliveryPoint" label="Street address">The street and number, or a post box</element>
  <element name="city" label="City">The town in the address</element>
  <element name="administrativeArea" label="State or province">The region in the address</element>
  <element name="postalCode" label="Postcode">The postal code of the address</element>
  <element name="country" label="Country">The country, by name or code</element>
  <element name="electronicMailAddress" label="Email">Where to send electronic mail</element>
  <element name="hoursOfService" label="Opening hours">When someone can be reached</element>
  <element name="contactInstructions" label="Contact instructions">Advice on how best to get in touch</element>
  <element name="onlineResource" label="Online resource">Something that can be reached on the internet</element>
  <element name="linkage" condition="mandatory" label="Link">The web address</element>
  <element name="protocol" label="Protocol">How to connect, such as HTTP or OGC:WMS</element>
  <element name="applicationProfile" label="Application profile">The kind of program that can use the link</element>
  <element name="function" prefix="gmd gmi" label="Link function">What the link is for</element>
  <element name="abstract" condition="mandatory" label="Abstract">A short summary of the content</element>
  <element name="purpose" label="Purpose">Why the resource was made</element>
  <element name="credit" label="Credit">Thanks to those who contributed</element>
  <element name="status" prefix="gmd gmi" label="Status">How far the work has got</element>
  <element name="graphicOverview" label="Preview image">A picture that gives an idea of the resource</element>
  <element name="fileName" prefix="gmd gmx" condition="mandatory" label="File name">The name or address of the file</element>
  <element name="fileType" prefix="gmd gmi gmx" label="File type">The file’s format</element>
  <element name="descriptiveKeywords" label="Keywords">A group of terms that say what it is about</element>
  <element name="keyword" condition="mandatory" label="Keyword">A word or phrase to find it by</element>
  <element name="type" context="MD_Keywords" label="Keyword type">Whether the terms are themes, places and so on</element>
  <element name="type" prefix="gmd gmi" label="Type">Which kind it is</element>
  <element name="thesaurusName" label="Thesaurus">The vocabulary that the keywords come from</element>
  <element name="resourceSpecificUsage" label="Known use">What the resource has been used for</element>
  <element name="useLimitation" label="Limits of use">What it is not fit or not allowed for</element>
  <element name="resourceConstraints" label="Constraints">Limits on access and use</element>
  <element name="MD_LegalConstraints" label="Legal constraints">Limits set by law or by licence</element>
  <element name="accessConstraints" label="Access constraints">What limits who may obtain it</element>
  <element name="useConstraints" label="Use constraints">What limits how it may be used</element>
  <element name="otherConstraints" condition="other-restrictions" label="Other constraints">Further terms, such as a licence, in words</element>
  <element name="MD_SecurityConstraints" label="Security constraints">Limits imposed for reasons of security</element>
  <element name="classification" condition="mandatory" label="Security level">How secret it is</element>
  <element name="classificationSystem" label="Classification system">The scheme that defines the classes</element>
  <element name="handlingDescription" label="Handling">Further rules for keeping it safe</element>
  <element name="aggregationInfo" label="Related resource">Another resource that is connected with this one</element>
  <element name="associationType" condition="mandatory" label="Relation type">How the two are connected</element>
  <element name="initiativeType" label="Initiative type">The kind of undertaking that produced it</element>
  <element name="spatialRepresentationType" prefix="gmd gmi" label="Spatial data type">Whether it is vector, grid or something else</element>
  <element name="spatialResolution" label="Resolution">The finest detail that is told apart</element>
  <element name="equivalentScale" label="Scale">The scale of a comparable paper map</element>
  <element name="denominator" condition="mandatory" label="Scale denominator">The 50000 in 1:50000</element>
  <element name="distance" label="Ground distance">The spacing of samples on the ground</element>
  <element name="topicCategory" condition="dataset" label="Topic category">The broad subject, from a fixed list</element>
  <element name="environmentDescription" label="Production environment">The software and system that it was made with</element>
  <element name="supplementalInformation" label="Further information">Whatever fits nowhere else</element>
  <element name="extent" prefix="gmd gmi srv" label="Extent">The area and time that are covered</element>
  <element name="geographicElement" label="Geographic extent">The area that is covered</element>
  <element name="EX_GeographicBoundingBox" label="Bounding box">The rectangle that holds the whole area</element>
  <element name="westBoundLongitude" condition="mandatory" label="West">The longitude of the western edge</element>
  <element name="eastBoundLongitude" condition="mandatory" label="East">The longitude of the eastern edge</element>
  <element name="southBoundLatitude" condition="mandatory" label="South">The latitude of the southern edge</element>
  <element name="northBoundLatitude" condition="mandatory" label="North">The latitude of the northern edge</element>
  <element name="extentTypeCode" label="Area included">True if the data lies inside the area, false if outside</element>
  <element name="EX_GeographicDescription" label="Place">The area, by name or in words</element>
  <element name="EX_BoundingPolygon" label="Polygon">The outline of the area</element>
  <element name="exterior" prefix="gml" label="Outer boundary">The line around a polygon</element>
  <element name="interior" prefix="gml" label="Hole">A part left out of a polygon</element>
  <element name="pos" prefix="gml" label="Coordinates">The numbers that fix one or more positions</element>
  <element name="Point" prefix="gml" label="Point">A single position</element>
  <element name="temporalElement" label="Time covered">The time that the content refers to</element>
  <element name="TimePeriod" prefix="gml" label="Period">A stretch of time</element>
  <element name="beginPosition" prefix="gml" label="Start">When the period begins</element>
  <element name="endPosition" prefix="gml" label="End">When the period ends</element>
  <element name="verticalElement" label="Vertical extent">The range of heights or depths</element>
  <element name="minimumValue" condition="mandatory" label="Minimum">The lowest value</element>
  <element name="maximumValue" condition="mandatory" label="Maximum">The highest value</element>
  <element name="verticalCRS" condition="mandatory" label="Vertical reference system">How heights and depths are measured</element>
  <element name="verticalDatum" prefix="gml" label="Vertical datum">The surface that counts as zero</element>
  <element name="units" label="Unit">What the values are measured in</element>
  <element name="resourceFormat" label="Format">How the data is encoded in files</element>
  <element name="amendmentNumber" label="Amendment">The correction to the format’s version</element>
  <element name="specification" prefix="gmd srv" label="Specification">The document that lays down the requirements</element>
  <element name="fileDecompressionTechnique" label="Compression">How to unpack the file</element>
  <element name="distributor" label="Distributor">Who supplies the resource</element>
  <element name="transferOptions" label="Delivery options">The ways in which the data can be had</element>
  <element name="unitsOfDistribution" label="Units of distribution">The tiles, layers or areas that it comes in</element>
  <element name="transferSize" label="Size">The size of a delivery, in megabytes</element>
  <element name="offLine" label="Medium">The physical carrier that it comes on</element>
  <element name="mediumFormat" label="Medium format">How the medium was written</element>
  <element name="density" label="Recording density">How tightly the medium is written</element>
  <element name="volumes" label="Volumes">How many discs or tapes there are</element>
  <element name="distributionOrderProcess" label="Ordering">The usual way to order it</element>
  <element name="fees" label="Fees">What it costs</element>
  <element name="plannedAvailableDateTime" label="Available">When it can be had</element>
  <element name="orderingInstructions" label="Instructions">The steps to take to get it</element>
  <element name="turnaround" label="Delivery time">How long an order takes</element>
  <element name="scope" prefix="gmd gmx gml" condition="mandatory" label="Scope">The part of the data that this applies to</element>
  <element name="dataset" label="Dataset">A body of data that belongs together</element>
  <element name="other" label="Other">Something that no other choice covers</element>
  <element name="lineage" label="Lineage">Where the data came from and what was done to it</element>
  <element name="statement" label="Statement">The history of the data, in brief</element>
  <element name="processStep" label="Process step">One thing that was done to make the data</element>
  <element name="rationale" label="Rationale">Why it was needed</element>
  <element name="processor" label="Processor">Who carried out the step</element>
  <element name="source" label="Source">What it was derived from</element>
  <element name="output" prefix="gmi" label="Output">What the step produced</element>
  <element name="processingInformation" prefix="gmi" label="Processing">The procedure that was applied</element>
  <element name="softwareReference" prefix="gmi" label="Software">A computer program</element>
  <element name="report" prefix="gmd gmi" label="Quality report">The findings of a check on the data</element>
  <element name="nameOfMeasure" label="Quality measure">What was tested</element>
  <element name="evaluationMethodDescription" label="Evaluation method">How the test was made</element>
  <element name="result" condition="mandatory" label="Result">What the test found</element>
  <element name="DQ_ConformanceResult" label="Conformance">Whether the data meets a specification</element>
  <element name="DQ_QuantitativeResult" label="Measured result">The outcome of a test, in numbers</element>
  <element name="explanation" condition="mandatory" label="Explanation">How to read the result</element>
  <element name="pass" prefix="gmd gmi" label="Conforms">Whether the test was passed</element>
  <element name="valueType" prefix="gmd srv" label="Data type">The kind of value that is held</element>
  <element name="DQ_CompletenessOmission" label="Missing data">How much is absent that should be there</element>
  <element name="DQ_CompletenessCommission" label="Excess data">How much is there that should not be</element>
  <element name="DQ_ConceptualConsistency" label="Logical consistency">Whether the data obeys its model</element>
  <element name="DQ_DomainConsistency" label="Domain consistency">Whether values are among those allowed</element>
  <element name="DQ_FormatConsistency" label="Format consistency">Whether the files obey their format</element>
  <element name="DQ_TopologicalConsistency" label="Topological consistency">Whether shapes meet and connect as they should</element>
  <element name="DQ_AbsoluteExternalPositionalAccuracy" label="Positional accuracy">How near positions are to the true ones</element>
  <element name="DQ_RelativeInternalPositionalAccuracy" label="Relative accuracy">How well features are placed against each other</element>
  <element name="DQ_QuantitativeAttributeAccuracy" label="Attribute accuracy">How correct the attribute values are</element>
  <element name="DQ_ThematicClassificationCorrectness" label="Classification correctness">Whether features are put in the right classes</element>
  <element name="DQ_TemporalValidity" label="Temporal quality">Whether times are valid, exact and in order</element>
  <element name="MD_VectorSpatialRepresentation" label="Vector data">Data made of points, lines and areas</element>
  <element name="topologyLevel" label="Topology level">How far the links between shapes are recorded</element>
  <element name="geometricObjects" label="Geometric objects">The shapes in the data</element>
  <element name="geometricObjectType" condition="mandatory" label="Geometry type">The kind of shape</element>
  <element name="geometricObjectCount" label="Number of objects">How many there are of this kind</element>
  <element name="MD_GridSpatialRepresentation" label="Raster data">Data made of a grid of cells</element>
  <element name="MD_Georectified" label="Rectified grid">A grid whose cells are evenly spaced on the map</element>
  <element name="MD_Georeferenceable" label="Georeferencing">What is needed to place the data on the earth</element>
  <element name="numberOfDimensions" condition="mandatory" label="Number of dimensions">How many axes the grid has</element>
  <element name="axisDimensionProperties" label="Axis">One direction of the grid</element>
  <element name="dimensionSize" condition="mandatory" label="Number of cells">How many cells lie along the axis</element>
  <element name="cellGeometry" condition="mandatory" label="Cell geometry">Whether a cell stands for a point or an area</element>
  <element name="transformationParameterAvailability" condition="mandatory" label="Parameters available">Whether the values that place the grid are known</element>
  <element name="checkPointAvailability" condition="mandatory" label="Control points available">Whether there are points of known position</element>
  <element name="cornerPoints" label="Corner">Where a corner of the grid lies</element>
  <element name="centerPoint" label="Centre">Where the middle of the grid lies</element>
  <element name="pointInPixel" condition="mandatory" label="Point in pixel">The spot in a pixel that coordinates refer to</element>
  <element name="MD_FeatureCatalogueDescription" label="Feature catalogue">The list of feature types and their attributes</element>
  <element name="complianceCode" label="Follows ISO 19110">Whether the feature catalogue meets that standard</element>
  <element name="includedWithDataset" condition="mandatory" label="Included with the data">Whether the feature catalogue comes with the data</element>
  <element name="featureTypes" prefix="gmd gmx" label="Feature type">A class of things that the data describes</element>
  <element name="attributes" label="Attribute">A property for which values are recorded</element>
  <element name="MD_CoverageDescription" label="Raster content">What the cells of the grid hold</element>
  <element name="MD_ImageDescription" label="Image description">What the image shows and how it was taken</element>
  <element name="contentType" condition="mandatory" label="Content type">What kind of information is held</element>
  <element name="dimension" label="Band">One layer of values in the grid</element>
  <element name="bitsPerValue" label="Bits per value">How many bits hold each cell’s value</element>
  <element name="peakResponse" label="Peak response">The wavelength that the sensor is most sensitive to</element>
  <element name="toneGradation" label="Tone gradation">How many distinct values there are</element>
  <element name="scaleFactor" label="Scale factor">The number that values are multiplied by</element>
  <element name="offset" label="Offset">The real value that a stored zero stands for</element>
  <element name="illuminationElevationAngle" label="Sun elevation">The light’s angle above the horizon</element>
  <element name="illuminationAzimuthAngle" label="Sun azimuth">The light’s direction, clockwise from north</element>
  <element name="imagingCondition" label="Image quality">What affects how usable the image is</element>
  <element name="cloudCoverPercentage" label="Cloud cover">The percentage hidden by cloud</element>
  <element name="processingLevelCode" label="Processing level">How far the image has been corrected</element>
  <element name="compressionGenerationQuantity" label="Compression cycles">How often lossy compression was applied</element>
  <element name="triangulationIndicator" label="Triangulated">Whether the image has been triangulated</element>
  <element name="radiometricCalibrationDataAvailability" label="Radiometric calibration">Whether data to calibrate brightness exists</element>
  <element name="cameraCalibrationInformationAvailability" label="Camera calibration">Whether the camera’s constants are known</element>
  <element name="filmDistortionInformationAvailability" label="Film distortion">Whether the film’s distortion is known</element>
  <element name="lensDistortionInformationAvailability" label="Lens distortion">Whether the lens’s distortion is known</element>
  <element name="acquisitionInformation" prefix="gmi" label="Acquisition">How the data was gathered</element>
  <element name="instrument" prefix="gmi" label="Instrument">The device that took the measurements</element>
  <element name="platform" prefix="gmi" label="Platform">The satellite, ship or station that carries the instrument</element>
  <element name="sponsor" prefix="gmi" label="Funding">Who paid for the work, and under which grant</element>
  <element name="SV_ServiceIdentification" prefix="srv" label="Service identification">The basic facts about the service</element>
  <element name="serviceType" prefix="srv" condition="mandatory" label="Service type">The kind of service, such as view or download</element>
  <element name="couplingType" prefix="srv" condition="mandatory" label="Coupling">How closely the service is tied to particular data</element>
  <element name="operatesOn" prefix="srv" label="Data served">A dataset that the service works on</element>
  <element name="containsOperations" prefix="srv" condition="mandatory" label="Operation">One task that can be carried out</element>
  <element name="DCP" prefix="srv" condition="mandatory" label="Computing platform">The technology by which the operation is called</element>
  <element name="connectPoint" prefix="srv" condition="mandatory" label="Endpoint">The address to send requests to</element>
  <element name="parameters" prefix="gmx srv" label="Parameter">A value that the operation takes or gives</element>
  <element name="direction" prefix="srv" label="Direction">Whether the parameter goes in, out or both</element>
  <element name="optionality" prefix="srv" condition="mandatory" label="Obligation">Whether and when it must be given</element>
  <element name="repeatability" prefix="srv" condition="mandatory" label="Repetition">How often it may occur</element>
  <element name="dependsOn" prefix="srv" label="Requires">What is needed first</element>
  <element name="domainValue" label="Allowed values">The values that it can take</element>
  <element name="rangeElementDescription" prefix="gmi" label="Cell value meaning">What particular cell values stand for</element>
</labels>
