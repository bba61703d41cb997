<?xml version="1.0" encoding="UTF-8"?>
<!-- One run of a node, with a line for each failure, warning and removal. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="runs.xsl"/>
  <xsl:variable name="tab" select="'harvesting'"/>
  <xsl:variable name="here" select="concat('admin.harvesting.report?run=', $r/run/@id, '&amp;page=')"/>
  <xsl:template name="title"><xsl:value-of select="$s/harvesting/report"/></xsl:template>

  <xsl:template name="body">
    <xsl:call-template name="back">
      <xsl:with-param name="service" select="concat('admin.harvesting.node?id=', $r/node/@id)"/>
      <xsl:with-param name="label" select="$r/node/name"/>
    </xsl:call-template>
    <div class="heading">
      <h1><xsl:call-template name="title"/></h1>
      <div class="actions">
        <xsl:call-template name="refresh">
          <xsl:with-param name="service" select="concat($here, $r/@page)"/>
        </xsl:call-template>
        <a class="button" href="{$srv}xml.harvesting.report?run={$r/run/@id}&amp;format=csv">
          <xsl:value-of select="$s/harvesting/csv"/>
        </a>
      </div>
    </div>
    <div id="report" class="stack" data-live="">
      <xsl:for-each select="$r/run">
        <section class="card">
          <p>
            <xsl:apply-templates select="." mode="status"/>
            <xsl:call-template name="utc"><xsl:with-param name="time" select="started"/></xsl:call-template>
          </p>
          <xsl:if test="@dryRun = 'true'"><p class="notice info"><xsl:value-of select="$s/harvesting/dryRunHelp"/></p></xsl:if>
          <xsl:apply-templates select="self::run[@status = 'queued' or @status = 'running']" mode="progress"/>
          <xsl:apply-templates select="error"/>
          <xsl:apply-templates select="." mode="counts"/>
        </section>
      </xsl:for-each>
      <xsl:if test="$r/line">
        <ul class="plain card lines">
          <xsl:for-each select="$r/line">
            <li>
              <xsl:variable name="fine" select="' added updated unchanged removed skipped held warning '"/>
              <span class="badge">
                <xsl:if test="not(contains($fine, concat(' ', @outcome, ' ')))">
                  <xsl:attribute name="class">badge error</xsl:attribute>
                </xsl:if>
                <xsl:value-of select="$s/outcome/*[name() = current()/@outcome]"/>
              </span>
              <span class="mono long"><xsl:value-of select="j:say(@address, 'place')"/></span>
              <xsl:choose>
                <!-- These lines hold the record's title. -->
                <xsl:when test="@outcome = 'added' or @outcome = 'updated' or @outcome = 'unchanged'">
                  <p class="long" dir="auto"><xsl:value-of select="."/></p>
                </xsl:when>
                <xsl:otherwise><p class="long"><xsl:copy-of select="j:say(.)"/></p></xsl:otherwise>
              </xsl:choose>
            </li>
          </xsl:for-each>
        </ul>
      </xsl:if>
      <xsl:call-template name="paging">
        <xsl:with-param name="href" select="concat($srv, $here)"/>
        <xsl:with-param name="page" select="$r/@page"/>
        <xsl:with-param name="pages" select="$r/@pages"/>
      </xsl:call-template>
    </div>
  </xsl:template>
</xsl:stylesheet>
