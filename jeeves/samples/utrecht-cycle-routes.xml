<?xml version="1.0" encoding="UTF-8"?>
<simpledc xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/">
  <dc:identifier>2a6b9c41-5e83-4d7f-a1b2-c8e04f95d306</dc:identifier>
  <dc:title>Cycle routes and counting points in Utrecht</dc:title>
  <dc:type>dataset</dc:type>
  <dc:subject>cycling</dc:subject>
  <dc:subject>roads</dc:subject>
  <dc:subject>traffic counts</dc:subject>
  <dc:format>GeoJSON</dc:format>
  <dct:modified>2024-06-12</dct:modified>
  <dc:description>The main cycle network of the city, with the width and surface of each section, and the mean weekday count at 42 automatic counting points.</dc:description>
  <dc:creator>Domstad Mobility Lab</dc:creator>
  <dc:date>2022-04-01</dc:date>
  <dc:language>en</dc:language>
  <dc:coverage>North 52.14, South 52.03, East 5.2, West 4.97. (Utrecht)</dc:coverage>
  <dct:temporal>2022/2024</dct:temporal>
  <dc:rights>CC0 1.0</dc:rights>
  <dct:references>https://domstad.example.org/open-data/cycle-routes.geojson</dct:references>
</simpledc>
