<?xml version="1.0" encoding="UTF-8"?>
<!-- The page around a node's fields, which come from xsl/harvesting/. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:variable name="tab" select="'harvesting'"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:template name="title">
    <xsl:value-of select="$s/harvesting/add[not($r/node/@id)] | $r/node[@id]/name"/>
  </xsl:template>

  <xsl:template name="body">
    <xsl:variable name="parent">
      <xsl:choose>
        <xsl:when test="$r/node/@id">admin.harvesting.node?id=<xsl:value-of select="$r/node/@id"/></xsl:when>
        <xsl:otherwise>admin.harvesting</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:if test="$r/recognised">
      <p class="notice success" role="status"><xsl:value-of select="j:fill($s/node/recognised, $r/type/name)"/></p>
    </xsl:if>
    <xsl:for-each select="$r/tested">
      <p class="notice success" role="status">
        <xsl:value-of select="$s/node/tested"/>
        <xsl:if test="@expected"><xsl:value-of select="concat(' ', j:fill($s/node/expected, j:number(@expected, $lang)))"/></xsl:if>
      </p>
    </xsl:for-each>
    <h1><xsl:call-template name="title"/></h1>
    <p class="muted"><strong><xsl:value-of select="$r/type/name"/></strong><br/><xsl:value-of select="$r/type/about"/></p>
    <form method="post" action="{$srv}admin.harvesting.save" data-busy="">
      <!-- Enter presses the first button. -->
      <button class="unseen" tabindex="-1" aria-hidden="true"/>
      <input type="hidden" name="type" value="{$r/type/@id}"/>
      <input type="hidden" name="id" value="{$r/node/@id}"/>
      <xsl:copy-of select="$r/fields/*"/>
      <div class="actions">
        <button class="primary"><xsl:value-of select="$s/form/save"/></button>
        <button name="do" value="run"><xsl:value-of select="$s/node/saveAndRun"/></button>
        <button name="do" value="test"><xsl:value-of select="$s/node/test"/></button>
        <a class="button quiet" href="{$srv}{$parent}"><xsl:value-of select="$s/form/cancel"/></a>
      </div>
    </form>
  </xsl:template>
</xsl:stylesheet>
