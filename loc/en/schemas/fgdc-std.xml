<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels prefix="" borrows="arcgis iso19115">
  <condition name="mandatory">mandatory</condition>
  <element name="abstract" condition="mandatory" same="iso19139/abstract"/>
  <element name="accconst" condition="mandatory" same="iso19139/accessConstraints"/>
  <element name="accinstr" same="iso19139/orderingInstructions"/>
  <element name="address" same="iso19139/deliveryPoint"/>
  <element name="addrtype" condition="mandatory" same="iso19139/type"/>
  <element name="altdatum" condition="mandatory" same="iso19139/verticalDatum"/>
  <element name="altmax" same="iso19139/maximumValue"/>
  <element name="altmin" same="iso19139/minimumValue"/>
  <element name="altres" condition="mandatory" same="iso19139/spatialResolution"/>
  <element name="altunits" condition="mandatory" same="iso19139/units"/>
  <element name="attr" same="iso19139/attributes"/>
  <element name="attracc" same="iso19139/DQ_QuantitativeAttributeAccuracy"/>
  <element name="attracce" condition="mandatory" same="iso19139/evaluationMethodDescription"/>
  <element name="attraccr" condition="mandatory" same="iso19139/report"/>
  <element name="attraccv" condition="mandatory" same="iso19139/value"/>
  <element name="attrdef" condition="mandatory" same="iso19139/definition"/>
  <element name="attrdomv" condition="mandatory" same="iso19139/domainValue"/>
  <element name="attrlabl" condition="mandatory" same="iso19139/attributes"/>
  <element name="attrmres" same="iso19139/spatialResolution"/>
  <element name="attrunit" same="iso19139/units"/>
  <element name="attrva" condition="mandatory" same="iso19139/DQ_QuantitativeAttributeAccuracy"/>
  <element name="attrvae" condition="mandatory" same="iso19139/explanation"/>
  <element name="attrvai" same="iso19139/DQ_QuantitativeAttributeAccuracy"/>
  <element name="availabl" same="iso19139/plannedAvailableDateTime"/>
  <element name="bearunit" condition="mandatory" same="iso19139/units"/>
  <element name="begdate" condition="mandatory" same="iso19139/beginPosition"/>
  <element name="begdatea" same="iso19139/beginPosition"/>
  <element name="begtime" same="iso19139/beginPosition"/>
  <element name="boundalt" same="iso19139/verticalElement"/>
  <element name="bounding" condition="mandatory" same="iso19139/EX_GeographicBoundingBox"/>
  <element name="browse" same="iso19139/graphicOverview"/>
  <element name="browsen" condition="mandatory" same="iso19139/fileName"/>
  <element name="browset" condition="mandatory" same="iso19139/fileType"/>
  <element name="caldate" condition="mandatory" same="iso19139/date"/>
  <element name="citation" condition="mandatory" same="iso19139/citation"/>
  <element name="citeinfo" condition="mandatory" same="iso19139/citation"/>
  <element name="city" condition="mandatory" same="iso19139/city"/>
  <element name="classsys" same="iso19139/classificationSystem"/>
  <element name="cloud" same="iso19139/cloudCoverPercentage"/>
  <element name="cntaddr" condition="mandatory" same="iso19139/address"/>
  <element name="cntemail" same="iso19139/electronicMailAddress"/>
  <element name="cntfax" same="iso19139/facsimile"/>
  <element name="cntinfo" condition="mandatory" same="iso19139/contactInfo"/>
  <element name="cntinst" same="iso19139/contactInstructions"/>
  <element name="cntorg" same="iso19139/organisationName"/>
  <element name="cntorgp" same="iso19139/organisationName"/>
  <element name="cntper" same="iso19139/individualName"/>
  <element name="cntperp" same="iso19139/individualName"/>
  <element name="cntpos" same="iso19139/positionName"/>
  <element name="cntvoice" condition="mandatory" same="iso19139/phone"/>
  <element name="country" same="iso19139/country"/>
  <element name="crossref" same="iso19139/aggregationInfo"/>
  <element name="datacred" same="iso19139/credit"/>
  <element name="dataqual" same="iso19139/dataQualityInfo"/>
  <element name="depthdn" condition="mandatory" same="iso19139/verticalDatum"/>
  <element name="depthdu" condition="mandatory" same="iso19139/units"/>
  <element name="depthres" condition="mandatory" same="iso19139/spatialResolution"/>
  <element name="descgeog" same="iso19139/EX_GeographicDescription"/>
  <element name="descript" condition="mandatory" same="iso19139/description"/>
  <element name="detailed" same="iso19139/featureTypes"/>
  <element name="digform" same="iso19139/transferOptions"/>
  <element name="digtinfo" condition="mandatory" same="iso19139/resourceFormat"/>
  <element name="digtopt" condition="mandatory" same="iso19139/transferOptions"/>
  <element name="direct" same="iso19139/spatialRepresentationType"/>
  <element name="distinfo" same="iso19139/distributionInfo"/>
  <element name="distrib" condition="mandatory" same="iso19139/distributor"/>
  <element name="dsgpoly" same="iso19139/EX_BoundingPolygon"/>
  <element name="dsgpolyo" condition="mandatory" same="iso19139/exterior"/>
  <element name="dsgpolyx" same="iso19139/interior"/>
  <element name="eadetcit" condition="mandatory" same="iso19139/MD_FeatureCatalogueDescription"/>
  <element name="eastbc" condition="mandatory" same="iso19139/eastBoundLongitude"/>
  <element name="edition" same="iso19139/edition"/>
  <element name="edomvd" condition="mandatory" same="iso19139/definition"/>
  <element name="enddate" condition="mandatory" same="iso19139/endPosition"/>
  <element name="enddatea" same="iso19139/endPosition"/>
  <element name="endtime" same="iso19139/endPosition"/>
  <element name="enttyp" condition="mandatory" same="iso19139/featureTypes"/>
  <element name="enttypd" condition="mandatory" same="iso19139/definition"/>
  <element name="enttypl" condition="mandatory" same="iso19139/featureTypes"/>
  <element name="fees" condition="mandatory" same="iso19139/fees"/>
  <element name="filedec" same="iso19139/fileDecompressionTechnique"/>
  <element name="formcont" same="iso19139/contentInfo"/>
  <element name="formname" condition="mandatory" same="iso19139/resourceFormat"/>
  <element name="formspec" same="iso19139/specification"/>
  <element name="formvern" same="iso19139/version"/>
  <element name="geoform" same="iso19139/presentationForm"/>
  <element name="geogunit" condition="mandatory" same="iso19139/units"/>
  <element name="gring" same="iso19139/pos"/>
  <element name="grngpoin" same="iso19139/Point"/>
  <element name="horizpae" condition="mandatory" same="iso19139/evaluationMethodDescription"/>
  <element name="horizpar" condition="mandatory" same="iso19139/report"/>
  <element name="horizpav" condition="mandatory" same="iso19139/value"/>
  <element name="hours" same="iso19139/hoursOfService"/>
  <element name="idinfo" condition="mandatory" same="iso19139/identificationInfo"/>
  <element name="issue" condition="mandatory" same="iso19139/issueIdentification"/>
  <element name="keywords" condition="mandatory" same="iso19139/descriptiveKeywords"/>
  <element name="lineage" condition="mandatory" same="iso19139/lineage"/>
  <element name="localgeo" condition="mandatory" same="iso19139/MD_Georeferenceable"/>
  <element name="localpgi" condition="mandatory" same="iso19139/MD_Georeferenceable"/>
  <element name="logic" condition="mandatory" same="iso19139/DQ_ConceptualConsistency"/>
  <element name="lworkcit" same="dublin-core/isPartOf"/>
  <element name="metac" same="iso19139/metadataConstraints"/>
  <element name="metadata" same="iso19139/MD_Metadata"/>
  <element name="metc" condition="mandatory" same="iso19139/MD_Metadata/contact"/>
  <element name="metd" condition="mandatory" same="iso19139/dateStamp"/>
  <element name="metextns" same="iso19139/metadataExtensionInfo"/>
  <element name="metfrd" same="iso19139/dateOfNextUpdate"/>
  <element name="methkey" same="iso19139/keyword"/>
  <element name="methkt" same="iso19139/thesaurusName"/>
  <element name="methtype" same="iso19139/type"/>
  <element name="metsc" condition="mandatory" same="iso19139/classification"/>
  <element name="metscs" condition="mandatory" same="iso19139/classificationSystem"/>
  <element name="metshd" condition="mandatory" same="iso19139/handlingDescription"/>
  <element name="metsi" same="iso19139/MD_SecurityConstraints"/>
  <element name="metstdn" condition="mandatory" same="iso19139/metadataStandardName"/>
  <element name="metstdv" condition="mandatory" same="iso19139/metadataStandardVersion"/>
  <element name="metuc" same="iso19139/metadataConstraints"/>
  <element name="native" same="iso19139/environmentDescription"/>
  <element name="networka" same="iso19139/linkage"/>
  <element name="networkr" condition="mandatory" same="iso19139/linkage"/>
  <element name="northbc" condition="mandatory" same="iso19139/northBoundLatitude"/>
  <element name="offmedia" condition="mandatory" same="iso19139/offLine"/>
  <element name="offoptn" same="iso19139/offLine"/>
  <element name="onlink" same="iso19139/linkage"/>
  <element name="onlinopt" same="iso19139/onlineResource"/>
  <element name="ordering" same="iso19139/orderingInstructions"/>
  <element name="origin" condition="mandatory" same="dublin-core/creator"/>
  <element name="othercit" same="iso19139/otherCitationDetails"/>
  <element name="placekey" condition="mandatory" same="iso19139/keyword"/>
  <element name="placekt" condition="mandatory" same="iso19139/thesaurusName"/>
  <element name="plandu" condition="mandatory" same="iso19139/units"/>
  <element name="posacc" same="iso19139/DQ_AbsoluteExternalPositionalAccuracy"/>
  <element name="postal" condition="mandatory" same="iso19139/postalCode"/>
  <element name="proccont" same="iso19139/processor"/>
  <element name="procdate" condition="mandatory" same="iso19139/date"/>
  <element name="procdesc" condition="mandatory" same="iso19139/processingInformation"/>
  <element name="procstep" condition="mandatory" same="iso19139/processStep"/>
  <element name="progress" condition="mandatory" same="iso19139/status"/>
  <element name="ptcontac" same="iso19139/contact"/>
  <element name="ptvctcnt" same="iso19139/geometricObjectCount"/>
  <element name="ptvctinf" same="iso19139/MD_VectorSpatialRepresentation"/>
  <element name="pubdate" condition="mandatory" same="dublin-core/issued"/>
  <element name="publish" condition="mandatory" same="dublin-core/publisher"/>
  <element name="purpose" condition="mandatory" same="iso19139/purpose"/>
  <element name="qattracc" same="iso19139/DQ_QuantitativeResult"/>
  <element name="qhorizpa" same="iso19139/DQ_QuantitativeResult"/>
  <element name="qvertpa" same="iso19139/DQ_QuantitativeResult"/>
  <element name="rastinfo" same="iso19139/MD_GridSpatialRepresentation"/>
  <element name="rasttype" condition="mandatory" same="iso19139/cellGeometry"/>
  <element name="rdommax" condition="mandatory" same="iso19139/maximumValue"/>
  <element name="rdommin" condition="mandatory" same="iso19139/minimumValue"/>
  <element name="recden" condition="mandatory" same="iso19139/density"/>
  <element name="recdenu" condition="mandatory" same="iso19139/units"/>
  <element name="recfmt" condition="mandatory" same="iso19139/mediumFormat"/>
  <element name="rngdates" same="iso19139/TimePeriod"/>
  <element name="sdtsterm" same="iso19139/geometricObjects"/>
  <element name="sdtstype" condition="mandatory" same="iso19139/geometricObjectType"/>
  <element name="secclass" condition="mandatory" same="iso19139/classification"/>
  <element name="sechandl" condition="mandatory" same="iso19139/handlingDescription"/>
  <element name="secinfo" same="iso19139/MD_SecurityConstraints"/>
  <element name="secsys" condition="mandatory" same="iso19139/classificationSystem"/>
  <element name="serinfo" same="iso19139/series"/>
  <element name="sername" condition="mandatory" same="iso19139/series"/>
  <element name="sfctrlin" same="iso19139/scaleFactor"/>
  <element name="sfctrmer" same="iso19139/scaleFactor"/>
  <element name="sfequat" same="iso19139/scaleFactor"/>
  <element name="sfprjorg" same="iso19139/scaleFactor"/>
  <element name="sngdate" same="iso19139/date"/>
  <element name="southbc" condition="mandatory" same="iso19139/southBoundLatitude"/>
  <element name="spdoinfo" same="iso19139/spatialRepresentationInfo"/>
  <element name="spdom" condition="mandatory" same="iso19139/geographicElement"/>
  <element name="spref" same="iso19139/referenceSystemInfo"/>
  <element name="srccite" condition="mandatory" same="iso19139/source"/>
  <element name="srcinfo" same="iso19139/source"/>
  <element name="srcprod" same="iso19139/output"/>
  <element name="srcscale" same="iso19139/denominator"/>
  <element name="srctime" condition="mandatory" same="iso19139/temporalElement"/>
  <element name="srcused" same="iso19139/source"/>
  <element name="state" condition="mandatory" same="iso19139/administrativeArea"/>
  <element name="status" condition="mandatory" same="iso19139/status"/>
  <element name="stdorder" same="iso19139/distributionOrderProcess"/>
  <element name="stratkey" condition="mandatory" same="iso19139/keyword"/>
  <element name="stratkt" condition="mandatory" same="iso19139/thesaurusName"/>
  <element name="supplinf" same="iso19139/supplementalInformation"/>
  <element name="taxonkey" same="iso19139/keyword"/>
  <element name="taxonkt" same="iso19139/thesaurusName"/>
  <element name="techpreq" same="iso19139/dependsOn"/>
  <element name="tempkey" condition="mandatory" same="iso19139/keyword"/>
  <element name="tempkt" condition="mandatory" same="iso19139/thesaurusName"/>
  <element name="themekey" condition="mandatory" same="iso19139/keyword"/>
  <element name="themekt" condition="mandatory" same="iso19139/thesaurusName"/>
  <element name="timeinfo" condition="mandatory" same="iso19139/temporalElement"/>
  <element name="timeperd" condition="mandatory" same="iso19139/temporalElement"/>
  <element name="title" condition="mandatory" same="iso19139/title"/>
  <element name="transize" same="iso19139/transferSize"/>
  <element name="turnarnd" same="iso19139/turnaround"/>
  <element name="update" condition="mandatory" same="iso19139/maintenanceAndUpdateFrequency"/>
  <element name="useconst" condition="mandatory" same="iso19139/useConstraints"/>
  <element name="vertacce" condition="mandatory" same="iso19139/evaluationMethodDescription"/>
  <element name="vertaccr" condition="mandatory" same="iso19139/report"/>
  <element name="vertaccv" condition="mandatory" same="iso19139/value"/>
  <element name="vertdef" same="iso19139/verticalCRS"/>
  <element name="vpfinfo" condition="mandatory" same="iso19139/geometricObjects"/>
  <element name="vpflevel" condition="mandatory" same="iso19139/topologyLevel"/>
  <element name="vpfterm" same="iso19139/geometricObjects"/>
  <element name="vpftype" condition="mandatory" same="iso19139/geometricObjectType"/>
  <element name="westbc" condition="mandatory" same="iso19139/westBoundLongitude"/>
</labels>
