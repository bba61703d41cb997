<?xml version="1.0" encoding="UTF-8"?>
<!-- What the pages of harvest lists share. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="../layout.xsl"/>
  <xsl:variable name="section" select="'harvestlist'"/>
  <xsl:variable name="t" select="$s/harvestlist"/>

  <xsl:template name="head">
    <link rel="stylesheet" href="{$static}harvestlist.css?v={$env/release}"/>
  </xsl:template>

  <xsl:template name="tabs">
    <xsl:param name="editing" select="false()"/>
    <nav class="tabs" aria-label="{$s/nav/harvestlist}">
      <xsl:call-template name="tab">
        <xsl:with-param name="service" select="'harvestlist.site'"/>
        <xsl:with-param name="label" select="$t/site/title"/>
        <xsl:with-param name="current" select="not($editing)"/>
      </xsl:call-template>
      <xsl:call-template name="tab">
        <xsl:with-param name="service" select="'harvestlist.editor'"/>
        <xsl:with-param name="label" select="$t/editor/title"/>
        <xsl:with-param name="current" select="$editing"/>
      </xsl:call-template>
    </nav>
  </xsl:template>

  <!-- For a report. -->
  <xsl:template name="verdict">
    <xsl:choose>
      <xsl:when test="errors > 0">
        <span class="badge error">
          <xsl:value-of select="j:count($t/report/error, $t/report/errors, errors, $lang)"/>
        </span>
      </xsl:when>
      <xsl:otherwise><span class="badge success"><xsl:value-of select="$t/report/noErrors"/></span></xsl:otherwise>
    </xsl:choose>
    <xsl:if test="warnings > 0">
      <xsl:text> </xsl:text>
      <span class="badge warning">
        <xsl:value-of select="j:count($t/report/warning, $t/report/warnings, warnings, $lang)"/>
      </span>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
