<?xml version="1.0" encoding="UTF-8"?>
<!-- A contact's page: the registration, the site's state, and its reports. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:variable name="page" select="/root/response | /root/gui/form"/>
  <xsl:variable name="site" select="$page/site"/>
  <xsl:variable name="registered" select="$site[@status != 'unregistered']"/>
  <xsl:template name="title"><xsl:value-of select="$t/site/title"/></xsl:template>

  <xsl:template name="content">
    <xsl:call-template name="tabs"/>
    <h1><xsl:value-of select="$t/site/title"/></h1>
    <p class="muted"><xsl:value-of select="$t/site/about"/></p>
    <div class="stack">
      <div class="split">
        <xsl:call-template name="registration"/>
        <xsl:call-template name="state"/>
      </div>
      <xsl:call-template name="reports"/>
    </div>
    <xsl:if test="$site/running = 'true'">
      <xsl:call-template name="script"><xsl:with-param name="name" select="'harvestlist-site.js'"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="registration">
    <form class="card" method="post" action="{$srv}xml.harvestlist.register">
      <h2><xsl:value-of select="$t/site/registration"/></h2>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'documentListURL'"/>
        <xsl:with-param name="label" select="$t/site/url"/>
        <xsl:with-param name="help" select="$t/site/urlHelp"/>
        <xsl:with-param name="value" select="$site/documentListURL"/>
        <xsl:with-param name="type" select="'url'"/>
        <xsl:with-param name="required" select="true()"/>
      </xsl:call-template>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'contactEmail'"/>
        <xsl:with-param name="label" select="$t/site/email"/>
        <xsl:with-param name="help" select="$t/site/emailHelp"/>
        <xsl:with-param name="value" select="$site/contactEmail"/>
        <xsl:with-param name="required" select="true()"/>
      </xsl:call-template>
      <div class="pair">
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="'updateFrequency'"/>
          <xsl:with-param name="label" select="$t/site/every"/>
          <xsl:with-param name="help" select="$t/site/everyHelp"/>
          <xsl:with-param name="value" select="concat($site/updateFrequency, substring('1', 1 div not($site)))"/>
          <xsl:with-param name="type" select="'number'"/>
        </xsl:call-template>
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="'unit'"/>
          <xsl:with-param name="label" select="$t/site/unit"/>
          <xsl:with-param name="value" select="$site/unit"/>
          <xsl:with-param name="type" select="'select'"/>
          <xsl:with-param name="options" select="$t/units/*"/>
        </xsl:call-template>
      </div>
      <div class="actions">
        <button class="primary">
          <xsl:value-of select="$s/form/save[$registered] | $t/site/register[not($registered)]"/>
        </button>
        <xsl:if test="$registered">
          <xsl:call-template name="confirm">
            <xsl:with-param name="question" select="$t/site/unregisterQuestion"/>
            <xsl:with-param name="label" select="$t/site/unregister"/>
            <xsl:with-param name="action" select="'xml.harvestlist.unregister'"/>
          </xsl:call-template>
        </xsl:if>
      </div>
    </form>
  </xsl:template>

  <xsl:template name="state">
    <section class="card" id="state">
      <div class="heading">
        <h2><xsl:value-of select="$t/site/state"/></h2>
        <xsl:choose>
          <xsl:when test="$site/running = 'true'">
            <span class="badge info" data-running=""><xsl:value-of select="$t/states/running"/></span>
          </xsl:when>
          <xsl:when test="$site/@status = 'active'">
            <span class="badge success"><xsl:value-of select="$t/states/active"/></span>
          </xsl:when>
          <xsl:when test="$registered">
            <span class="badge warning"><xsl:value-of select="$t/states/suspended"/></span>
          </xsl:when>
          <xsl:otherwise><span class="badge"><xsl:value-of select="$t/states/unregistered"/></span></xsl:otherwise>
        </xsl:choose>
      </div>
      <xsl:choose>
        <xsl:when test="$site">
          <dl class="site-state">
            <dt><xsl:value-of select="$t/site/records"/></dt>
            <dd>
              <a href="{$srv}main.search?siteId={$site/source}">
                <xsl:value-of select="j:number($site/records, $lang)"/>
              </a>
            </dd>
            <xsl:for-each select="($site/dateLastHarvest | $site/dateNextHarvest)[text()]">
              <dt><xsl:value-of select="$t/site/*[name() = name(current())]"/></dt>
              <dd><xsl:value-of select="j:date(., $lang)"/></dd>
            </xsl:for-each>
            <xsl:for-each select="$page/nextPass[text()][$site/@status = 'active']">
              <dt><xsl:value-of select="$t/site/nextPass"/></dt>
              <dd><xsl:value-of select="j:moment(., $lang)"/></dd>
            </xsl:for-each>
          </dl>
        </xsl:when>
        <xsl:otherwise><p class="muted"><xsl:value-of select="$t/site/first"/></p></xsl:otherwise>
      </xsl:choose>
      <xsl:if test="$site[@status = 'active'][running = 'false']">
        <form method="post" action="{$srv}xml.harvestlist.run">
          <button>
            <xsl:call-template name="icon"><xsl:with-param name="name" select="'run'"/></xsl:call-template>
            <xsl:value-of select="$t/site/run"/>
          </button>
        </form>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template name="reports">
    <xsl:variable name="reports" select="$page/reports/report"/>
    <section id="reports">
      <h2 id="reports-title"><xsl:value-of select="$t/site/reports"/></h2>
      <xsl:choose>
        <xsl:when test="$reports">
          <div class="scroll">
            <table aria-labelledby="reports-title">
              <thead>
                <tr>
                  <th><xsl:value-of select="$t/report/date"/></th>
                  <xsl:if test="$isAdministrator"><th><xsl:value-of select="$t/report/site"/></th></xsl:if>
                  <th><xsl:value-of select="$t/report/result"/></th>
                  <xsl:for-each select="$t/sections/*"><th class="number"><xsl:value-of select="."/></th></xsl:for-each>
                </tr>
              </thead>
              <tbody><xsl:apply-templates select="$reports"/></tbody>
            </table>
          </div>
          <xsl:if test="$page/reports/@more = 'true'">
            <a href="{$srv}harvestlist.site?limit={count($reports) * 4}#reports">
              <xsl:value-of select="$t/site/older"/>
            </a>
          </xsl:if>
        </xsl:when>
        <xsl:otherwise><p class="muted"><xsl:value-of select="$t/site/noReports"/></p></xsl:otherwise>
      </xsl:choose>
    </section>
  </xsl:template>

  <xsl:template match="report">
    <tr>
      <th scope="row" class="nowrap">
        <a href="{$srv}harvestlist.report?id={@id}"><xsl:value-of select="j:moment(started, $lang)"/></a>
      </th>
      <xsl:if test="$isAdministrator">
        <td><xsl:value-of select="name | $t/report/pass[not(current()/@site)]"/></td>
      </xsl:if>
      <td class="nowrap"><xsl:call-template name="verdict"/></td>
      <xsl:for-each select="counts/*"><td class="number"><xsl:value-of select="j:number(., $lang)"/></td></xsl:for-each>
    </tr>
  </xsl:template>
</xsl:stylesheet>
