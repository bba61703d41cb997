<?xml version="1.0" encoding="UTF-8"?>
<!-- The resources of OGC API - Records as pages. The body is the JSON reply, with a member element for each
     name and an item for each value of an array. The standard asks that a page shows all of it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>

  <xsl:variable name="api" select="/root/api"/>
  <xsl:variable name="words" select="$s/api"/>
  <xsl:variable name="links" select="$api/body/*[@name = 'links']/item"/>

  <xsl:template name="title">
    <xsl:choose>
      <xsl:when test="$api/@resource = 'item'"><xsl:apply-templates select="$api/body" mode="title"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="$words/resource[@name = $api/@resource]"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="head">
    <xsl:for-each select="$links[*[@name = 'rel'] = 'alternate' or *[@name = 'rel'] = 'canonical']">
      <link rel="{*[@name = 'rel']}" type="{*[@name = 'type']}" href="{*[@name = 'href']}"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="content">
    <div class="heading">
      <h1><xsl:call-template name="title"/></h1>
      <div class="actions">
        <xsl:for-each select="$links[*[@name = 'rel'] = 'canonical']">
          <a class="button primary" href="{*[@name = 'href']}"><xsl:value-of select="$words/recordPage"/></a>
        </xsl:for-each>
        <a class="button" href="{$api/@json}">JSON</a>
      </div>
    </div>
    <nav class="tabs" aria-label="{$words/resource[@name = 'landing']}">
      <xsl:for-each select="$words/resource[@name = 'landing']">
        <xsl:call-template name="resource"/>
      </xsl:for-each>
      <xsl:for-each select="$words/resource[@name = 'items']">
        <xsl:call-template name="resource"><xsl:with-param name="path" select="'/collections/main/items'"/></xsl:call-template>
      </xsl:for-each>
      <xsl:for-each select="$words/resource[@name = 'collections' or @name = 'conformance' or @name = 'openapi']">
        <xsl:call-template name="resource"><xsl:with-param name="path" select="concat('/', @name)"/></xsl:call-template>
      </xsl:for-each>
    </nav>
    <div class="stack"><xsl:apply-templates select="$api" mode="page"/></div>
  </xsl:template>

  <xsl:template name="resource">
    <xsl:param name="path"/>
    <a href="{$api/@root}{$path}?f=html">
      <xsl:if test="@name = $api/@resource"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
      <xsl:value-of select="."/>
    </a>
  </xsl:template>

  <xsl:template match="api" mode="page">
    <xsl:if test="@resource = 'landing'"><p><xsl:value-of select="$words/about"/></p></xsl:if>
    <div class="card"><xsl:apply-templates select="body" mode="value"/></div>
  </xsl:template>

  <xsl:template match="api[@resource = 'items']" mode="page">
    <form method="get" action="{@root}/collections/main/items" class="card" role="search">
      <input type="hidden" name="f" value="html"/>
      <div class="grid">
        <xsl:for-each select="$words/parameter">
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="string(@name)"/>
            <xsl:with-param name="label" select="."/>
            <xsl:with-param name="value" select="$request/*[name() = current()/@name]"/>
          </xsl:call-template>
        </xsl:for-each>
      </div>
      <button class="primary"><xsl:value-of select="$s/nav/search"/></button>
    </form>
    <p role="status">
      <xsl:value-of select="j:count($words/one, $words/many, body/*[@name = 'numberMatched'], $lang)"/>
    </p>
    <xsl:for-each select="body/*[@name = 'features']/item">
      <article class="card">
        <h2>
          <a href="{*[@name = 'links']/item[*[@name = 'rel'] = 'self']/*[@name = 'href']}">
            <xsl:apply-templates select="." mode="title"/>
          </a>
        </h2>
        <xsl:variable name="abstract" select="*[@name = 'properties']/*[@name = 'description']"/>
        <p><xsl:value-of select="substring($abstract, 1, 300)"/><xsl:if test="string-length($abstract) > 300">…</xsl:if></p>
        <details>
          <summary><xsl:value-of select="$words/details"/></summary>
          <xsl:apply-templates select="." mode="value"/>
        </details>
      </article>
    </xsl:for-each>
    <div class="actions">
      <xsl:for-each select="$links[*[@name = 'rel'] = 'prev' or *[@name = 'rel'] = 'next']">
        <xsl:variable name="rel" select="*[@name = 'rel']"/>
        <a class="button" rel="{$rel}" href="{*[@name = 'href']}"><xsl:value-of select="$words/*[name() = $rel]"/></a>
      </xsl:for-each>
    </div>
    <details>
      <summary><xsl:value-of select="$words/aboutPage"/></summary>
      <dl class="facts"><xsl:apply-templates select="body/*[@name != 'features']" mode="member"/></dl>
    </details>
  </xsl:template>

  <xsl:template match="api[@resource = 'openapi']" mode="page">
    <xsl:for-each select="body/*[@name = 'paths']/*/*[@name = 'get']">
      <section class="card">
        <h2 class="mono"><xsl:value-of select="concat('GET ', ../@name)"/></h2>
        <p><xsl:copy-of select="j:say(*[@name = 'summary'])"/></p>
        <dl class="facts">
          <xsl:for-each select="*[@name = 'parameters']/item">
            <dt><code><xsl:value-of select="*[@name = 'name']"/></code></dt>
            <dd><xsl:copy-of select="j:say(*[@name = 'description'])"/></dd>
          </xsl:for-each>
        </dl>
        <details>
          <summary><xsl:value-of select="$words/details"/></summary>
          <xsl:apply-templates select="." mode="value"/>
        </details>
      </section>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="title">
    <xsl:variable name="title" select="*[@name = 'properties']/*[@name = 'title']"/>
    <xsl:value-of select="$title | *[@name = 'id'][not($title)]"/>
  </xsl:template>

  <xsl:template match="member" mode="member">
    <dt><xsl:value-of select="@name"/></dt>
    <dd><xsl:apply-templates select="." mode="value"/></dd>
  </xsl:template>

  <!-- A record's properties are listed beside its other members. -->
  <xsl:template match="member[@name = 'properties'][../*[@name = 'type'] = 'Feature']" mode="member">
    <xsl:apply-templates select="*" mode="member"/>
  </xsl:template>
  <xsl:template match="member[@name = 'type'][. = 'Feature']" mode="member"/>

  <xsl:template match="*[member]" mode="value">
    <dl class="facts"><xsl:apply-templates select="member" mode="member"/></dl>
  </xsl:template>

  <xsl:template match="*[item]" mode="value">
    <ul class="plain">
      <xsl:for-each select="item"><li><xsl:apply-templates select="." mode="value"/></li></xsl:for-each>
    </ul>
  </xsl:template>

  <xsl:template match="member[@name = 'links']/item" mode="value" priority="1">
    <xsl:call-template name="link">
      <xsl:with-param name="url" select="*[@name = 'href']"/>
      <xsl:with-param name="label" select="*[@name = 'href']"/>
    </xsl:call-template>
    <div class="muted small">
      <xsl:for-each select="*[@name != 'href']">
        <xsl:if test="position() > 1"> · </xsl:if>
        <xsl:value-of select="."/>
      </xsl:for-each>
    </div>
  </xsl:template>

  <!-- Small objects and positions read best on one line. -->
  <xsl:template mode="value" priority="1" match="member[@name = 'geometry' or @name = 'time' or @name = 'language'
      or @name = 'keywords'][*] | body/member/member/item | member[@name = 'features']/item/member/member/item">
    <xsl:for-each select=".//*[not(*)]">
      <xsl:choose>
        <xsl:when test="position() = 1"/>
        <xsl:when test="ancestor::*[@name = 'coordinates'] and preceding-sibling::*"><xsl:text> </xsl:text></xsl:when>
        <xsl:otherwise>, </xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="."/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
