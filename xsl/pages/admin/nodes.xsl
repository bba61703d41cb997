<?xml version="1.0" encoding="UTF-8"?>
<!-- The list of harvesting nodes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="runs.xsl"/>
  <xsl:variable name="tab" select="'harvesting'"/>
  <xsl:template name="title"><xsl:value-of select="$s/menu/harvesting"/></xsl:template>

  <xsl:template name="body">
    <xsl:call-template name="list-heading">
      <xsl:with-param name="service" select="'admin.harvesting.add'"/>
      <xsl:with-param name="label" select="$s/harvesting/add"/>
    </xsl:call-template>
    <xsl:if test="not($r/node)">
      <div class="card empty">
        <xsl:call-template name="icon"><xsl:with-param name="name" select="'globe'"/></xsl:call-template>
        <h2><xsl:value-of select="$s/harvesting/none"/></h2>
        <p class="muted"><xsl:value-of select="$s/about/harvesting"/></p>
      </div>
    </xsl:if>
    <xsl:if test="$r/node">
      <form method="post" action="{$srv}admin.harvesting.control">
        <button hidden="hidden" disabled="disabled"/><!-- so that Enter does nothing -->
        <div class="scroll">
          <table>
            <thead>
              <tr>
                <td class="tick">
                  <input type="checkbox" aria-label="{$s/harvesting/all}" data-ticks="id" data-needs-script=""
                         hidden="hidden"/>
                </td>
                <th scope="col"><xsl:value-of select="$s/harvesting/source"/></th>
                <th scope="col" class="number spare"><xsl:value-of select="$s/admin/records"/></th>
                <th scope="col"><xsl:value-of select="$s/harvesting/lastRun"/></th>
                <th scope="col" class="spare"><xsl:value-of select="$s/harvesting/schedule"/></th>
              </tr>
            </thead>
            <tbody><xsl:apply-templates select="$r/node"/></tbody>
          </table>
        </div>
        <div class="actions" role="group" aria-labelledby="chosen">
          <span id="chosen" class="muted"><xsl:value-of select="$s/harvesting/chosen"/></span>
          <xsl:call-template name="do"><xsl:with-param name="action" select="'run'"/></xsl:call-template>
          <xsl:call-template name="do"><xsl:with-param name="action" select="'stop'"/></xsl:call-template>
          <xsl:call-template name="do"><xsl:with-param name="action" select="'activate'"/></xsl:call-template>
          <xsl:call-template name="do"><xsl:with-param name="action" select="'deactivate'"/></xsl:call-template>
          <xsl:call-template name="confirm">
            <xsl:with-param name="question" select="$s/harvesting/removeChosen"/>
            <xsl:with-param name="name" select="'do'"/>
            <xsl:with-param name="value" select="'remove'"/>
          </xsl:call-template>
          <xsl:call-template name="refresh">
            <xsl:with-param name="service" select="'admin.harvesting'"/>
          </xsl:call-template>
        </div>
      </form>
    </xsl:if>
  </xsl:template>

  <xsl:template match="node">
    <tr>
      <td class="tick"><input type="checkbox" name="id" value="{@id}" aria-label="{name}"/></td>
      <th scope="row" class="long">
        <a href="{$srv}admin.harvesting.node?id={@id}"><xsl:value-of select="name"/></a>
        <div class="help"><xsl:value-of select="type"/><span class="spare"><xsl:value-of select="concat(' · ', address)"/></span></div>
      </th>
      <td class="number spare" id="records-{@id}" data-live=""><xsl:value-of select="j:number(@records, $lang)"/></td>
      <td id="run-{@id}" data-live="">
        <xsl:apply-templates select="(current/run | last/run)[1]" mode="status"/>
        <xsl:apply-templates select="current/run" mode="progress"/>
        <xsl:if test="not(current/run)">
          <div class="help">
            <xsl:call-template name="utc"><xsl:with-param name="time" select="last/run/started"/></xsl:call-template>
            <xsl:value-of select="$s/harvesting/never[not(current()/last/run)]"/>
          </div>
        </xsl:if>
        <xsl:if test="@active = 'true'">
          <div class="instead"><xsl:apply-templates select="." mode="state"/></div>
        </xsl:if>
      </td>
      <td class="spare" id="plan-{@id}" data-live="">
        <xsl:apply-templates select="." mode="state"/>
        <div class="help"><xsl:call-template name="utc">
          <xsl:with-param name="time" select="nextRun"/>
        </xsl:call-template></div>
      </td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
