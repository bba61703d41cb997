<?xml version="1.0" encoding="UTF-8"?>
<!-- Elements that take the wording of another, in every language. -->
<labels prefix="gmd">
  <element name="Anchor" prefix="gmx" same="iso19139/CharacterString"/>
  <element name="BaseUnit" prefix="gml" same="iso19139/units"/>
  <element name="Binary" prefix="gco" same="iso19139/value"/>
  <element name="CI_Address" same="iso19139/address"/>
  <element name="CI_Citation" same="iso19139/citation"/>
  <element name="CI_Contact" same="iso19139/contactInfo"/>
  <element name="CI_Date" same="iso19139/date"/>
  <element name="CI_DateTypeCode" same="iso19139/dateType"/>
  <element name="CI_OnLineFunctionCode" same="iso19139/function"/>
  <element name="CI_OnlineResource" same="iso19139/onlineResource"/>
  <element name="CI_PresentationFormCode" same="iso19139/presentationForm"/>
  <element name="CI_ResponsibleParty" same="iso19139/citedResponsibleParty"/>
  <element name="CI_RoleCode" same="iso19139/role"/>
  <element name="CI_Series" same="iso19139/series"/>
  <element name="CI_Telephone" same="iso19139/phone"/>
  <element name="Country" same="iso19139/country"/>
  <element name="DCPList" prefix="srv" same="iso19139/DCP"/>
  <element name="DQ_AccuracyOfATimeMeasurement" same="iso19139/DQ_TemporalValidity"/>
  <element name="DQ_DataQuality" same="iso19139/dataQualityInfo"/>
  <element name="DQ_EvaluationMethodTypeCode" same="iso19139/evaluationMethodDescription"/>
  <element name="DQ_GriddedDataPositionalAccuracy" same="iso19139/DQ_AbsoluteExternalPositionalAccuracy"/>
  <element name="DQ_NonQuantitativeAttributeAccuracy" same="iso19139/DQ_QuantitativeAttributeAccuracy"/>
  <element name="DQ_Scope" same="iso19139/scope"/>
  <element name="DQ_TemporalConsistency" same="iso19139/DQ_TemporalValidity"/>
  <element name="DS_AssociationTypeCode" same="iso19139/associationType"/>
  <element name="DS_InitiativeTypeCode" same="iso19139/initiativeType"/>
  <element name="Date" prefix="gco" same="iso19139/date"/>
  <element name="DateTime" prefix="gco" same="iso19139/dateTime"/>
  <element name="Distance" prefix="gco" same="iso19139/distance"/>
  <element name="EX_Extent" same="iso19139/extent"/>
  <element name="EX_SpatialTemporalExtent" same="iso19139/extent"/>
  <element name="EX_TemporalExtent" same="iso19139/temporalElement"/>
  <element name="EX_VerticalExtent" same="iso19139/verticalElement"/>
  <element name="FileName" prefix="gmx" same="iso19139/fileName"/>
  <element name="Integer" prefix="gco" same="iso19139/Decimal"/>
  <element name="LE_Algorithm" prefix="gmi" same="iso19139/processingInformation"/>
  <element name="LE_ProcessStep" prefix="gmi" same="iso19139/processStep"/>
  <element name="LE_Processing" prefix="gmi" same="iso19139/processingInformation"/>
  <element name="LE_Source" prefix="gmi" same="iso19139/source"/>
  <element name="LI_Lineage" same="iso19139/lineage"/>
  <element name="LI_ProcessStep" same="iso19139/processStep"/>
  <element name="LI_Source" same="iso19139/source"/>
  <element name="LanguageCode" same="iso19139/language"/>
  <element name="LineString" prefix="gml" same="iso19139/pos"/>
  <element name="LinearRing" prefix="gml" same="iso19139/pos"/>
  <element name="LocalName" prefix="gco" same="iso19139/name"/>
  <element name="LocalisedCharacterString" same="iso19139/PT_FreeText"/>
  <element name="MD_AggregateInformation" same="iso19139/aggregationInfo"/>
  <element name="MD_ApplicationSchemaInformation" same="iso19139/applicationSchemaInfo"/>
  <element name="MD_Band" same="iso19139/dimension"/>
  <element name="MD_BrowseGraphic" same="iso19139/graphicOverview"/>
  <element name="MD_CellGeometryCode" same="iso19139/cellGeometry"/>
  <element name="MD_CharacterSetCode" same="iso19139/characterSet"/>
  <element name="MD_ClassificationCode" same="iso19139/classification"/>
  <element name="MD_Constraints" same="iso19139/resourceConstraints"/>
  <element name="MD_CoverageContentTypeCode" same="iso19139/contentType"/>
  <element name="MD_DataIdentification" same="iso19139/identificationInfo"/>
  <element name="MD_DatatypeCode" same="iso19139/valueType"/>
  <element name="MD_DigitalTransferOptions" same="iso19139/transferOptions"/>
  <element name="MD_Dimension" same="iso19139/axisDimensionProperties"/>
  <element name="MD_DimensionNameTypeCode" same="iso19139/axisDimensionProperties"/>
  <element name="MD_Distribution" same="iso19139/distributionInfo"/>
  <element name="MD_Distributor" same="iso19139/distributor"/>
  <element name="MD_ExtendedElementInformation" same="iso19139/metadataExtensionInfo"/>
  <element name="MD_Format" same="iso19139/resourceFormat"/>
  <element name="MD_GeometricObjectTypeCode" same="iso19139/geometricObjectType"/>
  <element name="MD_GeometricObjects" same="iso19139/geometricObjects"/>
  <element name="MD_Identifier" same="iso19139/identifier"/>
  <element name="MD_ImagingConditionCode" same="iso19139/imagingCondition"/>
  <element name="MD_KeywordTypeCode" same="iso19139/MD_Keywords/type"/>
  <element name="MD_Keywords" same="iso19139/descriptiveKeywords"/>
  <element name="MD_MaintenanceFrequencyCode" same="iso19139/maintenanceAndUpdateFrequency"/>
  <element name="MD_MaintenanceInformation" same="iso19139/resourceMaintenance"/>
  <element name="MD_Medium" same="iso19139/offLine"/>
  <element name="MD_MediumFormatCode" same="iso19139/mediumFormat"/>
  <element name="MD_MediumNameCode" same="iso19139/offLine"/>
  <element name="MD_MetadataExtensionInformation" same="iso19139/metadataExtensionInfo"/>
  <element name="MD_ObligationCode" same="iso19139/optionality"/>
  <element name="MD_PixelOrientationCode" same="iso19139/pointInPixel"/>
  <element name="MD_PortrayalCatalogueReference" same="iso19139/portrayalCatalogueInfo"/>
  <element name="MD_ProgressCode" same="iso19139/status"/>
  <element name="MD_RangeDimension" same="iso19139/dimension"/>
  <element name="MD_ReferenceSystem" same="iso19139/referenceSystemInfo"/>
  <element name="MD_RepresentativeFraction" same="iso19139/equivalentScale"/>
  <element name="MD_Resolution" same="iso19139/spatialResolution"/>
  <element name="MD_RestrictionCode" same="iso19139/resourceConstraints"/>
  <element name="MD_ScopeCode" same="iso19139/hierarchyLevel"/>
  <element name="MD_ScopeDescription" same="iso19139/scope"/>
  <element name="MD_ServiceIdentification" same="iso19139/SV_ServiceIdentification"/>
  <element name="MD_SpatialRepresentationTypeCode" same="iso19139/spatialRepresentationType"/>
  <element name="MD_StandardOrderProcess" same="iso19139/distributionOrderProcess"/>
  <element name="MD_TopicCategoryCode" same="iso19139/topicCategory"/>
  <element name="MD_TopologyLevelCode" same="iso19139/topologyLevel"/>
  <element name="MD_Usage" same="iso19139/resourceSpecificUsage"/>
  <element name="MI_AcquisitionInformation" prefix="gmi" same="iso19139/acquisitionInformation"/>
  <element name="MI_Band" prefix="gmi" same="iso19139/dimension"/>
  <element name="MI_CoverageDescription" prefix="gmi" same="iso19139/MD_CoverageDescription"/>
  <element name="MI_ImageDescription" prefix="gmi" same="iso19139/MD_ImageDescription"/>
  <element name="MI_Instrument" prefix="gmi" same="iso19139/instrument"/>
  <element name="MI_Metadata" prefix="gmi" same="iso19139/MD_Metadata"/>
  <element name="MI_Operation" prefix="gmi" same="iso19139/containsOperations"/>
  <element name="MI_OperationTypeCode" prefix="gmi" same="iso19139/type"/>
  <element name="MI_Platform" prefix="gmi" same="iso19139/platform"/>
  <element name="MI_RangeElementDescription" prefix="gmi" same="iso19139/rangeElementDescription"/>
  <element name="Measure" prefix="gco" same="iso19139/value"/>
  <element name="MemberName" prefix="gco" same="iso19139/name"/>
  <element name="MimeFileType" prefix="gmx" same="iso19139/fileType"/>
  <element name="MultiSurface" prefix="gml" same="iso19139/EX_BoundingPolygon"/>
  <element name="Polygon" prefix="gml" same="iso19139/EX_BoundingPolygon"/>
  <element name="QE_CoverageResult" prefix="gmi" same="iso19139/result"/>
  <element name="RS_Identifier" same="iso19139/identifier"/>
  <element name="Real" prefix="gco" same="iso19139/Decimal"/>
  <element name="Record" prefix="gco" same="iso19139/value"/>
  <element name="RecordType" prefix="gco" same="iso19139/valueType"/>
  <element name="SV_CoupledResource" prefix="srv" same="iso19139/operatesOn"/>
  <element name="SV_CouplingType" prefix="srv" same="iso19139/couplingType"/>
  <element name="SV_OperationMetadata" prefix="srv" same="iso19139/containsOperations"/>
  <element name="SV_Parameter" prefix="srv" same="iso19139/parameters"/>
  <element name="SV_ParameterDirection" prefix="srv" same="iso19139/direction"/>
  <element name="ScopedName" prefix="gco" same="iso19139/name"/>
  <element name="TM_PeriodDuration" prefix="gts" same="iso19139/TimePeriod"/>
  <element name="TimeInstant" prefix="gml" same="iso19139/dateTime"/>
  <element name="TypeName" prefix="gco" same="iso19139/valueType"/>
  <element name="URL" same="iso19139/linkage"/>
  <element name="UnitDefinition" prefix="gml" same="iso19139/units"/>
  <element name="VerticalCRS" prefix="gml" same="iso19139/verticalCRS"/>
  <element name="VerticalDatum" prefix="gml" same="iso19139/verticalDatum"/>
  <element name="aName" prefix="gco" condition="mandatory" same="iso19139/name"/>
  <element name="accessProperties" prefix="srv" same="iso19139/distributionOrderProcess"/>
  <element name="aggregateDataSetIdentifier" same="iso19139/identifier"/>
  <element name="aggregateDataSetName" same="iso19139/aggregationInfo"/>
  <element name="algorithm" prefix="gmi" same="iso19139/processingInformation"/>
  <element name="attributeDescription" condition="mandatory" same="iso19139/attributes"/>
  <element name="attributeInstances" same="iso19139/attributes"/>
  <element name="attributeType" prefix="gco" condition="mandatory" same="iso19139/valueType"/>
  <element name="begin" prefix="gml" same="iso19139/beginPosition"/>
  <element name="catalogSymbol" prefix="gml" same="iso19139/units"/>
  <element name="characterEncoding" condition="mandatory" same="iso19139/characterSet"/>
  <element name="checkPointDescription" same="iso19139/description"/>
  <element name="condition" same="iso19139/optionality"/>
  <element name="contact" context="MI_Metadata" condition="mandatory" same="iso19139/MD_Metadata/contact"/>
  <element name="controlPointAvailability" condition="mandatory" same="iso19139/checkPointAvailability"/>
  <element name="coordinates" prefix="gml" same="iso19139/pos"/>
  <element name="coupledResource" prefix="srv" same="iso19139/operatesOn"/>
  <element name="dataType" condition="mandatory" same="iso19139/valueType"/>
  <element name="densityUnits" same="iso19139/units"/>
  <element name="descriptor" same="iso19139/description"/>
  <element name="dimensionName" condition="mandatory" same="iso19139/axisDimensionProperties"/>
  <element name="distributionFormat" same="iso19139/resourceFormat"/>
  <element name="distributorContact" condition="mandatory" same="iso19139/distributor"/>
  <element name="distributorFormat" same="iso19139/resourceFormat"/>
  <element name="distributorTransferOptions" same="iso19139/transferOptions"/>
  <element name="domainCode" same="iso19139/code"/>
  <element name="domainOfValidity" prefix="gmd gml" same="iso19139/extent"/>
  <element name="duration" prefix="gml" same="iso19139/TimePeriod"/>
  <element name="end" prefix="gml" same="iso19139/endPosition"/>
  <element name="errorStatistic" same="iso19139/evaluationMethodDescription"/>
  <element name="evaluationMethodType" same="iso19139/evaluationMethodDescription"/>
  <element name="evaluationProcedure" same="iso19139/evaluationMethodDescription"/>
  <element name="extendedElementInformation" same="iso19139/metadataExtensionInfo"/>
  <element name="extensionOnLineResource" same="iso19139/onlineResource"/>
  <element name="extent" context="EX_TemporalExtent" condition="mandatory" same="iso19139/temporalElement"/>
  <element name="featureAttribute" same="iso19139/attributes"/>
  <element name="featureCatalogueCitation" condition="mandatory" same="iso19139/MD_FeatureCatalogueDescription"/>
  <element name="featureInstances" same="iso19139/featureTypes"/>
  <element name="featureType" same="iso19139/featureTypes"/>
  <element name="features" same="iso19139/featureTypes"/>
  <element name="fileDescription" prefix="gmd gmx" same="iso19139/description"/>
  <element name="formatDistributor" same="iso19139/distributor"/>
  <element name="geographicIdentifier" condition="mandatory" same="iso19139/EX_GeographicDescription"/>
  <element name="georeferencedParameters" condition="mandatory" same="iso19139/MD_Georeferenceable"/>
  <element name="graphicsFile" same="iso19139/schemaAscii"/>
  <element name="imageQualityCode" same="iso19139/imagingCondition"/>
  <element name="invocationName" prefix="srv" same="iso19139/containsOperations"/>
  <element name="keywords" prefix="srv" same="iso19139/descriptiveKeywords"/>
  <element name="language" context="MI_Metadata" same="iso19139/MD_Metadata/language"/>
  <element name="level" condition="mandatory" same="iso19139/scope"/>
  <element name="levelDescription" same="iso19139/scope"/>
  <element name="maxValue" same="iso19139/maximumValue"/>
  <element name="maximumOccurrence" same="iso19139/repeatability"/>
  <element name="measureDescription" same="iso19139/nameOfMeasure"/>
  <element name="measureIdentification" same="iso19139/identifier"/>
  <element name="mediumNote" same="iso19139/maintenanceNote"/>
  <element name="minValue" same="iso19139/minimumValue"/>
  <element name="mountedOn" prefix="gmi" same="iso19139/platform"/>
  <element name="name" context="MD_Format" condition="mandatory" same="iso19139/resourceFormat"/>
  <element name="obligation" same="iso19139/optionality"/>
  <element name="onLine" same="iso19139/onlineResource"/>
  <element name="operation" prefix="gmi gmx srv" same="iso19139/containsOperations"/>
  <element name="operationDescription" prefix="srv" same="iso19139/description"/>
  <element name="operationName" prefix="srv" condition="mandatory" same="iso19139/containsOperations"/>
  <element name="orientationParameterAvailability" condition="mandatory" same="iso19139/transformationParameterAvailability"/>
  <element name="orientationParameterDescription" same="iso19139/description"/>
  <element name="parameter" prefix="srv" condition="mandatory" same="iso19139/parameters"/>
  <element name="parameterCitation" same="iso19139/MD_Georeferenceable"/>
  <element name="parentOperation" prefix="gmi" same="iso19139/containsOperations"/>
  <element name="pointOfContact" same="iso19139/contact"/>
  <element name="polygon" condition="mandatory" same="iso19139/EX_BoundingPolygon"/>
  <element name="portrayalCatalogueCitation" condition="mandatory" same="iso19139/portrayalCatalogueInfo"/>
  <element name="posList" prefix="gml" same="iso19139/pos"/>
  <element name="procedureDescription" prefix="gmi" same="iso19139/processingInformation"/>
  <element name="rangeElement" prefix="gmi" condition="mandatory" same="iso19139/rangeElementDescription"/>
  <element name="remarks" prefix="gml" same="iso19139/maintenanceNote"/>
  <element name="resolution" prefix="gmd gmi" same="iso19139/spatialResolution"/>
  <element name="responsibleParty" condition="mandatory" same="iso19139/citedResponsibleParty"/>
  <element name="restrictions" prefix="srv" same="iso19139/resourceConstraints"/>
  <element name="resultContentDescription" prefix="gmi" condition="mandatory" same="iso19139/contentInfo"/>
  <element name="resultFile" prefix="gmi" condition="mandatory" same="iso19139/result"/>
  <element name="resultFormat" prefix="gmi" condition="mandatory" same="iso19139/resourceFormat"/>
  <element name="resultSpatialRepresentation" prefix="gmi" condition="mandatory" same="iso19139/spatialRepresentationInfo"/>
  <element name="scaleDenominator" same="iso19139/denominator"/>
  <element name="sequenceIdentifier" same="iso19139/identifier"/>
  <element name="serviceTypeVersion" prefix="srv" same="iso19139/version"/>
  <element name="softwareDevelopmentFile" same="iso19139/schemaAscii"/>
  <element name="softwareDevelopmentFileFormat" same="iso19139/fileType"/>
  <element name="sourceCitation" same="iso19139/source"/>
  <element name="sourceExtent" same="iso19139/extent"/>
  <element name="sourceReferenceSystem" same="iso19139/referenceSystemInfo"/>
  <element name="sourceStep" same="iso19139/processStep"/>
  <element name="spatialExtent" condition="mandatory" same="iso19139/geographicElement"/>
  <element name="specificUsage" condition="mandatory" same="iso19139/resourceSpecificUsage"/>
  <element name="surfaceMember" prefix="gml" same="iso19139/EX_BoundingPolygon"/>
  <element name="textGroup" condition="mandatory" same="iso19139/PT_FreeText"/>
  <element name="timePosition" prefix="gml" same="iso19139/dateTime"/>
  <element name="transformationDimensionDescription" same="iso19139/description"/>
  <element name="transformationDimensionMapping" same="iso19139/axisDimensionProperties"/>
  <element name="unitsSystem" prefix="gml" same="iso19139/units"/>
  <element name="updateScopeDescription" same="iso19139/updateScope"/>
  <element name="usageDateTime" same="iso19139/dateTime"/>
  <element name="userContactInfo" condition="mandatory" same="iso19139/citedResponsibleParty"/>
  <element name="userDefinedMaintenanceFrequency" same="iso19139/maintenanceAndUpdateFrequency"/>
  <element name="userDeterminedLimitations" same="iso19139/useLimitation"/>
  <element name="userNote" same="iso19139/maintenanceNote"/>
  <element name="usesVerticalCS" prefix="gml" same="iso19139/verticalCRS"/>
  <element name="valueUnit" condition="mandatory" same="iso19139/units"/>
  <element name="verticalCS" prefix="gml" same="iso19139/verticalCRS"/>
  <element name="voice" same="iso19139/phone"/>
</labels>
