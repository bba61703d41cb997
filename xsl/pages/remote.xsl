<?xml version="1.0" encoding="UTF-8"?>
<!-- The results of a search of other catalogues. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>
  <xsl:import href="search-box.xsl"/>
  <xsl:variable name="section" select="'search'"/>
  <xsl:variable name="width" select="'narrow'"/>
  <!-- What was asked for, but has no field here. A refused one is let go. -->
  <xsl:variable name="others" select="$request/*[text()][not(name() = $error/message)][not(contains(
      ' any remote servers page done param ', concat(' ', name(), ' ')))]"/>

  <xsl:template name="title"><xsl:value-of select="$s/remote/title"/></xsl:template>
  <xsl:template name="head"><meta name="robots" content="noindex, nofollow"/></xsl:template>

  <xsl:template name="content">
    <div class="heading">
      <h1><xsl:value-of select="$s/remote/title"/></h1>
      <a href="{$srv}main.search?any={j:url-quote($request/any)}"><xsl:value-of select="$s/remote/here"/></a>
    </div>
    <div class="stack">
      <form class="stack" role="search" action="{$srv}main.search">
        <input type="hidden" name="remote" value="on"/>
        <xsl:call-template name="search-box"/>
        <div class="actions" role="group" aria-label="{$s/remote/choose}">
          <xsl:apply-templates select="/root/gui/repositories/repository" mode="choice"/>
        </div>
        <xsl:if test="$others">
          <div class="actions"><xsl:apply-templates select="$others" mode="criterion"/></div>
        </xsl:if>
      </form>
      <xsl:apply-templates select="/root/response[@total]"/>
    </div>
  </xsl:template>

  <xsl:template match="repository" mode="choice">
    <label class="check">
      <input type="checkbox" name="servers" value="{@id}">
        <xsl:if test="not($request/servers) or $request/servers = @id">
          <xsl:attribute name="checked">checked</xsl:attribute>
        </xsl:if>
      </input>
      <span>
        <xsl:value-of select="."/>
        <xsl:for-each select="/root/response/repositories/*[@id = current()/@id][@status = 'ok']">
          <span class="muted"><xsl:value-of select="concat(' (', j:number(@count, $lang), ')')"/></span>
        </xsl:for-each>
      </span>
    </label>
  </xsl:template>

  <xsl:template match="*" mode="criterion">
    <xsl:variable name="known" select="$s/filters/*[name() = name(current())]"/>
    <xsl:call-template name="checkbox">
      <xsl:with-param name="name" select="name()"/>
      <xsl:with-param name="value" select="."/>
      <xsl:with-param name="checked" select="true()"/>
      <xsl:with-param name="label" select="concat($known, name(self::*[not($known)]), ': ', .)"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="response">
    <xsl:for-each select="repositories/*[@status != 'ok']">
      <p class="notice warning">
        <xsl:value-of select="j:fill($s/remote/*[name() = current()/@status], @name)"/>
        <xsl:if test="text()"><br/><small><xsl:copy-of select="j:say(.)"/></small></xsl:if>
      </p>
    </xsl:for-each>
    <xsl:if test="repositories/*[@status = 'ok']">
      <h2><xsl:value-of select="j:count($s/results/one, $s/results/many, @total, $lang)"/></h2>
    </xsl:if>
    <xsl:apply-templates select="metadata"/>
    <xsl:call-template name="paging">
      <xsl:with-param name="href" select="concat($srv, 'main.search?', paging, '&amp;page=')"/>
      <xsl:with-param name="page" select="@page"/>
      <xsl:with-param name="pages" select="@pages"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="metadata">
    <article class="card remote">
      <h3 dir="auto">
        <xsl:value-of select="title"/>
        <xsl:if test="not(string(title))"><xsl:value-of select="$s/hit/untitled"/></xsl:if>
      </h3>
      <xsl:for-each select="abstract[text()]">
        <p dir="auto">
          <xsl:value-of select="substring(., 1, 400)"/>
          <xsl:if test="string-length() > 400">…</xsl:if>
        </p>
      </xsl:for-each>
      <div class="byline">
        <span class="badge info"><xsl:value-of select="*/server"/></span>
        <xsl:for-each select="responsibleParty[1]"><span><xsl:value-of select="."/></span></xsl:for-each>
        <xsl:for-each select="link[position() &lt;= 3]">
          <xsl:call-template name="link">
            <xsl:with-param name="url" select="."/>
            <xsl:with-param name="label" select="substring(concat(@name, self::*[not(@name)]), 1, 60)"/>
          </xsl:call-template>
        </xsl:for-each>
      </div>
    </article>
  </xsl:template>
</xsl:stylesheet>
