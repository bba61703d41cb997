<?xml version="1.0" encoding="UTF-8"?>
<!-- One report: what needs attention, the documents by what became of them, and the log. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:variable name="report" select="/root/report"/>
  <xsl:variable name="most" select="2000"/>
  <xsl:template name="title">
    <xsl:value-of select="j:fill($t/report/title, j:moment($report/started, $lang))"/>
  </xsl:template>

  <xsl:template name="content">
    <xsl:call-template name="tabs"/>
    <xsl:for-each select="$report">
      <div class="heading">
        <h1><xsl:call-template name="title"/></h1>
        <p><xsl:call-template name="verdict"/></p>
      </div>
      <p class="muted"><xsl:value-of select="name | $t/report/pass[not($report/@site)]"/></p>
      <xsl:for-each select="mailError">
        <div class="notice warning">
          <strong><xsl:value-of select="$t/report/notMailed"/></strong>
          <p><xsl:copy-of select="j:say(.)"/></p>
        </div>
      </xsl:for-each>
      <div class="stack">
        <xsl:if test="errors + warnings > 0">
          <section>
            <h2><xsl:value-of select="$t/report/attention"/></h2>
            <xsl:apply-templates select="entry[status = 1][$most >= position()]" mode="notice"/>
            <xsl:apply-templates select="entry[contains(harvestOperationCode, 'Warning')][$most >= position()]"
                                 mode="notice"/>
          </section>
        </xsl:if>
        <xsl:apply-templates select="counts/*[. > 0]" mode="section"/>
        <xsl:call-template name="log"/>
      </div>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="entry" mode="notice">
    <div class="entry notice {substring('warningerror', status * 7 + 1, 7)}">
      <strong><xsl:call-template name="operation"/></strong>
      <p>
        <xsl:copy-of select="j:say(message)"/>
        <xsl:for-each select="errorMessage"><br/><xsl:copy-of select="j:say(.)"/></xsl:for-each>
      </p>
    </div>
  </xsl:template>

  <xsl:template name="operation">
    <xsl:value-of select="$t/codes/*[name() = substring-after(current()/harvestOperationCode, '.')]"/>
  </xsl:template>

  <xsl:template match="*" mode="section">
    <xsl:variable name="stored" select="self::inserted | self::updated | self::alreadyPresent"/>
    <details class="card" id="{name()}">
      <xsl:if test="not(self::alreadyPresent) and 50 >= ."><xsl:attribute name="open">open</xsl:attribute></xsl:if>
      <summary>
        <strong><xsl:value-of select="$t/sections/*[name() = name(current())]"/></strong>
        <xsl:value-of select="concat(' (', j:number(., $lang), ')')"/>
      </summary>
      <ul class="plain documents">
        <xsl:for-each select="$report/entry[@section = name(current())][$most >= position()]">
          <xsl:variable name="key" select="concat(scope, '.', identifier)"/>
          <li>
            <xsl:choose>
              <xsl:when test="$stored">
                <a href="{$srv}metadata.show?uuid={j:url-quote($key)}">
                  <xsl:value-of select="concat($key, '.', revision)"/>
                </a>
              </xsl:when>
              <xsl:otherwise><span><xsl:value-of select="concat($key, '.', revision)"/></span></xsl:otherwise>
            </xsl:choose>
            <span class="muted small"><xsl:value-of select="documentURL"/></span>
          </li>
        </xsl:for-each>
        <xsl:if test=". > $most"><li>…</li></xsl:if>
      </ul>
    </details>
  </xsl:template>

  <xsl:template name="log">
    <details class="card" id="log">
      <summary>
        <strong id="log-title"><xsl:value-of select="$t/report/log"/></strong>
        <xsl:value-of select="concat(' (', j:number(count(entry), $lang), ')')"/>
      </summary>
      <div class="scroll log" tabindex="0" role="region" aria-labelledby="log-title">
        <table>
          <thead>
            <tr>
              <th><xsl:value-of select="$t/report/status"/></th>
              <th><xsl:value-of select="$t/report/operation"/></th>
              <th><xsl:value-of select="$t/report/message"/></th>
            </tr>
          </thead>
          <tbody>
            <xsl:for-each select="entry[$most >= position()]">
              <tr>
                <td><xsl:value-of select="status"/></td>
                <td class="mono"><xsl:value-of select="harvestOperationCode"/></td>
                <td><xsl:copy-of select="j:say(message)"/></td>
              </tr>
            </xsl:for-each>
          </tbody>
        </table>
      </div>
      <a href="{$srv}xml.harvestlist.report?id={@id}"><xsl:value-of select="$t/report/xml"/></a>
    </details>
  </xsl:template>
</xsl:stylesheet>
