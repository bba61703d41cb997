<?xml version="1.0" encoding="UTF-8"?>
<!-- The selected records, and what can be done to them all. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="grid.xsl"/>
  <xsl:variable name="count" select="j:count($s/list/one, $s/list/many, $reply/selected, $lang)"/>

  <xsl:template name="content">
    <xsl:if test="$request/skipped > 0">
      <p class="notice warning"><xsl:value-of select="j:fill($s/bulk/skipped, j:number($request/skipped, $lang))"/></p>
    </xsl:if>
    <xsl:call-template name="desk-head"/>
    <xsl:choose>
      <xsl:when test="$record">
        <div class="bulk">
          <xsl:call-template name="records"/>
          <section>
            <div class="heading"><h2><xsl:value-of select="$s/bulk/actions"/></h2></div>
            <xsl:call-template name="actions"/>
          </section>
        </div>
      </xsl:when>
      <xsl:otherwise>
        <div class="card empty">
          <xsl:call-template name="icon"><xsl:with-param name="name" select="'check'"/></xsl:call-template>
          <h2><xsl:value-of select="$s/bulk/none"/></h2>
          <p class="muted"><xsl:value-of select="$s/bulk/how"/></p>
        </div>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="records">
    <section>
      <form class="heading" method="post" action="{$submit}">
        <h2><xsl:value-of select="$count"/></h2>
        <button class="small" name="do" value="clear"><xsl:value-of select="$s/bulk/clear"/></button>
      </form>
      <form method="post" action="{$submit}?do=drop">
        <ul class="entries">
          <xsl:for-each select="$reply/record">
            <li>
              <xsl:apply-templates select="." mode="summary"/>
              <button class="small quiet" name="uuid" value="{@uuid}" title="{$s/bulk/drop}"
                      aria-describedby="title-{generate-id()}">
                <xsl:call-template name="icon"><xsl:with-param name="name" select="'close'"/></xsl:call-template>
                <span class="unseen"><xsl:value-of select="$s/bulk/drop"/></span>
              </button>
            </li>
          </xsl:for-each>
        </ul>
      </form>
      <xsl:call-template name="pages"/>
    </section>
  </xsl:template>

  <xsl:template name="actions">
    <details id="export" class="card" open="open">
      <summary><xsl:value-of select="$s/bulk/export"/></summary>
      <form action="{$srv}mef.export">
        <input type="hidden" name="version" value="2"/>
        <input type="hidden" name="relation" value="false"/>
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="'format'"/>
          <xsl:with-param name="type" select="'select'"/>
          <xsl:with-param name="label" select="$s/bulk/include"/>
          <xsl:with-param name="options" select="$s/mefFormat/*"/>
        </xsl:call-template>
        <button><xsl:value-of select="$s/bulk/download"/></button>
      </form>
    </details>
    <xsl:apply-templates select="$s/sharing/privileges | $s/sharing/categories[$reply/category]" mode="action"/>
    <xsl:apply-templates select="$s/bulk/owner[$reply/owner]" mode="action"/>
    <form class="actions" method="post" action="{$submit}?do=delete&amp;seal={$reply/seal}">
      <xsl:call-template name="confirm">
        <xsl:with-param name="id" select="'delete-selected'"/>
        <xsl:with-param name="question" select="j:fill($s/bulk/askDelete, $count)"/>
        <xsl:with-param name="label" select="$s/bulk/delete"/>
      </xsl:call-template>
    </form>
  </xsl:template>

  <!-- For the string that names an action. Enter in a field would skip the question, so a disabled button comes first. -->
  <xsl:template match="*" mode="action">
    <details id="{name()}" class="card">
      <xsl:if test="$request/do = name()"><xsl:attribute name="open">open</xsl:attribute></xsl:if>
      <summary><xsl:value-of select="."/></summary>
      <form method="post" action="{$submit}?do={name()}&amp;seal={$reply/seal}">
        <button disabled="disabled" hidden="hidden"/>
        <xsl:apply-templates select="." mode="choice"/>
        <xsl:if test="self::privileges"><xsl:apply-templates select="$reply/grid"/></xsl:if>
        <xsl:if test="self::categories"><xsl:call-template name="categories"/></xsl:if>
        <xsl:call-template name="confirm">
          <xsl:with-param name="question" select="j:fill($s/bulk/askApply, $count)"/>
          <xsl:with-param name="label" select="$s/bulk/apply"/>
          <xsl:with-param name="class" select="'primary'"/>
        </xsl:call-template>
      </form>
    </details>
  </xsl:template>

  <xsl:template match="*" mode="choice">
    <xsl:call-template name="field">
      <xsl:with-param name="id" select="concat('mode-', name())"/>
      <xsl:with-param name="name" select="'mode'"/>
      <xsl:with-param name="type" select="'select'"/>
      <xsl:with-param name="label" select="$s/bulk/mode"/>
      <xsl:with-param name="options" select="$s/mode/*"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="owner" mode="choice">
    <xsl:call-template name="field">
      <xsl:with-param name="name" select="'owner'"/>
      <xsl:with-param name="type" select="'select'"/>
      <xsl:with-param name="label" select="$s/bulk/giveTo"/>
      <xsl:with-param name="options" select="$reply/owner"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
