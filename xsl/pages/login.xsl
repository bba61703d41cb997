<?xml version="1.0" encoding="UTF-8"?>
<!-- The login form. It also answers a failed login, and a page that the caller may not open. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>
  <xsl:variable name="section" select="'login'"/>
  <xsl:variable name="width" select="'slim'"/>
  <xsl:template name="title"><xsl:value-of select="$s/nav/logIn"/></xsl:template>

  <xsl:template name="content">
    <form class="card" method="post" action="{$srv}user.login">
      <h1><xsl:value-of select="$s/nav/logIn"/></h1>
      <p class="muted"><xsl:value-of select="$s/login/about"/></p>
      <input type="hidden" name="next" value="{$request/next | $session/here[$error/@id = 'service-not-allowed']}"/>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'username'"/>
        <xsl:with-param name="label" select="$s/login/username"/>
        <xsl:with-param name="required" select="true()"/>
        <xsl:with-param name="autocomplete" select="'username'"/>
      </xsl:call-template>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'password'"/>
        <xsl:with-param name="label" select="$s/login/password"/>
        <xsl:with-param name="type" select="'password'"/>
        <xsl:with-param name="required" select="true()"/>
        <xsl:with-param name="autocomplete" select="'current-password'"/>
      </xsl:call-template>
      <div class="actions">
        <button class="primary"><xsl:value-of select="$s/nav/logIn"/></button>
        <xsl:for-each select="$env/shib[use = 'true']">
          <a class="button" href="{$srv}shib.user.login">
            <xsl:for-each select="path[text()]">
              <xsl:attribute name="href"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:value-of select="$s/login/institution"/>
          </a>
        </xsl:for-each>
      </div>
    </form>
  </xsl:template>
</xsl:stylesheet>
