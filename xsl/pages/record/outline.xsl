<?xml version="1.0" encoding="UTF-8"?>
<!-- The full view: every element that holds something, under its label. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:template match="outline">
    <div class="stack outline">
      <xsl:for-each select="*">
        <xsl:choose>
          <xsl:when test="self::values"><div class="card"><xsl:apply-templates select="." mode="outline"/></div></xsl:when>
          <xsl:otherwise>
            <xsl:apply-templates select="." mode="outline">
              <xsl:with-param name="class" select="'card'"/>
            </xsl:apply-templates>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </div>
  </xsl:template>

  <xsl:template match="group" mode="outline">
    <xsl:param name="class"/>
    <details open="open">
      <xsl:if test="$class"><xsl:attribute name="class"><xsl:value-of select="$class"/></xsl:attribute></xsl:if>
      <summary><xsl:value-of select="@label"/></summary>
      <xsl:apply-templates select="*" mode="outline"/>
    </details>
  </xsl:template>

  <xsl:template match="values" mode="outline">
    <dl class="facts"><xsl:apply-templates select="value" mode="outline"/></dl>
  </xsl:template>

  <xsl:template match="value" mode="outline">
    <xsl:if test="not(@label = preceding-sibling::value[1]/@label)"><dt><xsl:value-of select="@label"/></dt></xsl:if>
    <dd>
      <xsl:apply-templates select="p" mode="prose"/>
      <xsl:apply-templates select="note" mode="outline"/>
    </dd>
  </xsl:template>

  <xsl:template match="note" mode="outline">
    <span class="note"><xsl:value-of select="concat(@name, ': ')"/><xsl:call-template name="link"/></span>
  </xsl:template>
</xsl:stylesheet>
