<?xml version="1.0" encoding="UTF-8"?>
<!-- The draft’s short names for the ISO 19139 code lists. -->
<labels prefix="">
  <codelist name="DateTypCd" same="iso19139/CI_DateTypeCode"/>
  <codelist name="OnFunctCd" same="iso19139/CI_OnLineFunctionCode"/>
  <codelist name="PresFormCd" same="iso19139/CI_PresentationFormCode"/>
  <codelist name="RoleCd" same="iso19139/CI_RoleCode"/>
  <codelist name="EvalMethTypeCd" same="iso19139/DQ_EvaluationMethodTypeCode"/>
  <codelist name="AscTypeCd" same="iso19139/DS_AssociationTypeCode"/>
  <codelist name="InitTypCd" same="iso19139/DS_InitiativeTypeCode"/>
  <codelist name="CellGeoCd" same="iso19139/MD_CellGeometryCode"/>
  <codelist name="CharSetCd" same="iso19139/MD_CharacterSetCode"/>
  <codelist name="ClasscationCd" same="iso19139/MD_ClassificationCode"/>
  <codelist name="ContentTypCd" same="iso19139/MD_CoverageContentTypeCode"/>
  <codelist name="DimNameTypCd" same="iso19139/MD_DimensionNameTypeCode"/>
  <codelist name="GeoObjTypCd" same="iso19139/MD_GeometricObjectTypeCode"/>
  <codelist name="ImgCondCd" same="iso19139/MD_ImagingConditionCode"/>
  <codelist name="KeyTypCd" same="iso19139/MD_KeywordTypeCode"/>
  <codelist name="MaintFreqCd" same="iso19139/MD_MaintenanceFrequencyCode"/>
  <codelist name="MedFormCd" same="iso19139/MD_MediumFormatCode"/>
  <codelist name="MedNameCd" same="iso19139/MD_MediumNameCode"/>
  <codelist name="ObCd" same="iso19139/MD_ObligationCode"/>
  <codelist name="PixOrientCd" same="iso19139/MD_PixelOrientationCode"/>
  <codelist name="ProgCd" same="iso19139/MD_ProgressCode"/>
  <codelist name="RestrictCd" same="iso19139/MD_RestrictionCode"/>
  <codelist name="ScopeCd" same="iso19139/MD_ScopeCode"/>
  <codelist name="SpatRepTypCd" same="iso19139/MD_SpatialRepresentationTypeCode"/>
  <codelist name="TopicCatCd" same="iso19139/MD_TopicCategoryCode"/>
  <codelist name="TopoLevCd" same="iso19139/MD_TopologyLevelCode"/>
  <codelist name="languageCode" same="iso19139/LanguageCode"/>
</labels>
