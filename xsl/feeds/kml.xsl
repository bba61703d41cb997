<?xml version="1.0" encoding="UTF-8"?>
<!-- One record as KML 2.2: its map layers as overlays, and a mark at the middle of its extent. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns="http://www.opengis.net/kml/2.2" xmlns:atom="http://www.w3.org/2005/Atom">
  <xsl:output method="xml" encoding="UTF-8" indent="yes"/>

  <xsl:template match="/">
    <kml>
      <xsl:apply-templates select="root/entry"/>
    </kml>
  </xsl:template>

  <xsl:template match="entry">
    <Document>
      <name><xsl:value-of select="title"/></name>
      <atom:link href="{@page}"/>
      <description><xsl:value-of select="html"/></description>
      <xsl:apply-templates select="layer | extent"/>
    </Document>
  </xsl:template>

  <!-- The viewer adds the box that it shows to the address, each time it comes to rest. -->
  <xsl:template match="layer">
    <GroundOverlay>
      <name><xsl:value-of select="@title"/></name>
      <Icon>
        <href><xsl:value-of select="@overlay"/></href>
        <viewRefreshMode>onStop</viewRefreshMode>
        <viewRefreshTime>1</viewRefreshTime>
        <viewFormat>BBOX=[bboxWest],[bboxSouth],[bboxEast],[bboxNorth]</viewFormat>
      </Icon>
      <xsl:for-each select="../extent">
        <LatLonBox>
          <north><xsl:value-of select="@north"/></north>
          <south><xsl:value-of select="@south"/></south>
          <east><xsl:value-of select="@east"/></east>
          <west><xsl:value-of select="@west"/></west>
        </LatLonBox>
      </xsl:for-each>
    </GroundOverlay>
  </xsl:template>

  <xsl:template match="extent">
    <Placemark>
      <name><xsl:value-of select="../title"/></name>
      <description><xsl:value-of select="../html"/></description>
      <Point>
        <coordinates><xsl:value-of select="concat(@longitude, ',', @latitude)"/></coordinates>
      </Point>
    </Placemark>
  </xsl:template>
</xsl:stylesheet>
