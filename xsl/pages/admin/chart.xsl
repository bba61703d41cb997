<?xml version="1.0" encoding="UTF-8"?>
<!-- A bar for each run, oldest first. Widths are percentages, so the words keep their size on any screen. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">

  <xsl:template name="chart">
    <xsl:param name="runs"/>
    <xsl:variable name="most">
      <xsl:for-each select="$runs">
        <xsl:sort select="result/total + result/removed" data-type="number" order="descending"/>
        <xsl:if test="position() = 1"><xsl:value-of select="result/total + result/removed"/></xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="slot" select="100 div (count($runs) + (12 - count($runs)) * (12 > count($runs)))"/>
    <xsl:variable name="unit" select="140 div ($most + ($most = 0))"/>
    <svg class="chart" role="img" aria-label="{$s/harvesting/chart}" width="100%" height="190">
      <text x="0" y="14"><xsl:value-of select="j:number($most + ($most = 0), $lang)"/></text>
      <line x1="0" x2="100%" y1="20" y2="20"/>
      <line x1="0" x2="100%" y1="160" y2="160"/>
      <xsl:for-each select="$runs">
        <xsl:sort select="@id" data-type="number"/>
        <xsl:variable name="x" select="(position() - 0.85) * $slot"/>
        <xsl:variable name="parts" select="@failures | result/added | result/updated | result/unchanged |
                                           result/skipped | result/removed"/>
        <g>
          <title><xsl:call-template name="utc"><xsl:with-param name="time" select="started"/></xsl:call-template></title>
          <xsl:for-each select="$parts[. > 0]">
            <xsl:variable name="at" select="position()"/>
            <rect class="{name()}" x="{$x}%" width="{$slot * 0.7}%" height="{. * $unit}"
                  y="{160 - sum($parts[. > 0][position() >= $at]) * $unit}"/>
          </xsl:for-each>
          <xsl:if test="@status = 'failed'"><circle class="failures" cx="{$x + $slot * 0.35}%" cy="160" r="5"/></xsl:if>
        </g>
        <xsl:if test="position() = 1"><text x="0" y="182"><xsl:value-of select="j:date(started, $lang)"/></text></xsl:if>
        <xsl:if test="position() = last() and last() > 7">
          <text x="{last() * $slot}%" y="182" text-anchor="end"><xsl:value-of select="j:date(started, $lang)"/></text>
        </xsl:if>
      </xsl:for-each>
    </svg>
    <ul class="plain key">
      <xsl:for-each select="$s/outcome/*[contains(' added updated unchanged skipped removed failures ', concat(' ', name(), ' '))]">
        <li>
          <svg class="chart" aria-hidden="true" width="12" height="12">
            <rect class="{name()}" width="12" height="12" rx="2"/>
          </svg>
          <xsl:value-of select="."/>
        </li>
      </xsl:for-each>
    </ul>
  </xsl:template>
</xsl:stylesheet>
