<?xml version="1.0" encoding="UTF-8"?>
<!-- A record's versions, and the differences between two of them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="differences.xsl"/>
  <xsl:variable name="compared" select="$reply/comparison"/>

  <xsl:template name="content">
    <xsl:call-template name="record-head"/>
    <xsl:if test="$record/@deleted">
      <form class="notice warning heading" method="post" action="{$srv}editor.deleted.submit">
        <p><xsl:value-of select="$s/history/aboutDeleted"/></p>
        <button class="primary" name="id" value="{$record/@id}"><xsl:value-of select="$s/history/restore"/></button>
      </form>
    </xsl:if>
    <div class="history">
      <section>
        <h2><xsl:value-of select="$s/history/versions"/></h2>
        <ul id="versions" class="entries"><xsl:apply-templates select="$reply/version"/></ul>
        <xsl:call-template name="pages">
          <xsl:with-param name="query" select="concat('id=', $record/@id, '&amp;')"/>
        </xsl:call-template>
      </section>
      <section id="differences">
        <h2><xsl:value-of select="$s/history/differences"/></h2>
        <xsl:choose>
          <xsl:when test="$reply/number[2]"><xsl:call-template name="compare"/></xsl:when>
          <xsl:otherwise><p class="muted"><xsl:value-of select="$s/history/onlyOne"/></p></xsl:otherwise>
        </xsl:choose>
      </section>
    </div>
  </xsl:template>

  <xsl:template match="version">
    <li>
      <xsl:if test="@number = $compared/@to"><xsl:attribute name="aria-current">true</xsl:attribute></xsl:if>
      <div>
        <a href="{$srv}editor.history?id={$record/@id}&amp;to={@number}&amp;page={$reply/paging/@page}#differences">
          <xsl:value-of select="j:fill($s/history/version, @number)"/>
        </a>
        <xsl:if test=". != $record/title"><p class="small" dir="auto"><xsl:value-of select="substring(., 1, 200)"/></p></xsl:if>
        <div class="byline">
          <span><xsl:value-of select="j:moment(@changed, $lang)"/></span>
          <xsl:for-each select="@by[string()]"><span><xsl:value-of select="j:fill($s/list/by, .)"/></span></xsl:for-each>
          <a href="{$srv}xml.metadata.history.get?id={$record/@id}&amp;version={@number}">
            <xsl:value-of select="$s/tab/xml"/>
          </a>
        </div>
      </div>
      <xsl:choose>
        <xsl:when test="@number = $record/@version">
          <span class="badge info"><xsl:value-of select="$s/history/current"/></span>
        </xsl:when>
        <xsl:when test="$record/@harvested = 'false'">
          <form method="post" action="{$submit}?id={$record/@id}&amp;version={@number}&amp;current={$record/@version}">
            <xsl:call-template name="confirm">
              <xsl:with-param name="question" select="j:fill($s/history/askRestore, @number)"/>
              <xsl:with-param name="label" select="$s/history/restore"/>
              <xsl:with-param name="class" select="'small'"/>
            </xsl:call-template>
          </form>
        </xsl:when>
      </xsl:choose>
    </li>
  </xsl:template>

  <xsl:template name="compare">
    <form class="row compare" action="{$srv}editor.history#differences">
      <input type="hidden" name="id" value="{$record/@id}"/>
      <xsl:for-each select="$compared/@from | $compared/@to">
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="name()"/>
          <xsl:with-param name="type" select="'select'"/>
          <xsl:with-param name="label" select="($s/history/from | $s/history/to)[name() = name(current())]"/>
          <xsl:with-param name="value" select="."/>
          <xsl:with-param name="options" select="$reply/number"/>
        </xsl:call-template>
      </xsl:for-each>
      <button><xsl:value-of select="$s/history/compare"/></button>
    </form>
    <xsl:apply-templates select="$compared"/>
  </xsl:template>
</xsl:stylesheet>
