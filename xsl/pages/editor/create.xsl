<?xml version="1.0" encoding="UTF-8"?>
<!-- The templates from which a new record can start. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>

  <xsl:template name="content">
    <xsl:call-template name="desk-head"/>
    <div class="split">
      <form class="card" method="post" action="{$submit}">
        <fieldset>
          <legend><xsl:value-of select="$s/create/choose"/></legend>
          <xsl:for-each select="$reply/templates/template">
            <xsl:call-template name="checkbox">
              <xsl:with-param name="type" select="'radio'"/>
              <xsl:with-param name="name" select="'template'"/>
              <xsl:with-param name="value" select="@value"/>
              <xsl:with-param name="label" select="."/>
              <xsl:with-param name="help" select="@standard[not(contains(.., .))]"/>
              <xsl:with-param name="checked" select="position() = 1"/>
            </xsl:call-template>
          </xsl:for-each>
        </fieldset>
        <xsl:call-template name="owner-group"/>
        <div class="actions"><button class="primary"><xsl:value-of select="$s/create/submit"/></button></div>
      </form>
      <div class="card small">
        <p><xsl:value-of select="$s/create/about"/></p>
        <xsl:if test="$reply/templates/@shipped = 'true'">
          <p><xsl:value-of select="$s/create/shipped"/></p>
          <xsl:if test="$isAdministrator">
            <form method="post" action="{$submit}">
              <button class="small" name="load" value="true"><xsl:value-of select="$s/create/load"/></button>
            </form>
          </xsl:if>
        </xsl:if>
      </div>
    </div>
  </xsl:template>
</xsl:stylesheet>
