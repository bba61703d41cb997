<?xml version="1.0" encoding="UTF-8"?>
<!-- test.csw: the service's address, and requests to try. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../pages/layout.xsl"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:variable name="csw" select="concat($srv, 'csw')"/>

  <xsl:template name="title"><xsl:value-of select="$s/cswTitle"/></xsl:template>

  <xsl:template name="content">
    <xsl:variable name="ask" select="concat($csw, '?service=CSW&amp;version=2.0.2&amp;request=')"/>
    <xsl:variable name="records" select="concat($ask, 'GetRecords&amp;resultType=results')"/>
    <h1><xsl:value-of select="$s/cswTitle"/></h1>
    <xsl:if test="/root/endpoint/@enabled = 'false'"><p role="status"><xsl:value-of select="$s/cswDisabled"/></p></xsl:if>
    <p><xsl:value-of select="$s/cswAbout"/></p>
    <p><code><xsl:value-of select="/root/endpoint/@address"/></code></p>
    <ul>
      <li><a href="{$ask}GetCapabilities"><xsl:value-of select="$s/cswCapabilities"/></a></li>
      <li><a href="{$records}"><xsl:value-of select="$s/cswRecords"/></a></li>
      <li>
        <a href="{$records}&amp;elementSetName=full&amp;outputSchema=http://www.isotc211.org/2005/gmd">
          <xsl:value-of select="$s/cswIso"/>
        </a>
      </li>
      <li><a href="{$ask}GetDomain&amp;propertyName=dc:subject"><xsl:value-of select="$s/cswKeywords"/></a></li>
      <li><a href="{$ask}DescribeRecord&amp;typeName=csw:Record"><xsl:value-of select="$s/cswSchema"/></a></li>
      <li><a href="{$csw}?wsdl"><xsl:value-of select="$s/cswWsdl"/></a></li>
    </ul>
    <form action="{$csw}" method="get">
      <input type="hidden" name="request" value="GetRecords"/>
      <input type="hidden" name="resultType" value="results"/>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'constraint'"/>
        <xsl:with-param name="label" select="$s/cswConstraint"/>
        <xsl:with-param name="value">AnyText LIKE '%river%'</xsl:with-param>
      </xsl:call-template>
      <button type="submit"><xsl:value-of select="$s/cswSearch"/></button>
    </form>
  </xsl:template>
</xsl:stylesheet>
