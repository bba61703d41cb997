<?xml version="1.0" encoding="UTF-8"?>
<!-- The lines that differ between two versions, and what an editor sees when a save cannot go ahead. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:template match="comparison">
    <xsl:if test="not(hunk)"><p class="muted"><xsl:value-of select="$s/history/same"/></p></xsl:if>
    <xsl:for-each select="file">
      <p class="file-change {@mark}"><xsl:value-of select="j:fill($s/fileChange/*[name() = current()/@mark], .)"/></p>
    </xsl:for-each>
    <xsl:for-each select="hunk">
      <div class="hunk mono" translate="no"><xsl:apply-templates select="line"/></div>
    </xsl:for-each>
    <xsl:if test="@leftOut > 0">
      <p class="muted"><xsl:value-of select="j:fill($s/history/leftOut, j:number(@leftOut, $lang))"/></p>
    </xsl:if>
  </xsl:template>

  <xsl:template match="hunk/line">
    <div class="{@mark}">
      <span><xsl:value-of select="@new | @old[not(../@new)]"/></span>
      <xsl:choose>
        <xsl:when test="@mark = 'added'"><span>+</span><ins><xsl:value-of select="."/></ins></xsl:when>
        <xsl:when test="@mark = 'removed'"><span>−</span><del><xsl:value-of select="."/></del></xsl:when>
        <xsl:otherwise><span/><span><xsl:value-of select="."/></span></xsl:otherwise>
      </xsl:choose>
    </div>
  </xsl:template>

  <xsl:template match="clash">
    <xsl:param name="advice"/>
    <div id="clash" class="notice warning">
      <p><strong><xsl:value-of select="j:fill($s/clash/who, @by)"/></strong></p>
      <p><xsl:value-of select="$advice"/></p>
      <details class="more">
        <summary><xsl:value-of select="$s/clash/theirs"/></summary>
        <xsl:apply-templates select="comparison"/>
      </details>
    </div>
  </xsl:template>

  <xsl:template match="typed">
    <div class="field">
      <label for="typed"><xsl:value-of select="$s/clash/typed"/></label>
      <textarea id="typed" rows="18" readonly="readonly"><xsl:value-of select="."/></textarea>
    </div>
  </xsl:template>
</xsl:stylesheet>
