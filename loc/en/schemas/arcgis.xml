<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels borrows="iso19115 fgdc-std">
  <element name="Esri" label="ArcGIS properties">What ArcGIS notes about the item</element>
  <element name="SyncDate" label="Synchronised">When ArcGIS last read these facts from the data</element>
  <element name="SyncOnce" label="Synchronise once">Whether ArcGIS has yet to fill in the record</element>
  <element name="attwidth" label="Width">How much room the column has</element>
  <element name="attscale" label="Decimal places">How many digits follow the point</element>
  <element name="spindex" label="Spatial index">Whether the shapes are indexed by place</element>
  <element name="linrefer" label="Linear referencing">Whether lines carry measures along them</element>
  <element name="HasColormap" label="Colour map">Whether values have set colours</element>
  <element name="HasPyramids" label="Pyramids">Whether coarser copies are kept for quick drawing</element>
  <element name="ArcGISFormat" same="iso19139/version"/>
  <element name="ArcGISProfile" same="fgdc-std/metprof"/>
  <element name="ArcGISstyle" same="fgdc-std/metprof"/>
  <element name="CompressionType" same="iso19139/fileDecompressionTechnique"/>
  <element name="CreaDate" same="dublin-core/created"/>
  <element name="CreaTime" same="fgdc-std/time"/>
  <element name="DataProperties" same="arcgis/Esri"/>
  <element name="Format" same="iso19139/resourceFormat"/>
  <element name="General" same="arcgis/Esri"/>
  <element name="MetaID" same="iso19139/fileIdentifier"/>
  <element name="ModDate" same="dublin-core/modified"/>
  <element name="ModTime" same="fgdc-std/time"/>
  <element name="NoDataValue" same="eml/missingValueCode"/>
  <element name="NumBands" same="eml/numberOfBands"/>
  <element name="PixelDepth" same="iso19139/bitsPerValue"/>
  <element name="PixelType" same="iso19139/valueType"/>
  <element name="Process" same="iso19139/processStep"/>
  <element name="RasterProperties" same="iso19139/MD_GridSpatialRepresentation"/>
  <element name="SourceType" same="iso19139/type"/>
  <element name="SyncTime" same="fgdc-std/time"/>
  <element name="UOM" same="iso19139/units"/>
  <element name="atprecis" same="eml/precision"/>
  <element name="attalias" same="eml/attributeLabel"/>
  <element name="attrtype" same="iso19139/valueType"/>
  <element name="axisDimension" same="iso19139/axisDimensionProperties"/>
  <element name="bottombc" same="iso19139/southBoundLatitude"/>
  <element name="coordRef" same="iso19139/referenceSystemInfo"/>
  <element name="cordsysn" same="iso19139/referenceSystemIdentifier"/>
  <element name="createDate" same="dublin-core/created"/>
  <element name="csUnits" same="iso19139/units"/>
  <element name="date" same="iso19139/date"/>
  <element name="dssize" same="iso19139/transferSize"/>
  <element name="efeacnt" same="iso19139/geometricObjectCount"/>
  <element name="efeageom" same="iso19139/geometricObjectType"/>
  <element name="efeatyp" same="iso19139/geometricObjectType"/>
  <element name="enttypc" same="iso19139/geometricObjectCount"/>
  <element name="enttypt" same="iso19139/type"/>
  <element name="esriterm" same="iso19139/geometricObjects"/>
  <element name="esritopo" same="iso19139/topologyLevel"/>
  <element name="ftname" same="iso19139/featureTypes"/>
  <element name="geogcsn" same="fgdc-std/geograph"/>
  <element name="idCodeSpace" same="iso19139/codeSpace"/>
  <element name="idVersion" same="iso19139/version"/>
  <element name="imsContentType" same="iso19139/contentType"/>
  <element name="itemLocation" same="iso19139/linkage"/>
  <element name="itemName" same="iso19139/name"/>
  <element name="itemProps" same="arcgis/Esri"/>
  <element name="itemSize" same="dublin-core/extent"/>
  <element name="langdata" same="iso19139/language"/>
  <element name="langmeta" same="iso19139/MD_Metadata/language"/>
  <element name="lboundng" same="iso19139/EX_GeographicBoundingBox"/>
  <element name="leftbc" same="iso19139/westBoundLongitude"/>
  <element name="lineage" same="iso19139/lineage"/>
  <element name="maxScale" same="iso19139/denominator"/>
  <element name="metadata" same="iso19139/MD_Metadata"/>
  <element name="minScale" same="iso19139/denominator"/>
  <element name="nativeExtBox" same="iso19139/EX_GeographicBoundingBox"/>
  <element name="natvform" same="iso19139/resourceFormat"/>
  <element name="peXml" same="iso19139/referenceSystemInfo"/>
  <element name="placeKeys" same="fgdc-std/place"/>
  <element name="pos" same="iso19139/pos"/>
  <element name="projcsn" same="fgdc-std/planar"/>
  <element name="pubDate" same="dublin-core/issued"/>
  <element name="rastband" same="eml/numberOfBands"/>
  <element name="rastbpp" same="iso19139/bitsPerValue"/>
  <element name="rastcmap" same="arcgis/HasColormap"/>
  <element name="rastcomp" same="iso19139/fileDecompressionTechnique"/>
  <element name="rastdtyp" same="iso19139/valueType"/>
  <element name="rastifor" same="iso19139/resourceFormat"/>
  <element name="rastorig" same="eml/rasterOrigin"/>
  <element name="rastplyr" same="arcgis/HasPyramids"/>
  <element name="rastxsz" same="fgdc-std/absres"/>
  <element name="rastysz" same="fgdc-std/ordres"/>
  <element name="report" same="iso19139/report"/>
  <element name="reviseDate" same="dublin-core/modified"/>
  <element name="rightbc" same="iso19139/eastBoundLongitude"/>
  <element name="scaleRange" same="iso19139/equivalentScale"/>
  <element name="searchKeys" same="iso19139/descriptiveKeywords"/>
  <element name="stratKeys" same="fgdc-std/stratum"/>
  <element name="tempKeys" same="fgdc-std/temporal"/>
  <element name="themeKeys" same="fgdc-std/theme"/>
  <element name="topbc" same="iso19139/northBoundLatitude"/>
</labels>
