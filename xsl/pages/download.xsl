<?xml version="1.0" encoding="UTF-8"?>
<!-- The conditions that a visitor accepts before downloading a record's files. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>
  <xsl:import href="prose.xsl"/>
  <xsl:import href="sender.xsl"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:variable name="licence" select="/root/gui/licence"/>
  <xsl:template name="title"><xsl:value-of select="$licence/heading"/></xsl:template>

  <xsl:template name="content">
    <h1><xsl:value-of select="$licence/heading"/></h1>
    <xsl:for-each select="/root/response | /root/gui/form">
      <p class="muted"><xsl:value-of select="title"/></p>
      <div class="stack record">
        <section class="card">
          <h2><xsl:value-of select="$licence/conditions"/></h2>
          <xsl:if test="rights"><xsl:call-template name="conditions"/></xsl:if>
          <xsl:if test="not(rights)"><p><xsl:value-of select="$licence/noConditions"/></p></xsl:if>
          <h2><xsl:value-of select="$licence/files"/></h2>
          <ul class="plain">
            <xsl:for-each select="file">
              <li>
                <xsl:value-of select="concat(@name, ' ')"/>
                <span class="badge"><xsl:value-of select="j:size(@size, $lang)"/></span>
              </li>
            </xsl:for-each>
          </ul>
        </section>
        <xsl:call-template name="acceptance"/>
      </div>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="acceptance">
    <form class="card" method="post" action="{$srv}file.download">
      <xsl:for-each select="id | access | fname"><input type="hidden" name="{name()}" value="{.}"/></xsl:for-each>
      <xsl:call-template name="sender"/>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'comments'"/>
        <xsl:with-param name="label" select="$s/download/purpose"/>
        <xsl:with-param name="help" select="$s/download/told"/>
        <xsl:with-param name="type" select="'textarea'"/>
        <xsl:with-param name="rows" select="3"/>
      </xsl:call-template>
      <xsl:if test="rights"><p><strong><xsl:value-of select="$licence/acceptance"/></strong></p></xsl:if>
      <div class="actions">
        <button class="primary"><xsl:value-of select="$s/download/accept"/></button>
        <a class="button quiet" href="{$srv}metadata.show?uuid={j:url-quote(uuid)}">
          <xsl:value-of select="$s/download/back"/>
        </a>
      </div>
    </form>
  </xsl:template>
</xsl:stylesheet>
