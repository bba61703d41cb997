<?xml version="1.0" encoding="UTF-8"?>
<!-- The first step in adding a node: its address, or its type. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:variable name="tab" select="'harvesting'"/>
  <xsl:template name="title"><xsl:value-of select="$s/harvesting/add"/></xsl:template>

  <xsl:template name="body">
    <xsl:call-template name="back">
      <xsl:with-param name="service" select="'admin.harvesting'"/>
      <xsl:with-param name="label" select="$s/menu/harvesting"/>
    </xsl:call-template>
    <h1><xsl:call-template name="title"/></h1>
    <form class="card" method="post" action="{$srv}admin.harvesting.recognise" data-busy="">
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'url'"/>
        <xsl:with-param name="label" select="$s/node/paste"/>
        <xsl:with-param name="help" select="$s/node/pasteHelp"/>
        <xsl:with-param name="required" select="true()"/>
        <xsl:with-param name="autocomplete" select="'off'"/>
      </xsl:call-template>
      <details>
        <xsl:if test="string($request/username)"><xsl:attribute name="open">open</xsl:attribute></xsl:if>
        <summary><xsl:value-of select="$s/label/*[name() = 'site.useAccount']"/></summary>
        <div class="pair">
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="'username'"/>
            <xsl:with-param name="label" select="$s/login/username"/>
            <xsl:with-param name="autocomplete" select="'off'"/>
          </xsl:call-template>
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="'password'"/>
            <xsl:with-param name="label" select="$s/login/password"/>
            <xsl:with-param name="type" select="'password'"/>
            <xsl:with-param name="autocomplete" select="'new-password'"/>
          </xsl:call-template>
        </div>
      </details>
      <div class="actions"><button class="primary"><xsl:value-of select="$s/node/recognise"/></button></div>
    </form>
    <h2><xsl:value-of select="$s/node/chooseType"/></h2>
    <div class="grid">
      <xsl:for-each select="$r/type">
        <xsl:sort select="name"/>
        <a class="card" href="{$srv}admin.harvesting.edit?type={j:url-quote(@id)}">
          <h3><xsl:value-of select="name"/></h3>
          <p class="help"><xsl:value-of select="about"/></p>
        </a>
      </xsl:for-each>
    </div>
  </xsl:template>
</xsl:stylesheet>
