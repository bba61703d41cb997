<?xml version="1.0" encoding="UTF-8"?>
<!-- The name of a group or category, and its label in each language. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="name-and-labels">
    <xsl:param name="fixed" select="false()"/>
    <xsl:choose>
      <xsl:when test="$fixed"><input type="hidden" name="name" value="{$r/record/name}"/></xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="'name'"/>
          <xsl:with-param name="label" select="$s/admin/name"/>
          <xsl:with-param name="value" select="$r/record/name"/>
          <xsl:with-param name="help" select="$s/admin/nameHelp"/>
          <xsl:with-param name="required" select="true()"/>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
    <fieldset>
      <legend><xsl:value-of select="$s/admin/labels"/></legend>
      <p class="help"><xsl:value-of select="$s/admin/labelsHelp"/></p>
      <div class="pair">
        <xsl:for-each select="$env/languages/language">
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="concat('label_', @code)"/>
            <xsl:with-param name="label" select="."/>
            <xsl:with-param name="value" select="$r/record/label/*[name() = current()/@code]"/>
          </xsl:call-template>
        </xsl:for-each>
      </div>
    </fieldset>
  </xsl:template>

  <xsl:template name="label">
    <xsl:value-of select="label/*[name() = $lang] | name[not(../label/*[name() = $lang])]"/>
  </xsl:template>
</xsl:stylesheet>
