<?xml version="1.0" encoding="UTF-8"?>
<!-- The form of one repository. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="fields.xsl"/>
  <xsl:variable name="tab" select="'repositories'"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:template name="title"><xsl:value-of select="$r/repository/name | $s/repository/add[not($r/repository)]"/></xsl:template>

  <xsl:template name="body">
    <h1 class="long"><xsl:call-template name="title"/></h1>
    <form class="card" method="post" action="{$srv}admin.repository.save">
      <input type="hidden" name="id" value="{$r/repository/id}"/>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'name'"/>
        <xsl:with-param name="label" select="$s/admin/name"/>
        <xsl:with-param name="value" select="$r/repository/name"/>
        <xsl:with-param name="required" select="true()"/>
      </xsl:call-template>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'url'"/>
        <xsl:with-param name="label" select="$s/repository/url"/>
        <xsl:with-param name="value" select="$r/repository/url"/>
        <xsl:with-param name="help" select="$s/repository/urlHelp"/>
        <xsl:with-param name="required" select="true()"/>
      </xsl:call-template>
      <div class="pair">
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="'username'"/>
          <xsl:with-param name="label" select="$s/login/username"/>
          <xsl:with-param name="value" select="$r/repository/username"/>
          <xsl:with-param name="autocomplete" select="'off'"/>
        </xsl:call-template>
        <xsl:for-each select="$r/param">
          <xsl:call-template name="param-field">
            <xsl:with-param name="label" select="$s/login/password"/>
          </xsl:call-template>
        </xsl:for-each>
      </div>
      <div class="actions">
        <button class="primary"><xsl:value-of select="$s/form/save"/></button>
        <a class="button quiet" href="{$srv}admin.repositories"><xsl:value-of select="$s/form/cancel"/></a>
        <xsl:if test="$r/repository">
          <xsl:call-template name="confirm">
            <xsl:with-param name="question" select="j:fill($s/repository/remove, $r/repository/name)"/>
            <xsl:with-param name="action" select="'admin.repository.remove'"/>
          </xsl:call-template>
        </xsl:if>
      </div>
    </form>
  </xsl:template>
</xsl:stylesheet>
