<?xml version="1.0" encoding="UTF-8"?>
<simpledc xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier/>
  <dc:title>New resource (Dublin Core)</dc:title>
  <dc:type>dataset</dc:type>
  <dc:subject/>
  <dc:description>Say what the resource is and what it is good for.</dc:description>
  <dc:creator/>
  <dc:language>en</dc:language>
  <dc:coverage>North 90, South -90, East 180, West -180.</dc:coverage>
  <dc:rights/>
</simpledc>
