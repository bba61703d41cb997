<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes the first record out of a saved CSW or OAI-PMH reply. Any other document passes unchanged. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:oai="http://www.openarchives.org/OAI/2.0/"
    xmlns:env="http://www.w3.org/2003/05/soap-envelope">

  <xsl:template match="/">
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="env:Envelope">
    <xsl:apply-templates select="env:Body/*[1]"/>
  </xsl:template>

  <xsl:template match="csw:GetRecordByIdResponse | csw:GetRecordsResponse | oai:OAI-PMH">
    <xsl:variable name="records"
        select="self::csw:GetRecordByIdResponse/* | csw:SearchResults/* | */oai:record/oai:metadata/*"/>
    <xsl:if test="not($records)">
      <xsl:message terminate="yes">the reply holds no record</xsl:message>
    </xsl:if>
    <xsl:copy-of select="$records[1]"/>
  </xsl:template>

  <xsl:template match="*">
    <xsl:copy-of select="."/>
  </xsl:template>
</xsl:stylesheet>
