<?xml version="1.0" encoding="UTF-8"?>
<!-- Small pieces that pages share: scripts, icons, tabs, links from records, and paging. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">

  <xsl:template name="script">
    <xsl:param name="name"/>
    <script src="{$static}{$name}?v={$env/release}" type="module"/>
  </xsl:template>

  <xsl:template name="icon">
    <xsl:param name="name"/>
    <svg class="icon" aria-hidden="true"><use href="{$static}icons.svg?v={$env/release}#{$name}"/></svg>
  </xsl:template>

  <!-- A link in a row of tabs. The service may have a query. -->
  <xsl:template name="tab">
    <xsl:param name="service"/>
    <xsl:param name="label"/>
    <xsl:param name="current" select="substring-before(concat($service, '?'), '?') = /root/gui/reqService"/>
    <a href="{$srv}{$service}">
      <xsl:if test="$current"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
      <xsl:value-of select="$label"/>
    </a>
  </xsl:template>

  <!-- An address that someone else wrote. One with an unsafe scheme stays text. -->
  <xsl:template name="link">
    <xsl:param name="url" select="."/>
    <xsl:param name="label" select="$url"/>
    <xsl:variable name="safe" select="j:safe-url($url)"/>
    <xsl:choose>
      <xsl:when test="$safe"><a href="{$safe}" rel="nofollow noopener"><xsl:value-of select="$label"/></a></xsl:when>
      <xsl:otherwise><xsl:value-of select="$label"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Each link is href followed by a page's number. -->
  <xsl:template name="paging">
    <xsl:param name="href"/>
    <xsl:param name="page"/>
    <xsl:param name="pages"/>
    <xsl:if test="$pages > 1">
      <nav class="paging" aria-label="{$s/paging/name}">
        <xsl:if test="$page > 1">
          <a href="{$href}{$page - 1}" rel="prev"><xsl:value-of select="$s/paging/previous"/></a>
        </xsl:if>
        <xsl:call-template name="page-numbers">
          <xsl:with-param name="href" select="$href"/>
          <xsl:with-param name="page" select="number($page)"/>
          <xsl:with-param name="pages" select="number($pages)"/>
        </xsl:call-template>
        <xsl:if test="$pages > $page">
          <a href="{$href}{$page + 1}" rel="next"><xsl:value-of select="$s/paging/next"/></a>
        </xsl:if>
      </nav>
    </xsl:if>
  </xsl:template>

  <!-- The first, the last, and those around the present one. -->
  <xsl:template name="page-numbers">
    <xsl:param name="href"/>
    <xsl:param name="page"/>
    <xsl:param name="pages"/>
    <xsl:param name="n" select="1"/>
    <a href="{$href}{$n}" aria-label="{j:fill($s/paging/page, $n)}">
      <xsl:if test="$n = $page"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
      <xsl:value-of select="$n"/>
    </a>
    <xsl:if test="$pages > $n">
      <xsl:variable name="next">
        <xsl:choose>
          <xsl:when test="$n > $page + 1 or $page > $pages"><xsl:value-of select="$pages"/></xsl:when>
          <xsl:when test="$page - 2 > $n"><xsl:value-of select="$page - 2"/></xsl:when>
          <xsl:otherwise><xsl:value-of select="$n + 1"/></xsl:otherwise>
        </xsl:choose>
      </xsl:variable>
      <xsl:if test="$next > $n + 1"><span aria-hidden="true">…</span></xsl:if>
      <xsl:call-template name="page-numbers">
        <xsl:with-param name="href" select="$href"/>
        <xsl:with-param name="page" select="$page"/>
        <xsl:with-param name="pages" select="$pages"/>
        <xsl:with-param name="n" select="number($next)"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
