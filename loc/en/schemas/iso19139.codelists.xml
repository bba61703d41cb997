<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels prefix="gmd">
  <codelist name="CI_DateTypeCode" extendedBy="iso19115-3">
    <entry code="creation" also="001" label="Creation">When the resource was made</entry>
    <entry code="publication" also="002" label="Publication">When the resource was made public</entry>
    <entry code="revision" also="003" label="Revision">When the resource was checked or changed</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode" extendedBy="iso19115-3">
    <entry code="download" also="001" label="Download">Fetches the data</entry>
    <entry code="information" also="002" label="Information">Tells more about the resource</entry>
    <entry code="offlineAccess" also="003" label="Offline access">Tells how to ask for the resource</entry>
    <entry code="order" also="004" label="Order">Places an order</entry>
    <entry code="search" also="005" label="Search">Searches the resource</entry>
  </codelist>
  <codelist name="CI_PresentationFormCode">
    <entry code="documentDigital" also="001" label="Digital document">Mostly text, in a file</entry>
    <entry code="documentHardcopy" also="002" label="Printed document">Mostly text, on paper</entry>
    <entry code="imageDigital" also="003" label="Digital image">A picture, in a file</entry>
    <entry code="imageHardcopy" also="004" label="Printed image">A picture, on paper or film</entry>
    <entry code="mapDigital" also="005" label="Digital map">A map, in a file</entry>
    <entry code="mapHardcopy" also="006" label="Printed map">A map, on paper</entry>
    <entry code="modelDigital" also="007" label="Digital model">A model, in a file</entry>
    <entry code="modelHardcopy" also="008" label="Physical model">A model that can be touched</entry>
    <entry code="profileDigital" also="009" label="Digital profile">A cross-section, in a file</entry>
    <entry code="profileHardcopy" also="010" label="Printed profile">A cross-section, on paper</entry>
    <entry code="tableDigital" also="011" label="Digital table">Rows and columns, in a file</entry>
    <entry code="tableHardcopy" also="012" label="Printed table">Rows and columns, on paper</entry>
    <entry code="videoDigital" also="013" label="Digital video">Moving pictures, in a file</entry>
    <entry code="videoHardcopy" also="014" label="Film">Moving pictures, on film</entry>
  </codelist>
  <codelist name="CI_RoleCode" extendedBy="iso19115-3">
    <entry code="resourceProvider" also="001" label="Provider">Supplies the resource</entry>
    <entry code="custodian" also="002" label="Custodian">Looks after the resource</entry>
    <entry code="owner" also="003" label="Owner">Owns the resource</entry>
    <entry code="user" also="004" label="User">Makes use of the resource</entry>
    <entry code="distributor" also="005" label="Distributor">Hands the resource out</entry>
    <entry code="originator" also="006" label="Originator">Made the resource</entry>
    <entry code="pointOfContact" also="007" label="Point of contact">Answers questions about the resource</entry>
    <entry code="principalInvestigator" also="008" label="Principal investigator">Led the research</entry>
    <entry code="processor" also="009" label="Processor">Changed the data by working on it</entry>
    <entry code="publisher" also="010" label="Publisher">Made the resource public</entry>
    <entry code="author" also="011" label="Author">Wrote the resource</entry>
  </codelist>
  <codelist name="DQ_EvaluationMethodTypeCode">
    <entry code="directInternal" also="001" label="Direct, internal">Checked against the data itself</entry>
    <entry code="directExternal" also="002" label="Direct, external">Checked against other data</entry>
    <entry code="indirect" also="003" label="Indirect">Judged from what is known of the data</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode" extendedBy="iso19115-3">
    <entry code="crossReference" also="001" label="Cross-reference">One points to the other</entry>
    <entry code="largerWorkCitation" also="002" label="Larger work">This is a part of the other</entry>
    <entry code="partOfSeamlessDatabase" also="003" label="Part of one database">Both are held as one whole</entry>
    <entry code="source" also="004" label="Source">This was made from the other</entry>
    <entry code="stereoMate" also="005" label="Stereo mate">The other image of a pair</entry>
  </codelist>
  <codelist name="DS_InitiativeTypeCode">
    <entry code="campaign" also="001" label="Campaign">A run of planned actions</entry>
    <entry code="collection" also="002" label="Collection">Datasets gathered for a purpose</entry>
    <entry code="exercise" also="003" label="Exercise">A practice run</entry>
    <entry code="experiment" also="004" label="Experiment">A test of an idea</entry>
    <entry code="investigation" also="005" label="Investigation">A systematic inquiry</entry>
    <entry code="mission" also="006" label="Mission">One outing to gather data</entry>
    <entry code="sensor" also="007" label="Sensor">A device that measures</entry>
    <entry code="operation" also="008" label="Operation">One action among several</entry>
    <entry code="platform" also="009" label="Platform">What carries a sensor</entry>
    <entry code="process" also="010" label="Process">A method in steps</entry>
    <entry code="program" also="011" label="Programme">A long-running plan of work</entry>
    <entry code="project" also="012" label="Project">Work with a set goal</entry>
    <entry code="study" also="013" label="Study">A close look at a subject</entry>
    <entry code="task" also="014" label="Task">One piece of work</entry>
    <entry code="trial" also="015" label="Trial">A test in practice</entry>
  </codelist>
  <codelist name="MD_CellGeometryCode">
    <entry code="point" also="001" label="Point">A cell stands for one spot</entry>
    <entry code="area" also="002" label="Area">A cell stands for all that it covers</entry>
  </codelist>
  <codelist name="MD_CharacterSetCode">
    <entry code="ucs2" also="001" label="UCS-2">Text encoded as UCS-2</entry>
    <entry code="ucs4" also="002" label="UCS-4">Text encoded as UCS-4</entry>
    <entry code="utf7" also="003" label="UTF-7">Text encoded as UTF-7</entry>
    <entry code="utf8" also="004" label="UTF-8">Text encoded as UTF-8</entry>
    <entry code="utf16" also="005" label="UTF-16">Text encoded as UTF-16</entry>
    <entry code="8859part1" also="006" label="ISO 8859-1">Text encoded as ISO 8859-1</entry>
    <entry code="8859part2" also="007" label="ISO 8859-2">Text encoded as ISO 8859-2</entry>
    <entry code="8859part3" also="008" label="ISO 8859-3">Text encoded as ISO 8859-3</entry>
    <entry code="8859part4" also="009" label="ISO 8859-4">Text encoded as ISO 8859-4</entry>
    <entry code="8859part5" also="010" label="ISO 8859-5">Text encoded as ISO 8859-5</entry>
    <entry code="8859part6" also="011" label="ISO 8859-6">Text encoded as ISO 8859-6</entry>
    <entry code="8859part7" also="012" label="ISO 8859-7">Text encoded as ISO 8859-7</entry>
    <entry code="8859part8" also="013" label="ISO 8859-8">Text encoded as ISO 8859-8</entry>
    <entry code="8859part9" also="014" label="ISO 8859-9">Text encoded as ISO 8859-9</entry>
    <entry code="8859part10" also="015" label="ISO 8859-10">Text encoded as ISO 8859-10</entry>
    <entry code="8859part11" also="016" label="ISO 8859-11">Text encoded as ISO 8859-11</entry>
    <entry code="8859part13" also="018" label="ISO 8859-13">Text encoded as ISO 8859-13</entry>
    <entry code="8859part14" also="019" label="ISO 8859-14">Text encoded as ISO 8859-14</entry>
    <entry code="8859part15" also="020" label="ISO 8859-15">Text encoded as ISO 8859-15</entry>
    <entry code="8859part16" also="021" label="ISO 8859-16">Text encoded as ISO 8859-16</entry>
    <entry code="jis" also="022" label="JIS">Text encoded as JIS</entry>
    <entry code="shiftJIS" also="023" label="Shift JIS">Text encoded as Shift JIS</entry>
    <entry code="eucJP" also="024" label="EUC-JP">Text encoded as EUC-JP</entry>
    <entry code="usAscii" also="025" label="US-ASCII">Text encoded as US-ASCII</entry>
    <entry code="ebcdic" also="026" label="EBCDIC">Text encoded as EBCDIC</entry>
    <entry code="eucKR" also="027" label="EUC-KR">Text encoded as EUC-KR</entry>
    <entry code="big5" also="028" label="Big5">Text encoded as Big5</entry>
    <entry code="GB2312" also="029" label="GB 2312">Text encoded as GB 2312</entry>
  </codelist>
  <codelist name="MD_ClassificationCode">
    <entry code="unclassified" also="001" label="Unclassified">Anyone may see it</entry>
    <entry code="restricted" also="002" label="Restricted">Not for everyone</entry>
    <entry code="confidential" also="003" label="Confidential">For trusted people only</entry>
    <entry code="secret" also="004" label="Secret">For a chosen few</entry>
    <entry code="topSecret" also="005" label="Top secret">The strictest level</entry>
  </codelist>
  <codelist name="MD_CoverageContentTypeCode">
    <entry code="image" also="001" label="Image">Numbers that make a picture</entry>
    <entry code="thematicClassification" also="002" label="Classes">Codes that stand for categories</entry>
    <entry code="physicalMeasurement" also="003" label="Measurements">Quantities in real units</entry>
  </codelist>
  <codelist name="MD_DimensionNameTypeCode">
    <entry code="row" also="001" label="Row">The y axis</entry>
    <entry code="column" also="002" label="Column">The x axis</entry>
    <entry code="vertical" also="003" label="Vertical">The z axis</entry>
    <entry code="track" also="004" label="Track">Along the sensor’s path</entry>
    <entry code="crossTrack" also="005" label="Cross track">Across the sensor’s path</entry>
    <entry code="line" also="006" label="Line">One sweep of the sensor</entry>
    <entry code="sample" also="007" label="Sample">One reading in a sweep</entry>
    <entry code="time" also="008" label="Time">The time axis</entry>
  </codelist>
  <codelist name="MD_GeometricObjectTypeCode">
    <entry code="complex" also="001" label="Complex">Several kinds of shape together</entry>
    <entry code="composite" also="002" label="Composite">Joined shapes of one kind</entry>
    <entry code="curve" also="003" label="Line">A shape with length only</entry>
    <entry code="point" also="004" label="Point">A position without size</entry>
    <entry code="solid" also="005" label="Solid">A shape with volume</entry>
    <entry code="surface" also="006" label="Surface">A shape with area</entry>
  </codelist>
  <codelist name="MD_ImagingConditionCode">
    <entry code="blurredImage" also="001" label="Blurred">Part of the image is not sharp</entry>
    <entry code="cloud" also="002" label="Cloud">Partly hidden by cloud</entry>
    <entry code="degradingObliquity" also="003" label="Oblique">Harmed by a low angle</entry>
    <entry code="fog" also="004" label="Fog">Partly hidden by fog</entry>
    <entry code="heavySmokeOrDust" also="005" label="Smoke or dust">Partly hidden by smoke or dust</entry>
    <entry code="night" also="006" label="Night">Taken in the dark</entry>
    <entry code="rain" also="007" label="Rain">Taken in rain</entry>
    <entry code="semiDarkness" also="008" label="Twilight">Taken in poor light</entry>
    <entry code="shadow" also="009" label="Shadow">Partly in shadow</entry>
    <entry code="snow" also="010" label="Snow">Partly hidden by snow</entry>
    <entry code="terrainMasking" also="011" label="Terrain masking">Partly hidden by high ground</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode" extendedBy="iso19115-3">
    <entry code="discipline" also="001" label="Discipline">A field of study</entry>
    <entry code="place" also="002" label="Place">A location</entry>
    <entry code="stratum" also="003" label="Stratum">A vertical layer</entry>
    <entry code="temporal" also="004" label="Time">A period</entry>
    <entry code="theme" also="005" label="Theme">A subject</entry>
  </codelist>
  <codelist name="MD_MaintenanceFrequencyCode">
    <entry code="continual" also="001" label="Continual">Updated all the time</entry>
    <entry code="daily" also="002" label="Daily">Every day</entry>
    <entry code="weekly" also="003" label="Weekly">Every week</entry>
    <entry code="fortnightly" also="004" label="Fortnightly">Every two weeks</entry>
    <entry code="monthly" also="005" label="Monthly">Every month</entry>
    <entry code="quarterly" also="006" label="Quarterly">Every three months</entry>
    <entry code="biannually" also="007" label="Twice a year">Every six months</entry>
    <entry code="annually" also="008" label="Yearly">Every year</entry>
    <entry code="asNeeded" also="009" label="As needed">Whenever there is cause</entry>
    <entry code="irregular" also="010" label="Irregular">At uneven intervals</entry>
    <entry code="notPlanned" also="011" label="Not planned">No update is intended</entry>
    <entry code="unknown" also="012" label="Unknown">Nobody has said how often</entry>
  </codelist>
  <codelist name="MD_MediumFormatCode">
    <entry code="cpio" also="001" label="cpio">Written as cpio</entry>
    <entry code="tar" also="002" label="tar">Written as tar</entry>
    <entry code="highSierra" also="003" label="High Sierra">Written as High Sierra</entry>
    <entry code="iso9660" also="004" label="ISO 9660">Written as ISO 9660</entry>
    <entry code="iso9660RockRidge" also="005" label="ISO 9660 Rock Ridge">Written as ISO 9660 Rock Ridge</entry>
    <entry code="iso9660AppleHFS" also="006" label="ISO 9660 Apple HFS">Written as ISO 9660 Apple HFS</entry>
  </codelist>
  <codelist name="MD_MediumNameCode">
    <entry code="cdRom" also="001" label="CD-ROM">Means of delivery: CD-ROM</entry>
    <entry code="dvd" also="002" label="DVD">Means of delivery: DVD</entry>
    <entry code="dvdRom" also="003" label="DVD-ROM">Means of delivery: DVD-ROM</entry>
    <entry code="3halfInchFloppy" also="004" label="3½-inch diskette">Means of delivery: 3½-inch diskette</entry>
    <entry code="5quarterInchFloppy" also="005" label="5¼-inch diskette">Means of delivery: 5¼-inch diskette</entry>
    <entry code="7trackTape" also="006" label="7-track tape">Means of delivery: 7-track tape</entry>
    <entry code="9trackTape" also="007" label="9-track tape">Means of delivery: 9-track tape</entry>
    <entry code="3480Cartridge" also="008" label="3480 cartridge">Means of delivery: 3480 cartridge</entry>
    <entry code="3490Cartridge" also="009" label="3490 cartridge">Means of delivery: 3490 cartridge</entry>
    <entry code="3580Cartridge" also="010" label="3580 cartridge">Means of delivery: 3580 cartridge</entry>
    <entry code="4mmCartridgeTape" also="011" label="4 mm cartridge">Means of delivery: 4 mm cartridge</entry>
    <entry code="8mmCartridgeTape" also="012" label="8 mm cartridge">Means of delivery: 8 mm cartridge</entry>
    <entry code="1quarterInchCartridgeTape" also="013" label="QIC cartridge">Means of delivery: QIC cartridge</entry>
    <entry code="digitalLinearTape" also="014" label="DLT">Means of delivery: DLT</entry>
    <entry code="onLine" also="015" label="Online">Means of delivery: Online</entry>
    <entry code="satellite" also="016" label="Satellite link">Means of delivery: Satellite link</entry>
    <entry code="telephoneLink" also="017" label="Telephone line">Means of delivery: Telephone line</entry>
    <entry code="hardcopy" also="018" label="Paper">Means of delivery: Paper</entry>
  </codelist>
  <codelist name="MD_ObligationCode">
    <entry code="mandatory" also="001" label="Mandatory">Always needed</entry>
    <entry code="optional" also="002" label="Optional">May be left out</entry>
    <entry code="conditional" also="003" label="Conditional">Needed in some cases</entry>
  </codelist>
  <codelist name="MD_PixelOrientationCode">
    <entry code="center" also="centre 001" label="Centre">The middle of the pixel</entry>
    <entry code="lowerLeft" also="002" label="Lower left">The pixel’s lower left corner</entry>
    <entry code="lowerRight" also="003" label="Lower right">The pixel’s lower right corner</entry>
    <entry code="upperRight" also="004" label="Upper right">The pixel’s upper right corner</entry>
    <entry code="upperLeft" also="005" label="Upper left">The pixel’s upper left corner</entry>
  </codelist>
  <codelist name="MD_ProgressCode">
    <entry code="completed" also="001" label="Completed">The work is done</entry>
    <entry code="historicalArchive" also="002" label="Archived">Kept in an archive</entry>
    <entry code="obsolete" also="003" label="Obsolete">No longer of use</entry>
    <entry code="onGoing" also="004" label="Ongoing">Still being updated</entry>
    <entry code="planned" also="005" label="Planned">A date has been set for the work</entry>
    <entry code="required" also="006" label="Required">Needs to be made or updated</entry>
    <entry code="underDevelopment" also="007" label="In development">Being made now</entry>
  </codelist>
  <codelist name="MD_RestrictionCode" extendedBy="iso19115-3">
    <entry code="copyright" also="001" label="Copyright">The author’s rights apply</entry>
    <entry code="patent" also="002" label="Patent">A patent applies</entry>
    <entry code="patentPending" also="003" label="Patent pending">A patent has been applied for</entry>
    <entry code="trademark" also="004" label="Trademark">A registered name or sign applies</entry>
    <entry code="license" also="licence 005" label="Licence">Formal permission is needed</entry>
    <entry code="intellectualPropertyRights" also="006" label="Intellectual property">The owner controls its spread and profit</entry>
    <entry code="restricted" also="007" label="Restricted">Not for the general public</entry>
    <entry code="otherRestrictions" also="008" label="Other restrictions">See the other constraints</entry>
  </codelist>
  <codelist name="MD_ScopeCode" extendedBy="iso19115-3">
    <entry code="attribute" also="001" label="Attribute">The values of one property</entry>
    <entry code="attributeType" also="002" label="Attribute type">A kind of property</entry>
    <entry code="collectionHardware" also="003" label="Collection hardware">Equipment that gathers data</entry>
    <entry code="collectionSession" also="004" label="Collection session">One spell of gathering data</entry>
    <entry code="dataset" also="005" label="Dataset">A body of geographic data</entry>
    <entry code="series" also="006" label="Series">Datasets made to one plan</entry>
    <entry code="nonGeographicDataset" also="007" label="Non-geographic dataset">Data without positions</entry>
    <entry code="dimensionGroup" also="008" label="Dimension group">A set of axes</entry>
    <entry code="feature" also="009" label="Feature">One thing in the data</entry>
    <entry code="featureType" also="010" label="Feature type">A class of things</entry>
    <entry code="propertyType" also="011" label="Property type">A kind of characteristic</entry>
    <entry code="fieldSession" also="012" label="Field session">One spell of field work</entry>
    <entry code="software" also="013" label="Software">A computer program</entry>
    <entry code="service" also="014" label="Service">Something that answers requests</entry>
    <entry code="model" also="015" label="Model">An imitation of something real or imagined</entry>
    <entry code="tile" also="016" label="Tile">One piece of a larger area</entry>
  </codelist>
  <codelist name="MD_SpatialRepresentationTypeCode">
    <entry code="vector" also="001" label="Vector">Points, lines and areas</entry>
    <entry code="grid" also="002" label="Grid">Rows and columns of cells</entry>
    <entry code="textTable" also="003" label="Text or table">Words or rows of values</entry>
    <entry code="tin" also="004" label="TIN">A mesh of uneven triangles</entry>
    <entry code="stereoModel" also="005" label="Stereo model">Depth from a pair of images</entry>
    <entry code="video" also="006" label="Video">Moving pictures</entry>
  </codelist>
  <codelist name="MD_TopicCategoryCode">
    <entry code="farming" also="001" label="Farming">Crops, livestock and aquaculture</entry>
    <entry code="biota" also="002" label="Plants and animals">Wildlife, vegetation and habitats</entry>
    <entry code="boundaries" also="003" label="Boundaries">Political and administrative borders</entry>
    <entry code="climatologyMeteorologyAtmosphere" also="004" label="Climate and weather">The atmosphere and what happens in it</entry>
    <entry code="economy" also="005" label="Economy">Industry, trade and employment</entry>
    <entry code="elevation" also="006" label="Elevation">Heights and depths</entry>
    <entry code="environment" also="007" label="Environment">Pollution, conservation and natural resources</entry>
    <entry code="geoscientificInformation" also="008" label="Earth sciences">Rocks, soils, minerals and earthquakes</entry>
    <entry code="health" also="009" label="Health">Disease, care and safety</entry>
    <entry code="imageryBaseMapsEarthCover" also="010" label="Imagery and base maps">Pictures, topographic maps and land cover</entry>
    <entry code="intelligenceMilitary" also="011" label="Military">Bases, defence and intelligence</entry>
    <entry code="inlandWaters" also="012" label="Inland waters">Rivers, lakes and glaciers</entry>
    <entry code="location" also="013" label="Location">Addresses, place names and survey points</entry>
    <entry code="oceans" also="014" label="Oceans">Seas, tides and coasts</entry>
    <entry code="planningCadastre" also="015" label="Planning and cadastre">Land use, zoning and parcels</entry>
    <entry code="society" also="016" label="Society">Population, education and culture</entry>
    <entry code="structure" also="017" label="Structures">Buildings and other built works</entry>
    <entry code="transportation" also="018" label="Transport">Roads, railways, airports and shipping</entry>
    <entry code="utilitiesCommunication" also="019" label="Utilities and communication">Energy, water, waste and telecoms</entry>
  </codelist>
  <codelist name="MD_TopologyLevelCode">
    <entry code="geometryOnly" also="001" label="Geometry only">Shapes with no links</entry>
    <entry code="topology1D" also="002" label="1D topology">Lines joined at nodes</entry>
    <entry code="planarGraph" also="003" label="Planar graph">A flat network with no crossings</entry>
    <entry code="fullPlanarGraph" also="004" label="Full planar graph">A flat network with its faces</entry>
    <entry code="surfaceGraph" also="005" label="Surface graph">A network on a surface</entry>
    <entry code="fullSurfaceGraph" also="006" label="Full surface graph">A network on a surface, with its faces</entry>
    <entry code="topology3D" also="007" label="3D topology">Linked shapes in space</entry>
    <entry code="fullTopology3D" also="008" label="Full 3D topology">Linked shapes that fill space</entry>
    <entry code="abstract" also="009" label="Abstract">Links with no shapes</entry>
  </codelist>
  <codelist name="DCPList" prefix="srv">
    <entry code="XML" label="XML">Called through XML</entry>
    <entry code="CORBA" label="CORBA">Called through CORBA</entry>
    <entry code="JAVA" label="Java">Called through Java</entry>
    <entry code="COM" label="COM">Called through COM</entry>
    <entry code="SQL" label="SQL">Called through SQL</entry>
    <entry code="WebServices" label="Web services">Called through Web services</entry>
  </codelist>
  <codelist name="SV_CouplingType" prefix="srv">
    <entry code="loose" label="Loose">Not tied to particular data</entry>
    <entry code="mixed" label="Mixed">Works on its own data and on other data</entry>
    <entry code="tight" label="Tight">Works on its own data only</entry>
  </codelist>
  <codelist name="SV_ParameterDirection" prefix="srv">
    <entry code="in" label="Input">Sent to the service</entry>
    <entry code="out" label="Output">Returned by the service</entry>
    <entry code="in/out" label="Input and output">Both sent and returned</entry>
  </codelist>
</labels>
