<?xml version="1.0" encoding="UTF-8"?>
<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>b75f3e90-6d1a-4c28-9e47-a0c2d8f41b07</dc:identifier>
  <dc:title>Volcanic hazard zones of central Java</dc:title>
  <dc:type>dataset</dc:type>
  <dc:subject>volcanoes</dc:subject>
  <dc:subject>natural hazards</dc:subject>
  <dc:subject>evacuation</dc:subject>
  <dc:subject>Java</dc:subject>
  <dc:subject>Indonesia</dc:subject>
  <dc:subject scheme="http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_TopicCategoryCode">geoscientificInformation</dc:subject>
  <dc:format>Shapefile</dc:format>
  <dct:modified>2023-01-30</dct:modified>
  <dct:abstract>Zones at risk from pyroclastic flows, lahars and heavy ash fall around five volcanoes, with evacuation routes and shelters.</dct:abstract>
  <dc:creator>Ring of Fire Mapping Cooperative</dc:creator>
  <dc:date>2022-08-17</dc:date>
  <dc:language>en</dc:language>
  <dc:rights>Creative Commons Attribution 4.0</dc:rights>
  <dct:references scheme="WWW:DOWNLOAD-1.0-http--download">https://ringoffire.example.org/java/hazard-zones.zip</dct:references>
  <ows:BoundingBox crs="urn:ogc:def:crs:EPSG::4326" dimensions="2">
    <ows:LowerCorner>-7.9 109</ows:LowerCorner>
    <ows:UpperCorner>-7 110.7</ows:UpperCorner>
  </ows:BoundingBox>
</csw:Record>
