<?xml version="1.0" encoding="UTF-8"?>
<!-- One group of the settings. A setting that has no label goes by its path. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="exsl">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="fields.xsl"/>
  <xsl:variable name="tab" select="'settings'"/>
  <xsl:variable name="request" select="/root/response/form | /root/request"/>
  <xsl:template name="title"><xsl:value-of select="$s/settings/*[name() = $r/@group]"/></xsl:template>

  <xsl:template name="body">
    <h1><xsl:value-of select="$s/menu/settings"/></h1>
    <div class="sided">
      <nav aria-label="{$s/menu/settings}">
        <xsl:for-each select="$r/group">
          <xsl:call-template name="tab">
            <xsl:with-param name="service" select="concat('admin.settings?group=', .)"/>
            <xsl:with-param name="label" select="$s/settings/*[name() = current()]"/>
            <xsl:with-param name="current" select=". = $r/@group"/>
          </xsl:call-template>
          <xsl:if test=". = 'site'">
            <xsl:call-template name="tab">
              <xsl:with-param name="service" select="'admin.logo'"/>
              <xsl:with-param name="label" select="$s/settings/logo"/>
              <xsl:with-param name="current" select="$r/@group = 'logo'"/>
            </xsl:call-template>
          </xsl:if>
        </xsl:for-each>
      </nav>
      <section class="card">
        <h2><xsl:call-template name="title"/></h2>
        <xsl:call-template name="form"/>
      </section>
    </div>
  </xsl:template>

  <xsl:template name="form">
    <form method="post" action="{$srv}admin.settings.save">
      <input type="hidden" name="group" value="{$r/@group}"/>
      <xsl:for-each select="$r/form/param">
        <xsl:sort select="@kind = 'fixed'"/>
        <xsl:sort select="not(starts-with(@name, 'site/') or @name = 'server/url')"/>
        <xsl:variable name="key" select="translate(@name, '/', '.')"/>
        <xsl:variable name="label" select="$s/setting/*[name() = $key]"/>
        <xsl:variable name="options">
          <xsl:if test="@name = 'csw/contactId'"><option value="">–</option><xsl:copy-of select="$r/user"/></xsl:if>
          <xsl:if test="@name = 'ldap/defaultProfile'">
            <xsl:for-each select="$r/profile">
              <option value="{.}"><xsl:value-of select="$s/profile/*[name() = current()]"/></option>
            </xsl:for-each>
          </xsl:if>
        </xsl:variable>
        <xsl:variable name="type">text<xsl:if test="@name = 'csw/abstract'">area</xsl:if></xsl:variable>
        <xsl:call-template name="param-field">
          <xsl:with-param name="type" select="string($type)"/>
          <xsl:with-param name="label" select="concat($label, @name[not($label)])"/>
          <xsl:with-param name="help" select="$s/hint/*[name() = $key]"/>
          <xsl:with-param name="options" select="exsl:node-set($options)/*"/>
        </xsl:call-template>
      </xsl:for-each>
      <div class="actions"><button class="primary"><xsl:value-of select="$s/form/save"/></button></div>
    </form>
  </xsl:template>
</xsl:stylesheet>
