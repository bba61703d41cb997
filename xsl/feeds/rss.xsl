<?xml version="1.0" encoding="UTF-8"?>
<!-- Records as RSS 2.0, with Media RSS for thumbnails and GeoRSS for places. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:media="http://search.yahoo.com/mrss/" xmlns:georss="http://www.georss.org/georss"
                xmlns:gml="http://www.opengis.net/gml">
  <xsl:output method="xml" encoding="UTF-8" indent="yes" cdata-section-elements="description"/>

  <xsl:variable name="gui" select="/root/gui"/>

  <xsl:template match="/">
    <rss version="2.0">
      <xsl:apply-templates select="root/feed"/>
    </rss>
  </xsl:template>

  <xsl:template match="feed">
    <channel>
      <title><xsl:value-of select="@site"/></title>
      <link><xsl:value-of select="$gui/baseUrl"/></link>
      <description><xsl:value-of select="$gui/feeds/*[name() = current()/@kind]"/></description>
      <language><xsl:value-of select="$gui/language"/></language>
      <copyright><xsl:value-of select="@publisher"/></copyright>
      <category><xsl:value-of select="$gui/feeds/category"/></category>
      <generator><xsl:value-of select="@generator"/></generator>
      <ttl>30</ttl>
      <xsl:apply-templates select="entry"/>
    </channel>
  </xsl:template>

  <xsl:template match="entry">
    <item>
      <title><xsl:value-of select="title"/></title>
      <link><xsl:value-of select="@page"/></link>
      <xsl:apply-templates select="layer | link"/>
      <category><xsl:value-of select="$gui/feeds/category"/></category>
      <description><xsl:value-of select="html"/></description>
      <pubDate><xsl:value-of select="@changed"/></pubDate>
      <guid><xsl:value-of select="@page"/></guid>
      <xsl:apply-templates select="thumbnail"/>
      <media:text><xsl:value-of select="abstract"/></media:text>
      <xsl:apply-templates select="extent"/>
    </item>
  </xsl:template>

  <xsl:template match="layer">
    <link href="{@preview}" type="image/png" rel="alternate" title="{@title}"/>
    <link href="{@kml}" type="application/vnd.google-earth.kml+xml" rel="alternate" title="{@title}"/>
  </xsl:template>

  <xsl:template match="link">
    <link href="{@href}" type="{@type}" rel="alternate" title="{@title}"/>
  </xsl:template>

  <!-- Readers would take an alternate web page for the item's own. -->
  <xsl:template match="link[@type = 'text/html']">
    <link href="{@href}" type="{@type}" rel="related" title="{@title}"/>
  </xsl:template>

  <xsl:template match="thumbnail">
    <media:content url="{@href}" medium="image"><xsl:copy-of select="@type"/></media:content>
  </xsl:template>

  <!-- GeoRSS puts latitude first. -->
  <xsl:template match="feed[@georss = 'simple']/entry/extent">
    <georss:box><xsl:value-of select="concat(@south, ' ', @west, ' ', @north, ' ', @east)"/></georss:box>
  </xsl:template>

  <xsl:template match="feed[@georss = 'simplepoint']/entry/extent">
    <georss:point><xsl:value-of select="concat(@latitude, ' ', @longitude)"/></georss:point>
  </xsl:template>

  <xsl:template match="extent">
    <georss:where>
      <gml:Envelope>
        <gml:lowerCorner><xsl:value-of select="concat(@south, ' ', @west)"/></gml:lowerCorner>
        <gml:upperCorner><xsl:value-of select="concat(@north, ' ', @east)"/></gml:upperCorner>
      </gml:Envelope>
    </georss:where>
  </xsl:template>
</xsl:stylesheet>
