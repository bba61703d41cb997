<?xml version="1.0" encoding="UTF-8"?>
<!-- A record's privileges and categories. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="grid.xsl"/>

  <xsl:template name="content">
    <xsl:call-template name="record-head"/>
    <form method="post" action="{$submit}" data-unsaved="{boolean($error)}">
      <input type="hidden" name="id" value="{$record/@id}"/>
      <div class="split">
        <section>
          <h2><xsl:value-of select="$s/sharing/privileges"/></h2>
          <xsl:apply-templates select="$reply/grid"/>
          <xsl:if test="not($reply/grid)"><p class="muted"><xsl:value-of select="$s/sharing/ownersOnly"/></p></xsl:if>
        </section>
        <xsl:if test="$reply/category">
          <section>
            <h2><xsl:value-of select="$s/sharing/categories"/></h2>
            <div class="card"><xsl:call-template name="categories"/></div>
          </section>
        </xsl:if>
      </div>
      <div class="actions savebar"><button class="primary"><xsl:value-of select="$s/form/save"/></button></div>
    </form>
  </xsl:template>
</xsl:stylesheet>
