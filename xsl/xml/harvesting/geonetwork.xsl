<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="common.xsl"/>

  <xsl:template match="search/source" mode="value">
    <source>
      <uuid><xsl:value-of select="@value"/></uuid>
      <name><xsl:value-of select="../sourceName/@value"/></name>
    </source>
  </xsl:template>

  <xsl:template match="search/sourceName" mode="value"/>

  <xsl:template match="node" mode="other">
    <groupsCopyPolicy>
      <xsl:for-each select="groupCopyPolicy">
        <group name="{@value}" policy="{policy/@value}"/>
      </xsl:for-each>
    </groupsCopyPolicy>
  </xsl:template>
</xsl:stylesheet>
