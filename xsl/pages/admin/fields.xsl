<?xml version="1.0" encoding="UTF-8"?>
<!-- Fields for a param element, which has a name, a kind and its value as text. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="exsl">

  <xsl:template name="param-field">
    <xsl:param name="label"/>
    <xsl:param name="help"/>
    <xsl:param name="type" select="'text'"/>
    <xsl:param name="options" select="/.."/>
    <xsl:variable name="id" select="concat('f-', translate(@name, '/', '-'))"/>
    <xsl:choose>
      <xsl:when test="@kind = 'flag'">
        <input type="hidden" name="{@name}" value="false"/>
        <xsl:call-template name="checkbox">
          <xsl:with-param name="name" select="@name"/>
          <xsl:with-param name="label" select="$label"/>
          <xsl:with-param name="help" select="$help"/>
          <xsl:with-param name="value" select="'true'"/>
          <xsl:with-param name="checked" select=". = 'true'"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="@kind = 'secret' or @kind = 'fixed'">
        <div class="field">
          <label for="{$id}"><xsl:value-of select="$label"/></label>
          <xsl:choose>
            <xsl:when test="@kind = 'fixed'"><input id="{$id}" value="{.}" readonly="readonly"/></xsl:when>
            <xsl:otherwise>
              <input id="{$id}" name="{@name}" type="password" value="{.}" autocomplete="new-password"/>
            </xsl:otherwise>
          </xsl:choose>
          <xsl:if test="@kept"><input type="hidden" name="kept/{@name}" value="{@kept}"/></xsl:if>
          <xsl:if test="string($help)"><p class="help"><xsl:value-of select="$help"/></p></xsl:if>
        </div>
      </xsl:when>
      <xsl:when test="$options">
        <!-- A stored value stays on offer, so that saving does not change it unasked. -->
        <xsl:variable name="offered">
          <xsl:copy-of select="$options"/>
          <xsl:if test="not($options/@value = .)"><option value="{.}"><xsl:value-of select="."/></option></xsl:if>
        </xsl:variable>
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="@name"/>
          <xsl:with-param name="label" select="$label"/>
          <xsl:with-param name="help" select="$help"/>
          <xsl:with-param name="value" select="."/>
          <xsl:with-param name="type" select="'select'"/>
          <xsl:with-param name="options" select="exsl:node-set($offered)/*"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="@name"/>
          <xsl:with-param name="label" select="$label"/>
          <xsl:with-param name="help" select="$help"/>
          <xsl:with-param name="value" select="."/>
          <xsl:with-param name="type" select="$type"/>
          <xsl:with-param name="required" select="@required = 'true'"/>
          <xsl:with-param name="autocomplete" select="'off'"/>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
