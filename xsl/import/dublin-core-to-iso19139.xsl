<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns simpledc, oai_dc or csw:Record into ISO 19139. Any other document passes unchanged. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="dc j">

  <xsl:template match="/*[dc:*]">
    <xsl:copy-of select="j:dublin-core-to-iso19139(.)"/>
  </xsl:template>

  <xsl:template match="*">
    <xsl:copy-of select="."/>
  </xsl:template>
</xsl:stylesheet>
