<?xml version="1.0" encoding="UTF-8"?>
<!-- The feedback form. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="layout.xsl"/>
  <xsl:import href="sender.xsl"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:template name="title"><xsl:value-of select="$s/nav/feedback"/></xsl:template>

  <xsl:template name="content">
    <h1><xsl:value-of select="$s/nav/feedback"/></h1>
    <xsl:choose>
      <xsl:when test="$env/feedback/enable = 'true' or $error">
        <p class="muted"><xsl:value-of select="$s/feedback/intro"/></p>
        <xsl:apply-templates select="/root/form | /root/gui/form"/>
      </xsl:when>
      <xsl:otherwise><p class="notice"><xsl:value-of select="$s/feedback/closed"/></p></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="form">
    <form class="card" method="post" action="{$srv}feedback.send">
      <xsl:for-each select="record">
        <input type="hidden" name="uuid" value="{@uuid}"/>
        <p>
          <xsl:value-of select="concat($s/feedback/record, ' ')"/>
          <a href="{$srv}metadata.show?uuid={j:url-quote(@uuid)}"><xsl:value-of select="."/></a>
        </p>
      </xsl:for-each>
      <xsl:call-template name="sender"/>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'comments'"/>
        <xsl:with-param name="label" select="$s/feedback/comments"/>
        <xsl:with-param name="type" select="'textarea'"/>
        <xsl:with-param name="rows" select="8"/>
        <xsl:with-param name="required" select="true()"/>
      </xsl:call-template>
      <div class="actions"><button class="primary"><xsl:value-of select="$s/feedback/send"/></button></div>
    </form>
  </xsl:template>
</xsl:stylesheet>
