<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of the administrators' pages. A page sets $tab, and has the templates title and body. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../layout.xsl"/>
  <xsl:variable name="section" select="'admin'"/>
  <xsl:variable name="tab" select="'home'"/>
  <xsl:variable name="r" select="/root/response"/>

  <xsl:template name="head">
    <xsl:call-template name="script"><xsl:with-param name="name" select="'admin.js'"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="banner">
    <xsl:variable name="open" select="' home users ownership '"/>
    <div class="wide admin-menu">
      <nav class="tabs" aria-label="{$s/nav/admin}">
        <xsl:for-each select="$s/menu/*[$isAdministrator or contains($open, concat(' ', name(), ' '))]">
          <xsl:call-template name="tab">
            <xsl:with-param name="service" select="concat('admin.', name())"/>
            <xsl:with-param name="label" select="."/>
            <xsl:with-param name="current" select="name() = $tab"/>
          </xsl:call-template>
        </xsl:for-each>
      </nav>
    </div>
  </xsl:template>

  <xsl:template name="content">
    <div class="admin"><xsl:call-template name="body"/></div>
  </xsl:template>

  <xsl:template name="back">
    <xsl:param name="service"/>
    <xsl:param name="label"/>
    <p class="back">
      <a href="{$srv}{$service}">
        <xsl:call-template name="icon"><xsl:with-param name="name" select="'back'"/></xsl:call-template>
        <xsl:value-of select="$label"/>
      </a>
    </p>
  </xsl:template>

  <!-- The title of a list, with the button that adds to it. -->
  <xsl:template name="list-heading">
    <xsl:param name="service"/>
    <xsl:param name="label"/>
    <div class="heading">
      <h1><xsl:call-template name="title"/></h1>
      <a class="button primary" href="{$srv}{$service}">
        <xsl:call-template name="icon"><xsl:with-param name="name" select="'add'"/></xsl:call-template>
        <xsl:value-of select="$label"/>
      </a>
    </div>
  </xsl:template>
</xsl:stylesheet>
