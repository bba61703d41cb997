<?xml version="1.0" encoding="UTF-8"?>
<!-- The fields in which a visitor says who they are. The context is what is known of them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:template name="sender">
    <div class="pair">
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'name'"/>
        <xsl:with-param name="label" select="$s/sender/name"/>
        <xsl:with-param name="value" select="normalize-space(concat(name, ' ', surname))"/>
        <xsl:with-param name="required" select="true()"/>
        <xsl:with-param name="autocomplete" select="'name'"/>
      </xsl:call-template>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'email'"/>
        <xsl:with-param name="label" select="$s/sender/email"/>
        <xsl:with-param name="value" select="email"/>
        <xsl:with-param name="type" select="'email'"/>
        <xsl:with-param name="required" select="true()"/>
        <xsl:with-param name="autocomplete" select="'email'"/>
      </xsl:call-template>
    </div>
    <xsl:call-template name="field">
      <xsl:with-param name="name" select="'org'"/>
      <xsl:with-param name="label" select="$s/sender/org"/>
      <xsl:with-param name="value" select="organisation"/>
      <xsl:with-param name="autocomplete" select="'organization'"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
