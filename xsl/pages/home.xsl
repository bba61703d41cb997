<?xml version="1.0" encoding="UTF-8"?>
<!-- The home page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>
  <xsl:import href="hits.xsl"/>
  <xsl:import href="search-box.xsl"/>
  <xsl:variable name="home" select="/root/response"/>

  <xsl:template name="head">
    <link rel="alternate" type="application/rss+xml" title="{$s/nav/feed}" href="{$srv}rss.latest"/>
    <xsl:call-template name="script"><xsl:with-param name="name" select="'search.js'"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="banner">
    <div class="hero">
      <svg viewBox="-17000 -8000 35000 14000" preserveAspectRatio="xMaxYMid slice" aria-hidden="true">
        <use href="{$land}#land"/>
      </svg>
      <div class="wide">
        <h1><xsl:value-of select="$s/home/title"/></h1>
        <form id="search" role="search" action="{$srv}main.search"><xsl:call-template name="search-box"/></form>
        <xsl:if test="$home/@total > 0">
          <a href="{$srv}main.search">
            <xsl:value-of select="j:count($s/home/browseOne, $s/home/browse, $home/@total, $lang)"/>
          </a>
        </xsl:if>
      </div>
    </div>
  </xsl:template>

  <xsl:template name="content">
    <xsl:apply-templates select="$home"/>
  </xsl:template>

  <xsl:template match="response[@total = 0]">
    <div class="empty">
      <xsl:call-template name="icon"><xsl:with-param name="name" select="'map'"/></xsl:call-template>
      <h2><xsl:value-of select="$s/home/empty"/></h2>
      <p class="muted"><xsl:value-of select="$s/home/emptyHelp"/></p>
      <xsl:choose>
        <xsl:when test="$isAdministrator">
          <a class="button primary" href="{$srv}admin.home"><xsl:value-of select="$s/nav/admin"/></a>
        </xsl:when>
        <xsl:when test="$isEditor">
          <a class="button primary" href="{$srv}editor.home"><xsl:value-of select="$s/nav/editor"/></a>
        </xsl:when>
      </xsl:choose>
    </div>
  </xsl:template>

  <xsl:template match="response">
    <xsl:if test="featured/hit">
      <section class="featured">
        <div class="heading">
          <h2><xsl:value-of select="$s/home/featured"/></h2>
          <a href="{$srv}main.search?featured=true"><xsl:value-of select="$s/home/more"/></a>
        </div>
        <ul class="plain"><xsl:apply-templates select="featured/hit"/></ul>
      </section>
    </xsl:if>
    <div class="split">
      <section>
        <div class="heading">
          <h2><xsl:value-of select="$s/home/latest"/></h2>
          <a href="{$srv}main.search?sortBy=changeDate"><xsl:value-of select="$s/home/more"/></a>
        </div>
        <ul class="hits"><xsl:apply-templates select="latest/hit"/></ul>
      </section>
      <div class="stack ways">
        <xsl:apply-templates select="facet"/>
      </div>
    </div>
  </xsl:template>

  <xsl:template match="facet[@name = 'keyword']">
    <section>
      <h2><xsl:value-of select="$s/home/keywords"/></h2>
      <div class="chips">
        <xsl:for-each select="item">
          <a href="{$srv}main.search?keyword={j:url-quote(@value)}"><xsl:value-of select="."/></a>
        </xsl:for-each>
      </div>
    </section>
  </xsl:template>

  <xsl:template match="facet">
    <section>
      <h2><xsl:value-of select="$s/home/categories[current()/@name = 'category']
                                | $s/home/sources[current()/@name = 'siteId']"/></h2>
      <div class="facet">
        <xsl:for-each select="item">
          <a href="{$srv}main.search?{../@name}={j:url-quote(@value)}">
            <xsl:if test="../@name = 'siteId'">
              <xsl:call-template name="logo">
                <xsl:with-param name="uuid" select="@value"/>
                <xsl:with-param name="name" select="''"/>
              </xsl:call-template>
            </xsl:if>
            <span><xsl:value-of select="."/></span>
            <small><xsl:value-of select="j:number(@count, $lang)"/></small>
          </a>
        </xsl:for-each>
      </div>
    </section>
  </xsl:template>
</xsl:stylesheet>
