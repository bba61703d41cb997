<?xml version="1.0" encoding="UTF-8"?>
<!-- The caller's own details, password and API tokens. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="../layout.xsl"/>
  <xsl:import href="person.xsl"/>
  <xsl:variable name="section" select="'account'"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:variable name="user" select="/root/response/record"/>
  <xsl:template name="title"><xsl:value-of select="$s/nav/account"/></xsl:template>

  <xsl:template name="content">
    <div class="admin">
      <xsl:for-each select="/root/response/secret">
        <div class="notice success" role="status">
          <p><xsl:value-of select="$s/token/copy"/></p>
          <code class="long secret"><xsl:value-of select="."/></code>
        </div>
      </xsl:for-each>
      <h1><xsl:call-template name="title"/></h1>
      <p>
        <strong><xsl:value-of select="concat($user/username, ' ')"/></strong>
        <span class="badge info"><xsl:value-of select="$s/profile/*[name() = $user/profile]"/></span>
        <xsl:for-each select="/root/response/group[@value = $user/group]"><span class="badge"><xsl:value-of select="."/></span></xsl:for-each>
      </p>
      <div class="stack">
        <form class="card" method="post" action="{$srv}user.account.save">
          <h2><xsl:value-of select="$s/user/details"/></h2>
          <xsl:call-template name="details"><xsl:with-param name="required" select="true()"/></xsl:call-template>
          <button class="primary"><xsl:value-of select="$s/form/save"/></button>
        </form>
        <form class="card" method="post" action="{$srv}user.account.password">
          <h2><xsl:value-of select="$s/login/password"/></h2>
          <xsl:choose>
            <xsl:when test="$user/method = 'password'">
              <xsl:call-template name="field">
                <xsl:with-param name="name" select="'password'"/>
                <xsl:with-param name="label" select="$s/user/oldPassword"/>
                <xsl:with-param name="type" select="'password'"/>
                <xsl:with-param name="required" select="true()"/>
                <xsl:with-param name="autocomplete" select="'current-password'"/>
              </xsl:call-template>
              <xsl:call-template name="new-password">
                <xsl:with-param name="name" select="'newPassword'"/>
                <xsl:with-param name="required" select="true()"/>
              </xsl:call-template>
              <button><xsl:value-of select="$s/user/changePassword"/></button>
            </xsl:when>
            <xsl:otherwise><p class="muted"><xsl:value-of select="j:fill($s/user/external, $user/method)"/></p></xsl:otherwise>
          </xsl:choose>
        </form>
        <section class="card">
          <h2><xsl:value-of select="$s/token/title"/></h2>
          <p class="muted"><xsl:value-of select="$s/token/about"/></p>
          <xsl:call-template name="tokens"/>
          <form method="post" action="{$srv}user.account.token">
            <div class="pair">
              <xsl:call-template name="field">
                <xsl:with-param name="name" select="'purpose'"/>
                <xsl:with-param name="label" select="$s/token/purpose"/>
                <xsl:with-param name="required" select="true()"/>
              </xsl:call-template>
              <xsl:call-template name="field">
                <xsl:with-param name="name" select="'days'"/>
                <xsl:with-param name="label" select="$s/token/days"/>
                <xsl:with-param name="help" select="$s/token/daysHelp"/>
                <xsl:with-param name="type" select="'number'"/>
              </xsl:call-template>
            </div>
            <button><xsl:value-of select="$s/token/create"/></button>
          </form>
        </section>
      </div>
    </div>
  </xsl:template>
</xsl:stylesheet>
