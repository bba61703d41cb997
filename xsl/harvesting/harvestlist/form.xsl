<?xml version="1.0" encoding="UTF-8"?>
<!-- The form of a harvest list, which has its own schedule and stores documents as they are. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="exsl">
  <xsl:import href="../form.xsl"/>

  <xsl:template match="param[@name = 'options/every' or @name = 'options/keepActive']"/>
  <xsl:template match="param[@name = 'content/importxslt']"/>

  <xsl:template match="param[@name = 'options/unit']">
    <xsl:variable name="units">
      <xsl:for-each select="$s/unit/*"><option value="{name()}"><xsl:value-of select="."/></option></xsl:for-each>
    </xsl:variable>
    <xsl:call-template name="option">
      <xsl:with-param name="options" select="exsl:node-set($units)/*"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
