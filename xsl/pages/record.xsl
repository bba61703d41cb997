<?xml version="1.0" encoding="UTF-8"?>
<!-- A record's page: its heading, and either the overview or the full view. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>
  <xsl:import href="hits.xsl"/>
  <xsl:import href="prose.xsl"/>
  <xsl:import href="record/overview.xsl"/>
  <xsl:import href="record/aside.xsl"/>
  <xsl:import href="record/outline.xsl"/>
  <xsl:import href="record/tables.xsl"/>
  <xsl:import href="record/eml.xsl"/>
  <xsl:variable name="section" select="'search'"/>
  <xsl:variable name="record" select="/root/response"/>
  <xsl:variable name="info" select="$record/info"/>
  <xsl:variable name="document" select="$record/document/*"/>
  <xsl:variable name="key" select="concat('uuid=', j:url-quote($info/uuid))"/>

  <xsl:template name="title">
    <xsl:value-of select="$record/title"/>
    <xsl:if test="not(string($record/title))"><xsl:value-of select="$s/hit/untitled"/></xsl:if>
  </xsl:template>

  <xsl:template name="head">
    <meta name="description" content="{substring($record/abstract/p, 1, 300)}"/>
    <link rel="canonical" href="{$record/address}"/>
    <link rel="alternate" type="application/xml" href="{$srv}metadata.download?{$key}"/>
    <script type="application/ld+json"><xsl:value-of select="$record/jsonLd"/></script>
    <xsl:if test="$record/box"><xsl:call-template name="map-files"/></xsl:if>
  </xsl:template>

  <xsl:template name="content">
    <article class="record">
      <header>
        <xsl:call-template name="badges"/>
        <h1 dir="auto"><xsl:call-template name="title"/></h1>
        <div class="byline">
          <xsl:apply-templates select="$record/source" mode="logo"/>
          <span><xsl:value-of select="$record/organisation | $record/source"/></span>
        </div>
        <div class="heading">
          <nav class="tabs" aria-label="{$s/record/views}">
            <xsl:call-template name="tab">
              <xsl:with-param name="service" select="concat('metadata.show?', $key)"/>
              <xsl:with-param name="label" select="$s/record/overview"/>
              <xsl:with-param name="current" select="not($record/outline)"/>
            </xsl:call-template>
            <xsl:call-template name="tab">
              <xsl:with-param name="service" select="concat('metadata.show?', $key, '&amp;view=full')"/>
              <xsl:with-param name="label" select="$s/record/full"/>
              <xsl:with-param name="current" select="$record/outline"/>
            </xsl:call-template>
          </nav>
          <div class="actions">
            <xsl:call-template name="exports"/>
            <xsl:if test="$info/edit = 'true'"><xsl:call-template name="editing"/></xsl:if>
          </div>
        </div>
      </header>
      <xsl:apply-templates select="$record/outline"/>
      <xsl:for-each select="$record[not(outline)]">
        <div class="split">
          <div class="stack"><xsl:call-template name="overview"/></div>
          <aside class="stack" aria-label="{$s/record/about}"><xsl:call-template name="aside"/></aside>
        </div>
      </xsl:for-each>
    </article>
  </xsl:template>

  <xsl:template name="badges">
    <div class="row">
      <xsl:for-each select="$record/type[text()]"><span class="badge info"><xsl:value-of select="."/></span></xsl:for-each>
      <xsl:for-each select="$s/record/template[$info/isTemplate != 'n'] | $s/record/harvested[$info/isHarvested = 'y']">
        <span class="badge"><xsl:value-of select="."/></span>
      </xsl:for-each>
      <xsl:if test="$info/isPublishedToAll = 'false'">
        <span class="badge warning"><xsl:value-of select="$s/hit/restricted"/></span>
      </xsl:if>
    </div>
  </xsl:template>

  <xsl:template name="exports">
    <details class="menu">
      <summary class="button small">
        <xsl:call-template name="icon"><xsl:with-param name="name" select="'download'"/></xsl:call-template>
        <xsl:value-of select="$s/record/export"/>
      </summary>
      <div class="small">
        <a rel="nofollow" href="{$srv}metadata.download?{$key}"><xsl:value-of select="$s/record/asStored"/></a>
        <a rel="nofollow" href="{$srv}metadata.download?{$key}&amp;format=dc">Dublin Core</a>
        <a rel="nofollow" href="{$srv}metadata.download?{$key}&amp;format=iso">ISO 19139</a>
        <a rel="nofollow" href="{$srv}mef.export?{$key}"><xsl:value-of select="$s/record/mef"/></a>
      </div>
    </details>
  </xsl:template>

  <xsl:template name="editing">
    <a class="button small" href="{$srv}editor.files?id={$info/id}"><xsl:value-of select="$s/record/files"/></a>
    <xsl:if test="$info/owner = 'true'">
      <a class="button small" href="{$srv}editor.privileges?id={$info/id}">
        <xsl:value-of select="$s/record/privileges"/>
      </a>
    </xsl:if>
    <a class="button small" href="{$srv}editor.history?id={$info/id}"><xsl:value-of select="$s/record/history"/></a>
    <a class="button small primary" href="{$srv}metadata.edit?id={$info/id}">
      <xsl:call-template name="icon"><xsl:with-param name="name" select="'edit'"/></xsl:call-template>
      <xsl:value-of select="$s/form/edit"/>
    </a>
  </xsl:template>
</xsl:stylesheet>
