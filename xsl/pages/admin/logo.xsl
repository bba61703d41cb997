<?xml version="1.0" encoding="UTF-8"?>
<!-- The site's logo. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="settings.xsl"/>

  <xsl:template name="form">
    <form method="post" action="{$srv}admin.logo.save" enctype="multipart/form-data">
      <p><img id="logo" src="{$base}{$env/logo}?v={$r/@version}" alt="{$s/settings/logo}" height="64"/></p>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'logo'"/>
        <xsl:with-param name="label" select="$s/logo/file"/>
        <xsl:with-param name="help" select="$s/logo/help"/>
        <xsl:with-param name="type" select="'file'"/>
        <xsl:with-param name="required" select="true()"/>
      </xsl:call-template>
      <div class="actions">
        <button class="primary"><xsl:value-of select="$s/form/save"/></button>
        <xsl:if test="contains($env/logo, $env/site/siteId)">
          <xsl:call-template name="confirm">
            <xsl:with-param name="question" select="$s/logo/remove"/>
            <xsl:with-param name="name" select="'remove'"/>
            <xsl:with-param name="value" select="'true'"/>
          </xsl:call-template>
        </xsl:if>
      </div>
    </form>
  </xsl:template>
</xsl:stylesheet>
