<?xml version="1.0" encoding="UTF-8"?>
<!-- The results of a search. After a refused search it shows the form alone, as it was filled in. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>
  <xsl:import href="hits.xsl"/>
  <xsl:import href="search-box.xsl"/>
  <xsl:import href="search-filters.xsl"/>
  <xsl:variable name="section" select="'search'"/>
  <xsl:variable name="results" select="/root/response"/>
  <xsl:variable name="query" select="string($results/query)"/>

  <xsl:template name="title">
    <xsl:if test="string($request/any)"><xsl:value-of select="concat($request/any, ' · ')"/></xsl:if>
    <xsl:value-of select="$s/nav/search"/>
  </xsl:template>

  <xsl:template name="head">
    <meta name="robots" content="noindex"/>
    <link rel="alternate" type="application/rss+xml" title="{$s/results/rss}" href="{$srv}rss.search?{$query}"/>
    <xsl:call-template name="script"><xsl:with-param name="name" select="'search.js'"/></xsl:call-template>
    <xsl:call-template name="map-files"/>
  </xsl:template>

  <xsl:template name="content">
    <h1 class="unseen"><xsl:value-of select="$s/box/label"/></h1>
    <form id="search" class="results" role="search" action="{$srv}main.search">
      <div>
        <xsl:call-template name="search-box"/>
        <xsl:call-template name="other-parameters"/>
        <xsl:call-template name="chosen-filters"/>
        <xsl:if test="/root/gui/repositories/*">
          <p class="small chosen">
            <a href="{$srv}main.search?remote=on&amp;{$query}" rel="nofollow"><xsl:value-of select="$s/remote/offer"/></a>
          </p>
        </xsl:if>
      </div>
      <section>
        <xsl:apply-templates select="$results"/>
      </section>
      <xsl:call-template name="filters"/>
    </form>
  </xsl:template>

  <!-- What was asked for, but has no field here. A refused one is let go. -->
  <xsl:template name="other-parameters">
    <xsl:for-each select="$request/*[text()][not(name() = $error/message)][not(contains(
        ' any sortBy sortOrder region bbox relation extFrom extTo page from to done param ', concat(' ', name(), ' ')))]">
      <input type="hidden" name="{name()}" value="{.}"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="response[@total = 0]">
    <div class="card empty">
      <xsl:call-template name="icon"><xsl:with-param name="name" select="'search'"/></xsl:call-template>
      <h2><xsl:value-of select="$s/results/none"/></h2>
      <xsl:for-each select="didYouMean">
        <p>
          <xsl:value-of select="concat($s/results/didYouMean, ' ')"/>
          <a href="{$srv}main.search?any={j:url-quote(.)}"><strong><xsl:value-of select="."/></strong></a>
        </p>
      </xsl:for-each>
      <p class="muted"><xsl:value-of select="$s/results/noneHelp"/></p>
    </div>
  </xsl:template>

  <xsl:template match="response">
    <div class="heading">
      <h2><xsl:value-of select="j:count($s/results/one, $s/results/many, @total, $lang)"/></h2>
      <div class="actions small">
        <label for="sortBy" class="muted"><xsl:value-of select="$s/results/sort"/></label>
        <select id="sortBy" name="sortBy" data-submit="">
          <xsl:for-each select="$s/orders/*">
            <option value="{name(self::*[not(self::relevance)])}">
              <xsl:if test="name() = $request/sortBy"><xsl:attribute name="selected">selected</xsl:attribute></xsl:if>
              <xsl:value-of select="."/>
            </option>
          </xsl:for-each>
        </select>
        <button class="small" data-no-script=""><xsl:value-of select="$s/results/apply"/></button>
        <a class="button small quiet" href="{$srv}csv.search?{$query}" title="{$s/results/csv}" rel="nofollow">
          <xsl:call-template name="icon"><xsl:with-param name="name" select="'download'"/></xsl:call-template>
          <xsl:text>CSV</xsl:text>
        </a>
        <a class="button small quiet" href="{$srv}rss.search?{$query}" title="{$s/results/rss}" rel="nofollow">
          <xsl:call-template name="icon"><xsl:with-param name="name" select="'feed'"/></xsl:call-template>
          <xsl:text>RSS</xsl:text>
        </a>
      </div>
    </div>
    <xsl:if test="$isEditor"><xsl:call-template name="selection"/></xsl:if>
    <ul class="hits"><xsl:apply-templates select="hit"/></ul>
    <xsl:call-template name="paging">
      <xsl:with-param name="href"
                      select="concat($srv, 'main.search?', paging, substring('&amp;', 1, boolean(paging/text())), 'page=')"/>
      <xsl:with-param name="page" select="@page"/>
      <xsl:with-param name="pages" select="@pages"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="selection">
    <div id="selection" class="actions" data-failed="{$s/selection/failed}" data-query="{$query}"
         data-needs-script="" hidden="hidden">
      <a class="button small" href="{$srv}editor.selection">
        <xsl:value-of select="$s/selection/open"/>
        <span id="selected" class="badge info" aria-live="polite"><xsl:value-of select="@selected"/></span>
      </a>
      <button type="button" class="small quiet" value="add-all"><xsl:value-of select="$s/selection/all"/></button>
      <button type="button" class="small quiet" value="remove-all"><xsl:value-of select="$s/selection/none"/></button>
    </div>
  </xsl:template>

  <xsl:template match="hit" mode="select">
    <xsl:if test="$isEditor">
      <input type="checkbox" data-select="{@uuid}" aria-label="{j:fill($s/selection/select, title)}"
             autocomplete="off" data-needs-script="" hidden="hidden">
        <xsl:if test="@selected"><xsl:attribute name="checked">checked</xsl:attribute></xsl:if>
      </input>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
