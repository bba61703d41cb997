<?xml version="1.0" encoding="UTF-8"?>
<!-- The form of one group. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="labels.xsl"/>
  <xsl:variable name="tab" select="'groups'"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:template name="title"><xsl:value-of select="$r/record/name | $s/admin/addGroup[not($r/record)]"/></xsl:template>

  <xsl:template name="body">
    <h1 class="long"><xsl:call-template name="title"/></h1>
    <form class="card" method="post" action="{$srv}admin.group.save">
      <input type="hidden" name="id" value="{$r/record/id}"/>
      <xsl:call-template name="name-and-labels">
        <xsl:with-param name="fixed" select="$r/@reserved = 'true'"/>
      </xsl:call-template>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'description'"/>
        <xsl:with-param name="label" select="$s/admin/description"/>
        <xsl:with-param name="value" select="$r/record/description"/>
        <xsl:with-param name="type" select="'textarea'"/>
        <xsl:with-param name="rows" select="3"/>
      </xsl:call-template>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'email'"/>
        <xsl:with-param name="label" select="$s/admin/email"/>
        <xsl:with-param name="value" select="$r/record/email"/>
        <xsl:with-param name="help" select="$s/admin/emailHelp"/>
      </xsl:call-template>
      <div class="actions">
        <button class="primary"><xsl:value-of select="$s/form/save"/></button>
        <a class="button quiet" href="{$srv}admin.groups"><xsl:value-of select="$s/form/cancel"/></a>
        <xsl:if test="$r/record and $r/@reserved = 'false'">
          <xsl:call-template name="confirm">
            <xsl:with-param name="question" select="j:fill($s/admin/removeGroup, $r/record/name)"/>
            <xsl:with-param name="action" select="'admin.group.remove'"/>
          </xsl:call-template>
        </xsl:if>
      </div>
    </form>
    <xsl:if test="$r/member">
      <h2><xsl:value-of select="$s/admin/members"/></h2>
      <div class="chips">
        <xsl:for-each select="$r/member"><a href="{$srv}admin.user?id={@id}"><xsl:value-of select="."/></a></xsl:for-each>
      </div>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
