<?xml version="1.0" encoding="UTF-8"?>
<!-- The catalogues that a remote search may ask. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="frame.xsl"/>
  <xsl:variable name="tab" select="'repositories'"/>
  <xsl:template name="title"><xsl:value-of select="$s/menu/repositories"/></xsl:template>

  <xsl:template name="body">
    <xsl:call-template name="list-heading">
      <xsl:with-param name="service" select="'admin.repository'"/>
      <xsl:with-param name="label" select="$s/repository/add"/>
    </xsl:call-template>
    <p class="muted"><xsl:value-of select="$s/about/repositories"/></p>
    <xsl:if test="not($r/repository)"><p class="card empty muted"><xsl:value-of select="$s/repository/none"/></p></xsl:if>
    <div class="grid">
      <xsl:for-each select="$r/repository">
        <a class="card long" href="{$srv}admin.repository?id={id}">
          <h2 class="lesser"><xsl:value-of select="name"/></h2>
          <p class="help"><xsl:value-of select="url"/></p>
        </a>
      </xsl:for-each>
    </div>
  </xsl:template>
</xsl:stylesheet>
