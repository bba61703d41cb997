<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels prefix="dct">
  <element name="creator" prefix="dc dct" label="Creator">Who mainly made the resource</element>
  <element name="contributor" prefix="dc dct" label="Contributor">Someone else who helped to make it</element>
  <element name="publisher" prefix="dc dct" label="Publisher">Who makes it available</element>
  <element name="subject" prefix="dc dct" label="Subject">A topic of the resource</element>
  <element name="rights" prefix="dc dct" label="Rights">Who owns it and what others may do with it</element>
  <element name="license" label="Licence">The terms under which it may be used</element>
  <element name="rightsHolder" label="Rights holder">Who holds the rights to it</element>
  <element name="created" label="Created">When it was made</element>
  <element name="modified" label="Modified">When it was changed</element>
  <element name="issued" label="Published">When it was made public</element>
  <element name="dateSubmitted" label="Submitted">When it was handed in</element>
  <element name="dateAccepted" label="Accepted">When it was approved</element>
  <element name="dateCopyrighted" label="Copyright date">When its copyright began</element>
  <element name="valid" label="Valid">The time for which it holds</element>
  <element name="extent" label="Size">How large or long it is</element>
  <element name="isPartOf" label="Part of">The larger work that holds it</element>
  <element name="hasPart" label="Has part">A resource that it holds</element>
  <element name="isVersionOf" label="Version of">The resource that it is a version of</element>
  <element name="hasVersion" label="Has version">Another version of it</element>
  <element name="isFormatOf" label="Other format">The same content in another form</element>
  <element name="references" label="References">Something that it points to</element>
  <element name="isReferencedBy" label="Referenced by">A resource that points to it</element>
  <element name="replaces" label="Replaces">The resource that it supersedes</element>
  <element name="isReplacedBy" label="Replaced by">The resource that supersedes it</element>
  <element name="isRequiredBy" label="Required by">A resource that needs it</element>
  <element name="tableOfContents" label="Contents">The list of its parts</element>
  <element name="audience" label="Audience">Whom it is meant for</element>
  <element name="accrualMethod" label="Additions">How items are added to the collection</element>
  <element name="LowerCorner" prefix="ows" label="Lower corner">The smallest coordinates of the box</element>
  <element name="UpperCorner" prefix="ows" label="Upper corner">The largest coordinates of the box</element>
  <element name="BoundingBox" prefix="ows" same="iso19139/EX_GeographicBoundingBox"/>
  <element name="Record" prefix="csw" same="iso19139/MD_Metadata"/>
  <element name="URI" prefix="dc" same="iso19139/linkage"/>
  <element name="WGS84BoundingBox" prefix="ows" same="iso19139/EX_GeographicBoundingBox"/>
  <element name="abstract" same="iso19139/abstract"/>
  <element name="accessRights" same="iso19139/accessConstraints"/>
  <element name="accrualPeriodicity" same="iso19139/maintenanceAndUpdateFrequency"/>
  <element name="accrualPolicy" same="dublin-core/accrualMethod"/>
  <element name="alternative" same="iso19139/alternateTitle"/>
  <element name="available" same="iso19139/plannedAvailableDateTime"/>
  <element name="bibliographicCitation" same="iso19139/citation"/>
  <element name="conformsTo" same="iso19139/specification"/>
  <element name="coverage" prefix="dc dct" same="iso19139/extent"/>
  <element name="date" prefix="dc dct" same="iso19139/date"/>
  <element name="dc" prefix="oai_dc" same="iso19139/MD_Metadata"/>
  <element name="description" prefix="dc dct" same="iso19139/description"/>
  <element name="educationLevel" same="dublin-core/audience"/>
  <element name="format" prefix="dc dct" same="iso19139/resourceFormat"/>
  <element name="hasFormat" same="dublin-core/isFormatOf"/>
  <element name="identifier" prefix="dc dct" same="iso19139/identifier"/>
  <element name="language" prefix="dc dct" same="iso19139/language"/>
  <element name="medium" same="iso19139/offLine"/>
  <element name="provenance" same="iso19139/lineage"/>
  <element name="relation" prefix="dc dct" same="iso19139/aggregationInfo"/>
  <element name="requires" same="iso19139/dependsOn"/>
  <element name="simpledc" prefix="" same="iso19139/MD_Metadata"/>
  <element name="source" prefix="dc dct" same="iso19139/source"/>
  <element name="spatial" same="iso19139/geographicElement"/>
  <element name="temporal" same="iso19139/temporalElement"/>
  <element name="title" prefix="dc dct" same="iso19139/title"/>
  <element name="type" prefix="dc dct" same="iso19139/hierarchyLevel"/>
</labels>
