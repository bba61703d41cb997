<?xml version="1.0" encoding="UTF-8"?>
<!-- The conditions that go with a record's files: a page that stands alone, since it travels in archives. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" doctype-system="about:legacy-compat"/>
  <xsl:variable name="say" select="/root/gui/strings"/>

  <xsl:template match="/">
    <xsl:apply-templates select="root/annex"/>
  </xsl:template>

  <xsl:template match="annex">
    <html lang="{/root/gui/language}">
      <head>
        <title><xsl:value-of select="concat($say/heading, ': ', title)"/></title>
        <style>body { font: 1rem/1.5 system-ui, sans-serif; max-width: 44rem; margin: 2rem auto; padding: 0 1rem }</style>
      </head>
      <body>
        <h1><xsl:value-of select="concat($say/heading, ': ', title)"/></h1>
        <p><xsl:value-of select="abstract"/></p>
        <dl>
          <dt><xsl:value-of select="$say/catalogue"/></dt>
          <dd><xsl:value-of select="site"/></dd>
          <dt><xsl:value-of select="$say/identifier"/></dt>
          <dd><xsl:value-of select="uuid"/></dd>
        </dl>
        <xsl:call-template name="section">
          <xsl:with-param name="heading" select="$say/files"/>
          <xsl:with-param name="items" select="fname"/>
        </xsl:call-template>
        <xsl:call-template name="section">
          <xsl:with-param name="heading" select="$say/conditions"/>
          <xsl:with-param name="items" select="condition"/>
        </xsl:call-template>
        <p><strong><xsl:value-of select="$say/acceptance[current()/condition] | $say/noConditions[not(current()/condition)]"/></strong></p>
        <xsl:call-template name="section">
          <xsl:with-param name="heading" select="$say/contacts"/>
          <xsl:with-param name="items" select="contact[normalize-space()][not(. = preceding-sibling::contact)]"/>
        </xsl:call-template>
      </body>
    </html>
  </xsl:template>

  <xsl:template name="section">
    <xsl:param name="heading"/>
    <xsl:param name="items"/>
    <xsl:if test="$items">
      <h2><xsl:value-of select="$heading"/></h2>
      <ul>
        <xsl:for-each select="$items">
          <li><xsl:apply-templates select="."/></li>
        </xsl:for-each>
      </ul>
    </xsl:if>
  </xsl:template>

  <xsl:template match="contact">
    <xsl:for-each select="*[normalize-space()]">
      <xsl:if test="position() > 1">, </xsl:if>
      <xsl:value-of select="."/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
