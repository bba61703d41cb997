<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the dispatcher's error document into an exception report of OWS 1.0. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:ows="http://www.opengis.net/ows">
  <xsl:output encoding="UTF-8"/>

  <xsl:template match="/root">
    <ows:ExceptionReport version="1.2.0" language="en">
      <xsl:apply-templates select="error"/>
    </ows:ExceptionReport>
  </xsl:template>

  <xsl:template match="error[@id = 'missing-parameter']">
    <ows:Exception exceptionCode="MissingParameterValue" locator="{message}">
      <ows:ExceptionText><xsl:value-of select="message"/> is missing</ows:ExceptionText>
    </ows:Exception>
  </xsl:template>

  <!-- An error with a reason names a parameter in its message. -->
  <xsl:template match="error[reason]">
    <ows:Exception exceptionCode="InvalidParameterValue" locator="{message}">
      <xsl:if test="@id = 'operation-not-supported'">
        <xsl:attribute name="exceptionCode">OperationNotSupported</xsl:attribute>
      </xsl:if>
      <xsl:if test="@id = 'version-negotiation-failed'">
        <xsl:attribute name="exceptionCode">VersionNegotiationFailed</xsl:attribute>
      </xsl:if>
      <ows:ExceptionText>
        <xsl:value-of select="message"/>
        <xsl:if test="string(object)"> "<xsl:value-of select="substring(object, 1, 200)"/>"</xsl:if>
        <xsl:value-of select="concat(' ', reason)"/>
      </ows:ExceptionText>
    </ows:Exception>
  </xsl:template>

  <xsl:template match="error">
    <ows:Exception exceptionCode="NoApplicableCode">
      <xsl:if test="@id = 'action-failed'">
        <xsl:attribute name="locator"><xsl:value-of select="object"/></xsl:attribute>
      </xsl:if>
      <ows:ExceptionText><xsl:value-of select="message"/></ows:ExceptionText>
    </ows:Exception>
  </xsl:template>
</xsl:stylesheet>
