<?xml version="1.0" encoding="UTF-8"?>
<!-- What a browser is shown when a request fails. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:template name="title"><xsl:call-template name="error-summary"/></xsl:template>
  <xsl:template name="messages"/>

  <xsl:template name="content">
    <div class="empty">
      <xsl:call-template name="icon"><xsl:with-param name="name" select="'warning'"/></xsl:call-template>
      <h1><xsl:call-template name="error-summary"/></h1>
      <xsl:call-template name="error-detail"/>
      <div class="actions">
        <xsl:if test="$error/@id = 'operation-not-allowed' and not($isUser)">
          <a class="button primary" href="{$srv}main.login?next={j:url-quote($session/here)}">
            <xsl:value-of select="$s/nav/logIn"/>
          </a>
        </xsl:if>
        <a class="button" href="{$srv}main.home"><xsl:value-of select="$s/nav/home"/></a>
        <a class="button" href="{$srv}main.search"><xsl:value-of select="$s/nav/search"/></a>
      </div>
    </div>
  </xsl:template>
</xsl:stylesheet>
