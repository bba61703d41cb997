<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a node's settings into the XML that clients read. Each setting arrives as an element with its
     text in @value. A type's own stylesheet imports this one, and overrides the modes that it needs. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="/node">
    <node id="{@id}" type="{@value}">
      <site>
        <xsl:apply-templates select="site/name | site/uuid" mode="value"/>
        <account>
          <use><xsl:value-of select="site/useAccount/@value"/></use>
          <xsl:apply-templates select="site/useAccount/*" mode="value"/>
        </account>
        <xsl:apply-templates select="site" mode="site"/>
      </site>
      <content>
        <xsl:apply-templates select="options/validate" mode="value"/>
        <xsl:apply-templates select="content/*" mode="value"/>
      </content>
      <options>
        <xsl:apply-templates select="options/*[not(self::status)]" mode="value"/>
        <xsl:apply-templates select="options/status" mode="value"/>
      </options>
      <xsl:apply-templates select="." mode="searches"/>
      <xsl:apply-templates select="." mode="privileges"/>
      <categories>
        <xsl:for-each select="categories/category">
          <category id="{@value}"/>
        </xsl:for-each>
      </categories>
      <xsl:apply-templates select="." mode="other"/>
    </node>
  </xsl:template>

  <xsl:template match="*" mode="value">
    <xsl:copy>
      <xsl:value-of select="@value"/>
      <xsl:apply-templates select="*" mode="value"/>
    </xsl:copy>
  </xsl:template>

  <!-- The type's own children of site. -->
  <xsl:template match="site" mode="site">
    <xsl:apply-templates select="*[not(self::name or self::uuid or self::useAccount)]" mode="value"/>
  </xsl:template>

  <xsl:template match="node" mode="searches">
    <searches>
      <xsl:apply-templates select="search" mode="value"/>
    </searches>
  </xsl:template>

  <xsl:template match="node" mode="privileges">
    <privileges>
      <xsl:for-each select="privileges/group">
        <group id="{@value}">
          <xsl:for-each select="operation">
            <operation>
              <xsl:attribute name="name">
                <xsl:value-of select="normalize-space(substring(
                    'view     download editing  notify   dynamic  featured ', @value * 9 + 1, 9))"/>
              </xsl:attribute>
            </operation>
          </xsl:for-each>
        </group>
      </xsl:for-each>
    </privileges>
  </xsl:template>

  <!-- Anything that follows the categories. -->
  <xsl:template match="node" mode="other"/>
</xsl:stylesheet>
