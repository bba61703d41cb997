<?xml version="1.0" encoding="UTF-8"?>
<!-- What to do first on a new site, what needs attention, and the way to each task. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="runs.xsl"/>
  <xsl:template name="title"><xsl:value-of select="$s/nav/admin"/></xsl:template>

  <xsl:template name="body">
    <h1><xsl:call-template name="title"/></h1>
    <xsl:if test="$isAdministrator and $r/records = 0"><xsl:call-template name="first-steps"/></xsl:if>
    <xsl:for-each select="$r[node[@held > 0 or last/run/@status = 'failed']]">
      <section class="notice warning">
        <h2><xsl:value-of select="$s/harvesting/attention"/></h2>
        <xsl:for-each select="node[@held > 0 or last/run/@status = 'failed']">
          <div class="row">
            <a class="long" href="{$srv}admin.harvesting.node?id={@id}"><xsl:value-of select="name"/></a>
            <xsl:apply-templates select="last/run" mode="status"/>
          </div>
        </xsl:for-each>
      </section>
    </xsl:for-each>
    <div class="grid tasks">
      <xsl:for-each select="$s/menu/*[not(self::home)][$isAdministrator or self::users or self::ownership]">
        <a class="card" href="{$srv}admin.{name()}">
          <h2>
            <xsl:value-of select="."/>
            <xsl:for-each select="$r/*[name() = name(current())]">
              <span class="badge"><xsl:value-of select="j:number(., $lang)"/></span>
            </xsl:for-each>
            <xsl:if test="self::harvesting"><span class="badge"><xsl:value-of select="count($r/node)"/></span></xsl:if>
          </h2>
          <p class="muted"><xsl:value-of select="$s/about/*[name() = name(current())]"/></p>
        </a>
      </xsl:for-each>
    </div>
  </xsl:template>

  <xsl:template name="first-steps">
    <section class="card steps">
      <h2><xsl:value-of select="$s/first/title"/></h2>
      <ol>
        <li>
          <p><xsl:value-of select="$s/first/name"/></p>
          <a class="button" href="{$srv}admin.settings"><xsl:value-of select="$s/menu/settings"/></a>
        </li>
        <li>
          <p><xsl:value-of select="$s/first/fill"/></p>
          <form class="actions" method="post" action="{$srv}admin.samples" data-busy="">
            <a class="button primary" href="{$srv}admin.harvesting.add"><xsl:value-of select="$s/harvesting/add"/></a>
            <a class="button" href="{$srv}editor.import"><xsl:value-of select="$s/first/import"/></a>
            <button><xsl:value-of select="$s/first/samples"/></button>
          </form>
        </li>
        <li>
          <p><xsl:value-of select="$s/first/people"/></p>
          <a class="button" href="{$srv}admin.user"><xsl:value-of select="$s/admin/addUser"/></a>
        </li>
      </ol>
    </section>
  </xsl:template>
</xsl:stylesheet>
