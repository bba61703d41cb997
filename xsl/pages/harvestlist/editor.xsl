<?xml version="1.0" encoding="UTF-8"?>
<!-- The list editor inside the catalogue. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="table.xsl"/>
  <xsl:template name="title"><xsl:value-of select="$t/editor/title"/></xsl:template>

  <xsl:template name="content">
    <xsl:call-template name="tabs"><xsl:with-param name="editing" select="true()"/></xsl:call-template>
    <xsl:apply-templates select="/root/editor"/>
    <xsl:call-template name="script"><xsl:with-param name="name" select="'harvestlist-editor.js'"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
