<?xml version="1.0" encoding="UTF-8"?>
<!-- The form of one category. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="labels.xsl"/>
  <xsl:variable name="tab" select="'categories'"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:template name="title"><xsl:value-of select="$r/record/name | $s/admin/addCategory[not($r/record)]"/></xsl:template>

  <xsl:template name="body">
    <h1 class="long"><xsl:call-template name="title"/></h1>
    <form class="card" method="post" action="{$srv}admin.category.save">
      <input type="hidden" name="id" value="{$r/record/id}"/>
      <xsl:call-template name="name-and-labels"/>
      <div class="actions">
        <button class="primary"><xsl:value-of select="$s/form/save"/></button>
        <a class="button quiet" href="{$srv}admin.categories"><xsl:value-of select="$s/form/cancel"/></a>
        <xsl:if test="$r/record">
          <xsl:call-template name="confirm">
            <xsl:with-param name="question" select="j:fill($s/admin/removeCategory, $r/record/name)"/>
            <xsl:with-param name="action" select="'admin.category.remove'"/>
          </xsl:call-template>
        </xsl:if>
      </div>
    </form>
  </xsl:template>
</xsl:stylesheet>
