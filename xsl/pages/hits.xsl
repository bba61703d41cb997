<?xml version="1.0" encoding="UTF-8"?>
<!-- A record in a list, with its picture, and the maps. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:variable name="land" select="concat($base, '/map/land.svg?v=', $env/release)"/>

  <xsl:template name="credits"><br/><xsl:value-of select="$s/map/credit"/></xsl:template>

  <xsl:template match="hit">
    <li class="hit" data-boxes="{@boxes}">
      <xsl:call-template name="picture"/>
      <div>
        <h3>
          <xsl:apply-templates select="." mode="select"/>
          <a href="{$srv}metadata.show?uuid={j:url-quote(@uuid)}" dir="auto">
            <xsl:apply-templates select="title/node()"/>
            <xsl:if test="not(string(title))"><xsl:value-of select="$s/hit/untitled"/></xsl:if>
          </a>
        </h3>
        <p dir="auto"><xsl:apply-templates select="snippet/node()"/></p>
        <div class="byline">
          <xsl:apply-templates select="source" mode="logo"/>
          <xsl:for-each select="organisation"><span class="who"><xsl:value-of select="."/></span></xsl:for-each>
          <xsl:for-each select="date[text()]"><span><xsl:value-of select="j:date(., $lang)"/></span></xsl:for-each>
          <xsl:for-each select="type[text()]"><span class="badge info"><xsl:value-of select="."/></span></xsl:for-each>
          <xsl:for-each select="format"><span class="badge"><xsl:value-of select="."/></span></xsl:for-each>
          <xsl:if test="@public = 'false'">
            <span class="badge warning"><xsl:value-of select="$s/hit/restricted"/></span>
          </xsl:if>
          <xsl:if test="@rating > 0">
            <span class="stars" role="img" aria-label="{j:fill($s/hit/rated, @rating)}">
              <xsl:value-of select="substring('★★★★★', 1, @rating)"/>
            </span>
          </xsl:if>
        </div>
      </div>
    </li>
  </xsl:template>

  <xsl:template match="hit" mode="select"/>
  <xsl:template match="mark"><mark><xsl:value-of select="."/></mark></xsl:template>

  <xsl:template match="source" mode="logo" name="logo">
    <xsl:param name="uuid" select="@uuid"/>
    <xsl:param name="name" select="j:fill($s/hit/source, .)"/>
    <img class="logo" src="{$base}/images/logos/{j:url-quote($uuid)}.gif" alt="{$name}" title="{$name}">
      <xsl:if test="$uuid = $env/site/siteId">
        <xsl:attribute name="src"><xsl:value-of select="concat($base, $env/logo)"/></xsl:attribute>
      </xsl:if>
    </img>
  </xsl:template>

  <!-- The thumbnail lies over the small map, which shows if there is none or it fails to load. -->
  <xsl:template name="picture">
    <div class="picture">
      <xsl:apply-templates select="locator | thumbnail"/>
      <xsl:if test="not(locator)">
        <xsl:call-template name="icon"><xsl:with-param name="name" select="'file'"/></xsl:call-template>
      </xsl:if>
    </div>
  </xsl:template>

  <xsl:template match="thumbnail" name="thumbnail">
    <xsl:param name="alt"/>
    <xsl:param name="class"/>
    <img src="{@url}" alt="{$alt}" class="{$class}" loading="lazy" referrerpolicy="no-referrer" data-optional="">
      <xsl:if test="@file">
        <xsl:attribute name="src">
          <xsl:value-of select="concat($srv, 'resources.get?id=', @id, '&amp;fname=', j:url-quote(@file))"/>
        </xsl:attribute>
      </xsl:if>
    </img>
  </xsl:template>

  <xsl:template match="locator">
    <svg class="locator" viewBox="{@view}" preserveAspectRatio="none" aria-hidden="true">
      <xsl:for-each select="land"><use href="{$land}#land" x="{@shift}"/></xsl:for-each>
      <rect x="{@x}" y="{@y}" width="{@width}" height="{@height}"/>
    </svg>
  </xsl:template>

  <xsl:template name="map-files">
    <link rel="stylesheet" href="{$base}/map/leaflet.css?v={$env/release}"/>
    <script src="{$base}/map/leaflet.js?v={$env/release}" defer="defer"/>
    <xsl:call-template name="script"><xsl:with-param name="name" select="'map.js'"/></xsl:call-template>
  </xsl:template>

  <!-- static/map.js draws the data-boxes of the page here. The area is the one searched for. -->
  <xsl:template name="map">
    <xsl:param name="area" select="''"/>
    <div id="map" class="map" role="region" aria-label="{$s/map/name}" hidden="hidden" data-area="{$area}"
         data-land="{$land}" data-tiles="{$env/map/tileUrl}" data-zoom-in="{$s/map/zoomIn}"
         data-zoom-out="{$s/map/zoomOut}" data-credit="{$s/map/credit}">
      <xsl:if test="string($env/map/tileUrl)">
        <xsl:attribute name="data-credit"><xsl:value-of select="$env/map/attribution"/></xsl:attribute>
      </xsl:if>
    </div>
  </xsl:template>
</xsl:stylesheet>
