<?xml version="1.0" encoding="UTF-8"?>
<!-- The home page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>
  <xsl:template name="content"><h1><xsl:value-of select="$env/site/name"/></h1></xsl:template>
</xsl:stylesheet>
