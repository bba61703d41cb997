<?xml version="1.0" encoding="UTF-8"?>
<!-- One harvesting node: its buttons, what it is doing, and its past runs. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="runs.xsl"/>
  <xsl:import href="chart.xsl"/>
  <xsl:variable name="tab" select="'harvesting'"/>
  <xsl:variable name="node" select="$r/node"/>
  <xsl:template name="title"><xsl:value-of select="$node/name"/></xsl:template>

  <xsl:template name="body">
    <xsl:call-template name="back">
      <xsl:with-param name="service" select="'admin.harvesting'"/>
      <xsl:with-param name="label" select="$s/menu/harvesting"/>
    </xsl:call-template>
    <form method="post" action="{$srv}admin.harvesting.control" class="stack">
      <input type="hidden" name="id" value="{$node/@id}"/>
      <input type="hidden" name="stay" value="true"/>
      <div class="heading">
        <h1 class="long"><xsl:value-of select="$node/name"/></h1>
        <div class="actions" id="buttons" data-live=""><xsl:call-template name="buttons"/></div>
      </div>
      <div id="held" data-live=""><xsl:if test="$node/@held > 0"><xsl:call-template name="held"/></xsl:if></div>
      <div class="split">
        <div class="stack" id="latest" data-live="">
          <xsl:for-each select="($node/current/run | $node/last/run)[1]"><xsl:call-template name="latest"/></xsl:for-each>
          <xsl:if test="not($node/*/run)">
            <div class="card empty">
              <h2><xsl:value-of select="$s/harvesting/never"/></h2>
              <p class="muted"><xsl:value-of select="$s/harvesting/neverHelp"/></p>
            </div>
          </xsl:if>
          <xsl:for-each select="$r/runs[run[@dryRun = 'false'][finished/text()]]">
            <section class="card">
              <h2><xsl:value-of select="$s/harvesting/chart"/></h2>
              <xsl:call-template name="chart">
                <xsl:with-param name="runs" select="run[@dryRun = 'false'][finished/text()]"/>
              </xsl:call-template>
            </section>
          </xsl:for-each>
        </div>
        <xsl:call-template name="about"/>
      </div>
      <section id="runs" data-live=""><xsl:if test="$r/runs/run"><xsl:call-template name="runs"/></xsl:if></section>
    </form>
  </xsl:template>

  <xsl:template name="buttons">
    <xsl:choose>
      <xsl:when test="$node/current/run"><xsl:call-template name="do">
        <xsl:with-param name="action" select="'stop'"/>
      </xsl:call-template></xsl:when>
      <xsl:otherwise>
        <button class="primary" name="do" value="run"><xsl:value-of select="$s/harvesting/run"/></button>
        <xsl:call-template name="do"><xsl:with-param name="action" select="'dryRun'"/></xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:choose>
      <xsl:when test="$node/@active = 'true'"><xsl:call-template name="do">
        <xsl:with-param name="action" select="'deactivate'"/>
      </xsl:call-template></xsl:when>
      <xsl:otherwise><xsl:call-template name="do"><xsl:with-param name="action" select="'activate'"/></xsl:call-template></xsl:otherwise>
    </xsl:choose>
    <a class="button" href="{$srv}admin.harvesting.edit?id={$node/@id}"><xsl:value-of select="$s/form/edit"/></a>
    <xsl:call-template name="confirm">
      <xsl:with-param name="id" select="'remove'"/>
      <xsl:with-param name="question" select="j:fill($s/harvesting/removeOne, $node/name, j:number($node/@records, $lang))"/>
      <xsl:with-param name="name" select="'do'"/>
      <xsl:with-param name="value" select="'remove'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="held">
    <xsl:variable name="n" select="j:number($node/@held, $lang)"/>
    <div class="notice warning">
      <h2><xsl:value-of select="j:fill($s/harvesting/held, $n)"/></h2>
      <p><xsl:value-of select="$s/harvesting/heldHelp"/></p>
      <details>
        <summary><xsl:value-of select="$s/harvesting/heldList"/></summary>
        <ul>
          <xsl:for-each select="$r/held/record">
            <li><a href="{$srv}metadata.show?uuid={j:url-quote(@uuid)}"><xsl:value-of select="."/></a></li>
          </xsl:for-each>
          <xsl:if test="$node/@held > count($r/held/record)"><li>…</li></xsl:if>
        </ul>
      </details>
      <xsl:call-template name="confirm">
        <xsl:with-param name="id" select="'confirm'"/>
        <xsl:with-param name="label" select="$s/harvesting/confirm"/>
        <xsl:with-param name="question" select="j:fill($s/harvesting/confirmQuestion, $n)"/>
        <xsl:with-param name="name" select="'do'"/>
        <xsl:with-param name="value" select="'confirm'"/>
      </xsl:call-template>
    </div>
  </xsl:template>

  <xsl:template name="latest">
    <section class="card">
      <div class="heading">
        <h2><xsl:value-of select="$s/harvesting/lastRun"/></h2>
        <p><xsl:apply-templates select="." mode="status"/></p>
      </div>
      <xsl:apply-templates select="self::run[parent::current]" mode="progress"/>
      <xsl:apply-templates select="error"/>
      <xsl:apply-templates select="." mode="counts"/>
      <a href="{$srv}admin.harvesting.report?run={@id}"><xsl:value-of select="$s/harvesting/report"/></a>
    </section>
  </xsl:template>

  <xsl:template name="about">
    <section class="card">
      <dl class="about" id="about" data-live="">
        <dt><xsl:value-of select="$node/type"/></dt>
        <dd class="long"><xsl:value-of select="$node/address"/></dd>
        <dt><xsl:value-of select="$s/admin/records"/></dt>
        <dd><a href="{$srv}main.search?siteId={$node/@uuid}"><xsl:value-of select="j:number($node/@records, $lang)"/></a></dd>
        <dt><xsl:value-of select="$s/harvesting/schedule"/></dt>
        <dd>
          <xsl:apply-templates select="$node" mode="state"/>
          <xsl:call-template name="utc"><xsl:with-param name="time" select="$node/nextRun"/></xsl:call-template>
        </dd>
      </dl>
      <a href="{$srv}admin.harvesting.removed?id={$node/@id}"><xsl:value-of select="$s/harvesting/removedRecords"/></a>
      <xsl:call-template name="refresh">
        <xsl:with-param name="service" select="concat('admin.harvesting.node?id=', $node/@id)"/>
      </xsl:call-template>
    </section>
  </xsl:template>

  <xsl:template name="runs">
    <xsl:variable name="columns" select="$s/outcome/added | $s/outcome/updated | $s/outcome/unchanged | $s/outcome/removed"/>
    <div class="heading">
      <h2><xsl:value-of select="$s/harvesting/runs"/></h2>
      <a href="{$srv}xml.harvesting.history?id={$node/@id}&amp;format=csv"><xsl:value-of select="$s/harvesting/csv"/></a>
    </div>
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <th scope="col"><xsl:value-of select="$s/harvesting/began"/></th>
            <th scope="col"><xsl:value-of select="$s/harvesting/result"/></th>
            <xsl:for-each select="$columns"><th scope="col" class="number spare"><xsl:value-of select="."/></th></xsl:for-each>
            <th scope="col" class="number"><xsl:value-of select="$s/outcome/failures"/></th>
          </tr>
        </thead>
        <tbody>
          <xsl:for-each select="$r/runs/run">
            <xsl:variable name="run" select="."/>
            <tr>
              <th scope="row">
                <a href="{$srv}admin.harvesting.report?run={@id}">
                  <xsl:call-template name="utc">
                    <xsl:with-param name="time" select="(queued | started)[text()][last()]"/>
                  </xsl:call-template>
                </a>
              </th>
              <td><xsl:apply-templates select="." mode="status"/></td>
              <xsl:for-each select="$columns">
                <td class="number spare"><xsl:value-of select="j:number($run/result/*[name() = name(current())], $lang)"/></td>
              </xsl:for-each>
              <td class="number"><xsl:value-of select="j:number(@failures, $lang)"/></td>
            </tr>
          </xsl:for-each>
        </tbody>
      </table>
    </div>
  </xsl:template>
</xsl:stylesheet>
