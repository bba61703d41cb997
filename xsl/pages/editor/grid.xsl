<?xml version="1.0" encoding="UTF-8"?>
<!-- The grid of groups and operations, and the list of categories. After a failure both hold what was sent. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:template match="grid">
    <div class="scroll" tabindex="0" role="group" aria-label="{$s/sharing/privileges}">
      <table class="privileges">
        <thead>
          <tr>
            <th scope="col"><xsl:value-of select="$s/sharing/group"/></th>
            <xsl:for-each select="$s/operation/*"><th scope="col" class="centre"><span><xsl:value-of select="."/></span></th></xsl:for-each>
          </tr>
        </thead>
        <tbody><xsl:apply-templates select="group" mode="grid"/></tbody>
      </table>
    </div>
    <p class="help"><xsl:value-of select="$s/sharing/about"/></p>
    <xsl:if test="group/@locked = 'true'"><p class="help"><xsl:value-of select="$s/sharing/locked"/></p></xsl:if>
    <xsl:if test="@unseen > 0"><p class="help"><xsl:value-of select="j:fill($s/sharing/unseen, @unseen)"/></p></xsl:if>
  </xsl:template>

  <xsl:template match="group" mode="grid">
    <xsl:variable name="reserved" select="$s/reserved/*[name() = current()[@reserved = 'true']/@name]"/>
    <xsl:variable name="label" select="string($reserved | @label)"/>
    <xsl:variable name="sent" select="$error and $request/group = @id"/>
    <tr>
      <th scope="row">
        <xsl:value-of select="$label"/>
        <xsl:if test="@locked = 'false'"><input type="hidden" name="group" value="{@id}"/></xsl:if>
      </th>
      <xsl:for-each select="operation">
        <xsl:variable name="name" select="concat('_', ../@id, '_', @id)"/>
        <td class="centre">
          <input type="checkbox" name="{$name}" aria-label="{$label}: {$s/operation/*[name() = current()/@name]}">
            <xsl:if test="($sent and $request/*[name() = $name]) or (not($sent) and @held = 'true')">
              <xsl:attribute name="checked">checked</xsl:attribute>
            </xsl:if>
            <xsl:if test="../@locked = 'true'"><xsl:attribute name="disabled">disabled</xsl:attribute></xsl:if>
          </input>
        </td>
      </xsl:for-each>
    </tr>
  </xsl:template>

  <xsl:template name="categories">
    <div class="ticks" role="group" aria-label="{$s/sharing/categories}">
      <xsl:for-each select="$reply/category">
        <xsl:call-template name="checkbox">
          <xsl:with-param name="name" select="'category'"/>
          <xsl:with-param name="value" select="@value"/>
          <xsl:with-param name="label" select="."/>
          <xsl:with-param name="checked" select="@held = 'true'"/>
        </xsl:call-template>
      </xsl:for-each>
    </div>
  </xsl:template>
</xsl:stylesheet>
