<?xml version="1.0" encoding="UTF-8"?>
<!-- A record's own text: paragraphs, with their web addresses as links if the site allows. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:template match="p" mode="prose">
    <p dir="auto"><xsl:apply-templates mode="prose"/></p>
  </xsl:template>

  <xsl:template match="br" mode="prose"><br/></xsl:template>

  <xsl:template match="url" mode="prose">
    <xsl:choose>
      <xsl:when test="$env/clickablehyperlinks/enable = 'true'"><xsl:call-template name="link"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Any element of a document. -->
  <xsl:template match="*" mode="text">
    <xsl:apply-templates select="j:prose(.)/p" mode="prose"/>
  </xsl:template>

  <xsl:template name="conditions">
    <ul class="plain conditions">
      <xsl:for-each select="rights"><li><xsl:apply-templates select="p" mode="prose"/></li></xsl:for-each>
    </ul>
  </xsl:template>
</xsl:stylesheet>
