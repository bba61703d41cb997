<?xml version="1.0" encoding="UTF-8"?>
<!-- The list of categories. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="labels.xsl"/>
  <xsl:variable name="tab" select="'categories'"/>
  <xsl:template name="title"><xsl:value-of select="$s/menu/categories"/></xsl:template>

  <xsl:template name="body">
    <xsl:call-template name="list-heading">
      <xsl:with-param name="service" select="'admin.category'"/>
      <xsl:with-param name="label" select="$s/admin/addCategory"/>
    </xsl:call-template>
    <p class="muted"><xsl:value-of select="$s/about/categories"/></p>
    <div class="grid">
      <xsl:for-each select="$r/record">
        <xsl:sort select="label/*[name() = $lang]"/>
        <a class="card long" href="{$srv}admin.category?id={id}">
          <h2 class="lesser"><xsl:call-template name="label"/></h2>
          <p class="help"><xsl:value-of select="name"/></p>
        </a>
      </xsl:for-each>
    </div>
  </xsl:template>
</xsl:stylesheet>
