<?xml version="1.0" encoding="UTF-8"?>
<!-- The ways to narrow a search: the map, place and time, and the facets. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">

  <xsl:template name="chosen-filters">
    <xsl:if test="$results/filter">
      <div class="chips chosen">
        <xsl:for-each select="$results/filter">
          <xsl:variable name="known" select="$s/filters/*[name() = current()/@name]"/>
          <a href="{$srv}main.search?{@without}" title="{$s/results/unfilter}" rel="nofollow">
            <span>
              <span class="muted"><xsl:value-of select="concat($known, @name[not($known)], ' ')"/></span>
              <xsl:if test="@name != 'featured'"><xsl:value-of select="."/></xsl:if>
            </span>
            <xsl:call-template name="icon"><xsl:with-param name="name" select="'close'"/></xsl:call-template>
          </a>
        </xsl:for-each>
        <xsl:if test="$results/filter[2]">
          <a href="{$srv}main.search?any={j:url-quote($request/any)}"><xsl:value-of select="$s/results/clear"/></a>
        </xsl:if>
      </div>
    </xsl:if>
  </xsl:template>

  <!-- On a phone, static/search.js folds this and puts it above the results. -->
  <xsl:template name="filters">
    <details id="filters" class="filters" open="open">
      <summary class="button">
        <xsl:call-template name="icon"><xsl:with-param name="name" select="'settings'"/></xsl:call-template>
        <xsl:value-of select="$s/results/filters"/>
      </summary>
      <div class="stack">
        <xsl:call-template name="place"/>
        <xsl:apply-templates select="$results/facet[item[2] or item/@count != ../@total]"/>
      </div>
    </details>
  </xsl:template>

  <xsl:template name="place">
    <div>
      <xsl:call-template name="map">
        <xsl:with-param name="area" select="$results/area | $request/bbox[$results][text()]"/>
      </xsl:call-template>
      <div class="actions map-tools" data-needs-script="" hidden="hidden">
        <button id="draw" type="button" class="small" aria-pressed="false">
          <xsl:call-template name="icon"><xsl:with-param name="name" select="'box'"/></xsl:call-template>
          <xsl:value-of select="$s/map/draw"/>
        </button>
        <button id="search-view" type="button" class="small"><xsl:value-of select="$s/map/view"/></button>
      </div>
      <div class="field">
        <label for="region"><xsl:value-of select="$s/results/region"/></label>
        <select id="region" name="region">
          <option value=""><xsl:value-of select="$s/results/anywhere"/></option>
          <xsl:variable name="chosen" select="/root/gui/regions/option[@value = $request/region][1]"/>
          <xsl:copy-of select="$chosen/preceding-sibling::* | /root/gui/regions[not($chosen)]/*"/>
          <xsl:for-each select="$chosen">
            <option value="{@value}" selected="selected"><xsl:value-of select="."/></option>
            <xsl:copy-of select="following-sibling::*"/>
          </xsl:for-each>
        </select>
      </div>
      <details class="small">
        <xsl:if test="$error or $request/extFrom/text() or $request/extTo/text()">
          <xsl:attribute name="open">open</xsl:attribute>
        </xsl:if>
        <summary><xsl:value-of select="$s/results/options"/></summary>
        <xsl:call-template name="place-and-time"/>
      </details>
      <button class="small" data-no-script=""><xsl:value-of select="$s/results/apply"/></button>
    </div>
  </xsl:template>

  <xsl:template name="place-and-time">
    <xsl:call-template name="field">
      <xsl:with-param name="name" select="'bbox'"/>
      <xsl:with-param name="label" select="$s/filters/bbox"/>
      <xsl:with-param name="value" select="$request/bbox"/>
      <xsl:with-param name="help" select="$s/results/boxHelp"/>
    </xsl:call-template>
    <xsl:call-template name="field">
      <xsl:with-param name="name" select="'relation'"/>
      <xsl:with-param name="label" select="$s/filters/relation"/>
      <xsl:with-param name="value" select="$request/relation"/>
      <xsl:with-param name="type" select="'select'"/>
      <xsl:with-param name="options" select="$s/relations/*"/>
    </xsl:call-template>
    <xsl:for-each select="$s/filters/extFrom | $s/filters/extTo">
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="name()"/>
        <xsl:with-param name="label" select="."/>
        <xsl:with-param name="value" select="$request/*[name() = name(current())]"/>
        <xsl:with-param name="help" select="$s/results/dateHelp[current()/self::extTo]"/>
      </xsl:call-template>
    </xsl:for-each>
    <button class="small" data-needs-script="" hidden="hidden"><xsl:value-of select="$s/results/apply"/></button>
  </xsl:template>

  <xsl:template match="facet">
    <div class="facet">
      <h2><xsl:value-of select="$s/filters/*[name() = current()/@name]"/></h2>
      <xsl:apply-templates select="item[position() &lt;= 5]"/>
      <xsl:if test="item[6]">
        <details>
          <summary><xsl:value-of select="$s/results/more"/></summary>
          <xsl:apply-templates select="item[position() > 5]"/>
        </details>
      </xsl:if>
    </div>
  </xsl:template>

  <xsl:template match="facet/item">
    <a rel="nofollow"
       href="{$srv}main.search?{$query}{substring('&amp;', 1, boolean($query))}{../@name}={j:url-quote(@value)}">
      <span><xsl:value-of select="."/></span>
      <small><xsl:value-of select="j:number(@count, $lang)"/></small>
    </a>
  </xsl:template>
</xsl:stylesheet>
