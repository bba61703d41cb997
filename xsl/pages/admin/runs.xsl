<?xml version="1.0" encoding="UTF-8"?>
<!-- What the harvesting pages share: a run's state, progress and counts, and the buttons of nodes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">

  <xsl:template name="utc">
    <xsl:param name="time" select="."/>
    <xsl:if test="string($time)"><xsl:value-of select="j:fill($s/harvesting/utc, j:moment($time, $lang))"/></xsl:if>
  </xsl:template>

  <xsl:template match="run" mode="status">
    <span>
      <xsl:attribute name="class">
        <xsl:choose>
          <xsl:when test="@status = 'ok'">badge success</xsl:when>
          <xsl:when test="@status = 'failed'">badge error</xsl:when>
          <xsl:when test="@status = 'partial'">badge warning</xsl:when>
          <xsl:when test="@status = 'held' and not(parent::last/../@held = 0)">badge warning</xsl:when>
          <xsl:when test="@status = 'queued' or @status = 'running'">badge info</xsl:when>
          <xsl:otherwise>badge</xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
      <xsl:value-of select="$s/status/*[name() = current()/@status]"/>
    </span>
    <xsl:if test="@dryRun = 'true'"><span class="badge"><xsl:value-of select="$s/harvesting/dryRun"/></span></xsl:if>
  </xsl:template>

  <!-- While a page holds data-running, admin.js renews each of its data-live parts. -->
  <xsl:template match="run" mode="progress">
    <div data-running="">
      <progress aria-label="{$s/status/running}">
        <xsl:if test="expected > 0">
          <xsl:attribute name="max"><xsl:value-of select="expected"/></xsl:attribute>
          <xsl:attribute name="value"><xsl:value-of select="result/total"/></xsl:attribute>
        </xsl:if>
      </progress>
      <div class="help">
        <xsl:variable name="sentence" select="$s/harvesting/progressOf[current()/expected > 0] |
                                              $s/harvesting/progress[not(current()/expected > 0)]"/>
        <xsl:value-of select="j:fill($sentence, j:number(result/total, $lang), j:number(expected, $lang))"/>
      </div>
    </div>
  </xsl:template>

  <xsl:template match="run" mode="counts">
    <dl class="figures">
      <xsl:for-each select="result/*[. > 0 or self::total or self::added or self::updated or self::removed]">
        <xsl:sort select="not(self::total or self::added or self::updated or self::unchanged or self::removed)"/>
        <div>
          <dt><xsl:value-of select="$s/outcome/*[name() = name(current())]"/></dt>
          <dd class="figure"><xsl:value-of select="j:number(., $lang)"/></dd>
        </div>
      </xsl:for-each>
    </dl>
  </xsl:template>

  <xsl:template match="run/error">
    <div class="notice error">
      <strong><xsl:value-of select="$s/harvesting/failed"/></strong>
      <p><xsl:copy-of select="j:say(message)"/></p>
    </div>
  </xsl:template>

  <xsl:template match="node" mode="state">
    <xsl:choose>
      <xsl:when test="@active = 'true'"><span class="badge success"><xsl:value-of select="$s/harvesting/active"/></span></xsl:when>
      <xsl:otherwise><span class="badge"><xsl:value-of select="$s/harvesting/inactive"/></span></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="do">
    <xsl:param name="action"/>
    <button name="do" value="{$action}"><xsl:value-of select="$s/harvesting/*[name() = $action]"/></button>
  </xsl:template>

  <xsl:template name="refresh">
    <xsl:param name="service"/>
    <a class="button quiet" id="refresh" href="{$srv}{$service}" data-no-script="">
      <xsl:value-of select="$s/harvesting/refresh"/>
    </a>
  </xsl:template>
</xsl:stylesheet>
