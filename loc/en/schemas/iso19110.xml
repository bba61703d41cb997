<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels borrows="iso19139 iso19115-3">
  <element name="FC_FeatureAttribute" same="iso19139/attributes"/>
  <element name="FC_FeatureCatalogue" same="iso19139/MD_FeatureCatalogueDescription"/>
  <element name="FC_FeatureType" same="iso19139/featureTypes"/>
  <element name="FC_ListedValue" same="fgdc-std/edom"/>
  <element name="cardinality" same="iso19139/repeatability"/>
  <element name="carrierOfCharacteristics" same="iso19139/attributes"/>
  <element name="definition" same="iso19139/definition"/>
  <element name="label" same="eml/attributeLabel"/>
  <element name="listedValue" same="fgdc-std/edom"/>
  <element name="memberName" same="iso19139/name"/>
  <element name="name" same="iso19139/name"/>
  <element name="producer" same="dublin-core/creator"/>
  <element name="typeName" same="iso19139/name"/>
  <element name="valueMeasurementUnit" same="iso19139/units"/>
</labels>
