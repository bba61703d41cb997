<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the dispatcher's error document into a diagnostic of SRU. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:srw="http://www.loc.gov/zing/srw/" xmlns:diag="http://www.loc.gov/zing/srw/diagnostic/">
  <xsl:output encoding="UTF-8"/>

  <xsl:template match="/root">
    <srw:searchRetrieveResponse>
      <srw:version>1.2</srw:version>
      <srw:numberOfRecords>0</srw:numberOfRecords>
      <srw:diagnostics>
        <diag:diagnostic>
          <diag:uri>info:srw/diagnostic/1/<xsl:apply-templates select="error"/></diag:uri>
          <diag:message><xsl:value-of select="error/message"/></diag:message>
        </diag:diagnostic>
      </srw:diagnostics>
    </srw:searchRetrieveResponse>
  </xsl:template>

  <xsl:template match="error">1</xsl:template>
  <xsl:template match="error[@id = 'service-unavailable']">2</xsl:template>
  <xsl:template match="error[@id = 'user-login' or @id = 'service-not-allowed']">3</xsl:template>
  <xsl:template match="error[@id = 'bad-format' or @id = 'bad-parameter']">6</xsl:template>
</xsl:stylesheet>
