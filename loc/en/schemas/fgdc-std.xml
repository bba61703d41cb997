<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels prefix="" borrows="arcgis iso19115">
  <condition name="mandatory">mandatory</condition>
  <element name="current" condition="mandatory" label="Basis of the date">Whether the date is that of the ground condition or of publication</element>
  <element name="theme" condition="mandatory" label="Theme keywords">Terms for the subjects covered</element>
  <element name="place" label="Place keywords">Names of the places covered</element>
  <element name="temporal" label="Time keywords">Names of the periods covered</element>
  <element name="stratum" label="Stratum keywords">Names of the vertical layers covered</element>
  <element name="pubinfo" label="Publication">Where and by whom it was published</element>
  <element name="pubplace" condition="mandatory" label="Place of publication">The city where it was published</element>
  <element name="time" label="Time">The time of day</element>
  <element name="mdattim" label="Dates">Several separate dates</element>
  <element name="mettc" label="Time convention">Whether times are local or universal</element>
  <element name="metainfo" condition="mandatory" label="About this record">Further facts kept with the record</element>
  <element name="metrd" label="Record reviewed">When this record was last checked</element>
  <element name="metprof" label="Profile">The variant of the standard that is used</element>
  <element name="cnttdd" label="Text telephone">The number for callers who are deaf</element>
  <element name="complete" condition="mandatory" label="Completeness">What was left out, and by what rule</element>
  <element name="horizpa" label="Horizontal accuracy">How near map positions are to the true ones</element>
  <element name="vertacc" label="Vertical accuracy">How near heights are to the true ones</element>
  <element name="typesrc" condition="mandatory" label="Source medium">What the source was held on</element>
  <element name="srccitea" condition="mandatory" label="Source abbreviation">The short name that process steps use for the source</element>
  <element name="srccontr" condition="mandatory" label="Source contribution">What was taken from the source</element>
  <element name="indspref" label="Indirect location">How places are given without coordinates</element>
  <element name="rowcount" label="Rows">How many cells there are from top to bottom</element>
  <element name="colcount" label="Columns">How many cells there are from side to side</element>
  <element name="vrtcount" label="Layers">How many cells there are in depth</element>
  <element name="horizsys" label="Horizontal coordinate system">How positions on the surface are given</element>
  <element name="geograph" label="Geographic coordinates">Positions as latitude and longitude</element>
  <element name="latres" condition="mandatory" label="Latitude resolution">The smallest step in latitude</element>
  <element name="longres" condition="mandatory" label="Longitude resolution">The smallest step in longitude</element>
  <element name="planar" label="Plane coordinates">Positions on a flat map</element>
  <element name="plance" condition="mandatory" label="Encoding method">How the values are written down</element>
  <element name="absres" condition="mandatory" label="Resolution in x">The smallest step from west to east</element>
  <element name="ordres" condition="mandatory" label="Resolution in y">The smallest step from south to north</element>
  <element name="distbrep" label="Distance and bearing">Positions given by how far and in which direction</element>
  <element name="local" label="Local coordinate system">A system that is not tied to the earth</element>
  <element name="mapproj" label="Map projection">How the earth is flattened onto the map</element>
  <element name="mapprojp" label="Projection parameters">The values that fix this projection</element>
  <element name="stdparll" label="Standard parallel">A latitude at which the scale is true</element>
  <element name="longcm" label="Central meridian">The longitude at the middle of the projection</element>
  <element name="latprjo" label="Latitude of origin">The latitude that the projection is measured from</element>
  <element name="feast" label="False easting">What is added to every x</element>
  <element name="fnorth" label="False northing">What is added to every y</element>
  <element name="gridsys" label="Grid system">A standard set of projected zones, such as UTM</element>
  <element name="utmzone" condition="mandatory" label="Zone">Which zone of the grid system is used</element>
  <element name="geodetic" label="Geodetic model">The shape taken for the earth</element>
  <element name="horizdn" label="Horizontal datum">The frame that ties coordinates to the earth</element>
  <element name="ellips" condition="mandatory" label="Ellipsoid">The figure that stands in for the earth</element>
  <element name="semiaxis" condition="mandatory" label="Semi-major axis">The ellipsoid’s radius at the equator</element>
  <element name="denflat" condition="mandatory" label="Inverse flattening">One divided by the ellipsoid’s flattening</element>
  <element name="altsys" label="Height system">How heights are measured</element>
  <element name="depthsys" label="Depth system">How depths are measured</element>
  <element name="gringlat" condition="mandatory" label="Latitude">Degrees north of the equator</element>
  <element name="gringlon" condition="mandatory" label="Longitude">Degrees east of Greenwich</element>
  <element name="eainfo" label="Attributes">What the tables and their columns hold</element>
  <element name="overview" label="Overview">A summary of the tables and their columns</element>
  <element name="attrdefs" condition="mandatory" label="Defined by">Who laid down the definition</element>
  <element name="edom" label="Listed values">Values from a fixed list, each with its meaning</element>
  <element name="rdom" label="Range">The lowest and highest values allowed</element>
  <element name="codesetd" label="Code set">A published list that the values come from</element>
  <element name="udom" label="Free values">Values that no list or range can describe</element>
  <element name="attrmfrq" label="Measuring frequency">How often values are added</element>
  <element name="resdesc" label="Distributor’s reference">What the distributor calls the resource</element>
  <element name="distliab" condition="mandatory" label="Liability">What the distributor does and does not answer for</element>
  <element name="custom" label="Custom orders">How to ask for a tailored delivery</element>
  <element name="nondig" label="Non-digital form">How to get it on paper or film</element>
  <element name="computer" condition="mandatory" label="Connection">How to reach the computer that holds the data</element>
  <element name="taxonomy" label="Organisms covered">The groups of living things that the data is about</element>
  <element name="taxoncl" label="Taxon">One group of organisms, with those under it</element>
  <element name="taxonrn" label="Rank">The level, such as family or species</element>
  <element name="taxonrv" label="Scientific name">The group’s Latin name</element>
  <element name="common" label="Common name">The group’s everyday name</element>
  <element name="kingdom" label="Kingdom">The broadest group, such as plants</element>
  <element name="phylum" label="Phylum">The rank below kingdom</element>
  <element name="class" label="Class">The rank below phylum</element>
  <element name="order" label="Order">The rank below class</element>
  <element name="family" label="Family">The rank below order</element>
  <element name="genus" label="Genus">The rank below family</element>
  <element name="species" label="Species">The rank below genus</element>
  <element name="method" label="Methods">How the work was done in the field or laboratory</element>
  <element name="abstract" condition="mandatory" same="iso19139/abstract"/>
  <element name="accconst" condition="mandatory" same="iso19139/accessConstraints"/>
  <element name="accinstr" same="iso19139/orderingInstructions"/>
  <element name="address" same="iso19139/deliveryPoint"/>
  <element name="addrtype" condition="mandatory" same="iso19139/type"/>
  <element name="albers" same="fgdc-std/mapprojp"/>
  <element name="altdatum" condition="mandatory" same="iso19139/verticalDatum"/>
  <element name="altenc" condition="mandatory" same="fgdc-std/plance"/>
  <element name="altmax" same="iso19139/maximumValue"/>
  <element name="altmin" same="iso19139/minimumValue"/>
  <element name="altres" condition="mandatory" same="iso19139/spatialResolution"/>
  <element name="altunits" condition="mandatory" same="iso19139/units"/>
  <element name="arcsys" same="fgdc-std/gridsys"/>
  <element name="arczone" condition="mandatory" same="fgdc-std/utmzone"/>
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
  <element name="azimequi" same="fgdc-std/mapprojp"/>
  <element name="bearres" condition="mandatory" same="iso19139/spatialResolution"/>
  <element name="bearunit" condition="mandatory" same="iso19139/units"/>
  <element name="begdate" condition="mandatory" same="iso19139/beginPosition"/>
  <element name="begdatea" same="iso19139/beginPosition"/>
  <element name="begtime" same="iso19139/beginPosition"/>
  <element name="boundalt" same="iso19139/verticalElement"/>
  <element name="bounding" condition="mandatory" same="iso19139/EX_GeographicBoundingBox"/>
  <element name="browse" same="iso19139/graphicOverview"/>
  <element name="browsed" condition="mandatory" same="iso19139/description"/>
  <element name="browsen" condition="mandatory" same="iso19139/fileName"/>
  <element name="browset" condition="mandatory" same="iso19139/fileType"/>
  <element name="caldate" condition="mandatory" same="iso19139/date"/>
  <element name="citation" condition="mandatory" same="iso19139/citation"/>
  <element name="citeinfo" condition="mandatory" same="iso19139/citation"/>
  <element name="city" condition="mandatory" same="iso19139/city"/>
  <element name="classcit" same="iso19139/citation"/>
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
  <element name="codesetn" condition="mandatory" same="fgdc-std/codesetd"/>
  <element name="codesets" condition="mandatory" same="fgdc-std/attrdefs"/>
  <element name="compress" same="iso19139/fileDecompressionTechnique"/>
  <element name="coordrep" same="fgdc-std/planar"/>
  <element name="country" same="iso19139/country"/>
  <element name="crossref" same="iso19139/aggregationInfo"/>
  <element name="datacred" same="iso19139/credit"/>
  <element name="dataqual" same="iso19139/dataQualityInfo"/>
  <element name="depthdn" condition="mandatory" same="iso19139/verticalDatum"/>
  <element name="depthdu" condition="mandatory" same="iso19139/units"/>
  <element name="depthem" condition="mandatory" same="fgdc-std/plance"/>
  <element name="depthres" condition="mandatory" same="iso19139/spatialResolution"/>
  <element name="descgeog" same="iso19139/EX_GeographicDescription"/>
  <element name="descript" condition="mandatory" same="iso19139/description"/>
  <element name="detailed" same="iso19139/featureTypes"/>
  <element name="dialinst" same="fgdc-std/computer"/>
  <element name="digform" same="iso19139/transferOptions"/>
  <element name="digtinfo" condition="mandatory" same="iso19139/resourceFormat"/>
  <element name="digtopt" condition="mandatory" same="iso19139/transferOptions"/>
  <element name="direct" same="iso19139/spatialRepresentationType"/>
  <element name="distinfo" same="iso19139/distributionInfo"/>
  <element name="distres" condition="mandatory" same="iso19139/spatialResolution"/>
  <element name="distrib" condition="mandatory" same="iso19139/distributor"/>
  <element name="dsgpoly" same="iso19139/EX_BoundingPolygon"/>
  <element name="dsgpolyo" condition="mandatory" same="iso19139/exterior"/>
  <element name="dsgpolyx" same="iso19139/interior"/>
  <element name="eadetcit" condition="mandatory" same="iso19139/MD_FeatureCatalogueDescription"/>
  <element name="eaover" condition="mandatory" same="fgdc-std/overview"/>
  <element name="eastbc" condition="mandatory" same="iso19139/eastBoundLongitude"/>
  <element name="edition" same="iso19139/edition"/>
  <element name="edomv" condition="mandatory" same="iso19139/value"/>
  <element name="edomvd" condition="mandatory" same="iso19139/definition"/>
  <element name="edomvds" condition="mandatory" same="fgdc-std/attrdefs"/>
  <element name="enddate" condition="mandatory" same="iso19139/endPosition"/>
  <element name="enddatea" same="iso19139/endPosition"/>
  <element name="endtime" same="iso19139/endPosition"/>
  <element name="enttyp" condition="mandatory" same="iso19139/featureTypes"/>
  <element name="enttypd" condition="mandatory" same="iso19139/definition"/>
  <element name="enttypds" condition="mandatory" same="fgdc-std/attrdefs"/>
  <element name="enttypl" condition="mandatory" same="iso19139/featureTypes"/>
  <element name="equicon" same="fgdc-std/mapprojp"/>
  <element name="equirect" same="fgdc-std/mapprojp"/>
  <element name="fees" condition="mandatory" same="iso19139/fees"/>
  <element name="filedec" same="iso19139/fileDecompressionTechnique"/>
  <element name="formcont" same="iso19139/contentInfo"/>
  <element name="formname" condition="mandatory" same="iso19139/resourceFormat"/>
  <element name="formspec" same="iso19139/specification"/>
  <element name="formverd" same="iso19139/editionDate"/>
  <element name="formvern" same="iso19139/version"/>
  <element name="geoform" same="iso19139/presentationForm"/>
  <element name="geogunit" condition="mandatory" same="iso19139/units"/>
  <element name="gnomonic" same="fgdc-std/mapprojp"/>
  <element name="gridsysn" condition="mandatory" same="fgdc-std/gridsys"/>
  <element name="gring" same="iso19139/pos"/>
  <element name="grngpoin" same="iso19139/Point"/>
  <element name="gvnsp" same="fgdc-std/mapprojp"/>
  <element name="horizpae" condition="mandatory" same="iso19139/evaluationMethodDescription"/>
  <element name="horizpar" condition="mandatory" same="iso19139/report"/>
  <element name="horizpav" condition="mandatory" same="iso19139/value"/>
  <element name="hours" same="iso19139/hoursOfService"/>
  <element name="idinfo" condition="mandatory" same="iso19139/identificationInfo"/>
  <element name="issue" condition="mandatory" same="iso19139/issueIdentification"/>
  <element name="keywords" condition="mandatory" same="iso19139/descriptiveKeywords"/>
  <element name="keywtax" same="fgdc-std/taxonomy"/>
  <element name="lamberta" same="fgdc-std/mapprojp"/>
  <element name="lambertc" same="fgdc-std/mapprojp"/>
  <element name="latprjc" same="fgdc-std/latprjo"/>
  <element name="lineage" condition="mandatory" same="iso19139/lineage"/>
  <element name="localdes" condition="mandatory" same="fgdc-std/local"/>
  <element name="localgeo" condition="mandatory" same="iso19139/MD_Georeferenceable"/>
  <element name="localp" same="fgdc-std/local"/>
  <element name="localpd" condition="mandatory" same="fgdc-std/local"/>
  <element name="localpgi" condition="mandatory" same="iso19139/MD_Georeferenceable"/>
  <element name="logic" condition="mandatory" same="iso19139/DQ_ConceptualConsistency"/>
  <element name="longpc" same="fgdc-std/longcm"/>
  <element name="lworkcit" same="dublin-core/isPartOf"/>
  <element name="mapprojn" condition="mandatory" same="fgdc-std/mapproj"/>
  <element name="mercator" same="fgdc-std/mapprojp"/>
  <element name="metac" same="iso19139/metadataConstraints"/>
  <element name="metadata" same="iso19139/MD_Metadata"/>
  <element name="metc" condition="mandatory" same="iso19139/MD_Metadata/contact"/>
  <element name="metd" condition="mandatory" same="iso19139/dateStamp"/>
  <element name="metextns" same="iso19139/metadataExtensionInfo"/>
  <element name="metfrd" same="iso19139/dateOfNextUpdate"/>
  <element name="methcite" same="iso19139/citation"/>
  <element name="methdesc" same="fgdc-std/method"/>
  <element name="methkey" same="iso19139/keyword"/>
  <element name="methkt" same="iso19139/thesaurusName"/>
  <element name="methodid" same="fgdc-std/method"/>
  <element name="methtype" same="iso19139/type"/>
  <element name="metsc" condition="mandatory" same="iso19139/classification"/>
  <element name="metscs" condition="mandatory" same="iso19139/classificationSystem"/>
  <element name="metshd" condition="mandatory" same="iso19139/handlingDescription"/>
  <element name="metsi" same="iso19139/MD_SecurityConstraints"/>
  <element name="metstdn" condition="mandatory" same="iso19139/metadataStandardName"/>
  <element name="metstdv" condition="mandatory" same="iso19139/metadataStandardVersion"/>
  <element name="metuc" same="iso19139/metadataConstraints"/>
  <element name="miller" same="fgdc-std/mapprojp"/>
  <element name="modsak" same="fgdc-std/mapprojp"/>
  <element name="native" same="iso19139/environmentDescription"/>
  <element name="networka" same="iso19139/linkage"/>
  <element name="networkr" condition="mandatory" same="iso19139/linkage"/>
  <element name="northbc" condition="mandatory" same="iso19139/northBoundLatitude"/>
  <element name="obqllat" condition="mandatory" same="fgdc-std/gringlat"/>
  <element name="obqllong" condition="mandatory" same="fgdc-std/gringlon"/>
  <element name="obqmerc" same="fgdc-std/mapprojp"/>
  <element name="offmedia" condition="mandatory" same="iso19139/offLine"/>
  <element name="offoptn" same="iso19139/offLine"/>
  <element name="oncomp" same="fgdc-std/computer"/>
  <element name="onlink" same="iso19139/linkage"/>
  <element name="onlinopt" same="iso19139/onlineResource"/>
  <element name="ordering" same="iso19139/orderingInstructions"/>
  <element name="origin" condition="mandatory" same="dublin-core/creator"/>
  <element name="orthogr" same="fgdc-std/mapprojp"/>
  <element name="othercit" same="iso19139/otherCitationDetails"/>
  <element name="othergrd" same="fgdc-std/gridsys"/>
  <element name="otherprj" same="fgdc-std/mapproj"/>
  <element name="placekey" condition="mandatory" same="iso19139/keyword"/>
  <element name="placekt" condition="mandatory" same="iso19139/thesaurusName"/>
  <element name="planci" condition="mandatory" same="fgdc-std/planar"/>
  <element name="plandu" condition="mandatory" same="iso19139/units"/>
  <element name="polarst" same="fgdc-std/mapprojp"/>
  <element name="polycon" same="fgdc-std/mapprojp"/>
  <element name="posacc" same="iso19139/DQ_AbsoluteExternalPositionalAccuracy"/>
  <element name="postal" condition="mandatory" same="iso19139/postalCode"/>
  <element name="proccont" same="iso19139/processor"/>
  <element name="procdate" condition="mandatory" same="iso19139/date"/>
  <element name="procdesc" condition="mandatory" same="iso19139/processingInformation"/>
  <element name="procstep" condition="mandatory" same="iso19139/processStep"/>
  <element name="proctime" same="fgdc-std/time"/>
  <element name="progress" condition="mandatory" same="iso19139/status"/>
  <element name="ptcontac" same="iso19139/contact"/>
  <element name="ptvctcnt" same="iso19139/geometricObjectCount"/>
  <element name="ptvctinf" same="iso19139/MD_VectorSpatialRepresentation"/>
  <element name="pubdate" condition="mandatory" same="dublin-core/issued"/>
  <element name="publish" condition="mandatory" same="dublin-core/publisher"/>
  <element name="pubtime" same="fgdc-std/time"/>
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
  <element name="robinson" same="fgdc-std/mapprojp"/>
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
  <element name="sinusoid" same="fgdc-std/mapprojp"/>
  <element name="sngdate" same="iso19139/date"/>
  <element name="southbc" condition="mandatory" same="iso19139/southBoundLatitude"/>
  <element name="spaceobq" same="fgdc-std/mapprojp"/>
  <element name="spcs" same="fgdc-std/gridsys"/>
  <element name="spcszone" condition="mandatory" same="fgdc-std/utmzone"/>
  <element name="spdoinfo" same="iso19139/spatialRepresentationInfo"/>
  <element name="spdom" condition="mandatory" same="iso19139/geographicElement"/>
  <element name="spref" same="iso19139/referenceSystemInfo"/>
  <element name="srccite" condition="mandatory" same="iso19139/source"/>
  <element name="srccurr" condition="mandatory" same="fgdc-std/current"/>
  <element name="srcinfo" same="iso19139/source"/>
  <element name="srcprod" same="iso19139/output"/>
  <element name="srcscale" same="iso19139/denominator"/>
  <element name="srctime" condition="mandatory" same="iso19139/temporalElement"/>
  <element name="srcused" same="iso19139/source"/>
  <element name="state" condition="mandatory" same="iso19139/administrativeArea"/>
  <element name="status" condition="mandatory" same="iso19139/status"/>
  <element name="stdorder" same="iso19139/distributionOrderProcess"/>
  <element name="stereo" same="fgdc-std/mapprojp"/>
  <element name="stratkey" condition="mandatory" same="iso19139/keyword"/>
  <element name="stratkt" condition="mandatory" same="iso19139/thesaurusName"/>
  <element name="supplinf" same="iso19139/supplementalInformation"/>
  <element name="svlong" same="fgdc-std/longcm"/>
  <element name="taxoncov" same="fgdc-std/taxonomy"/>
  <element name="taxongen" same="fgdc-std/taxonomy"/>
  <element name="taxoninf" same="fgdc-std/taxonomy"/>
  <element name="taxonkey" same="iso19139/keyword"/>
  <element name="taxonkt" same="iso19139/thesaurusName"/>
  <element name="taxonsys" same="fgdc-std/taxonomy"/>
  <element name="techpreq" same="iso19139/dependsOn"/>
  <element name="tempkey" condition="mandatory" same="iso19139/keyword"/>
  <element name="tempkt" condition="mandatory" same="iso19139/thesaurusName"/>
  <element name="themekey" condition="mandatory" same="iso19139/keyword"/>
  <element name="themekt" condition="mandatory" same="iso19139/thesaurusName"/>
  <element name="timeinfo" condition="mandatory" same="iso19139/temporalElement"/>
  <element name="timeperd" condition="mandatory" same="iso19139/temporalElement"/>
  <element name="title" condition="mandatory" same="iso19139/title"/>
  <element name="transize" same="iso19139/transferSize"/>
  <element name="transmer" same="fgdc-std/mapprojp"/>
  <element name="turnarnd" same="iso19139/turnaround"/>
  <element name="update" condition="mandatory" same="iso19139/maintenanceAndUpdateFrequency"/>
  <element name="ups" same="fgdc-std/gridsys"/>
  <element name="upszone" condition="mandatory" same="fgdc-std/utmzone"/>
  <element name="useconst" condition="mandatory" same="iso19139/useConstraints"/>
  <element name="utm" same="fgdc-std/gridsys"/>
  <element name="vdgrin" same="fgdc-std/mapprojp"/>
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
