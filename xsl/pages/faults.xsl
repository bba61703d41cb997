<?xml version="1.0" encoding="UTF-8"?>
<!-- What a page says of a failed request. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="j exsl">

  <!-- The error, if its message is the name of a parameter. -->
  <xsl:variable name="refused" select="$error[contains(@id, '-parameter')][reason or not(contains(message, ' '))]"/>

  <xsl:template name="error-summary">
    <xsl:variable name="known" select="$s/errors/*[name() = $error/@id]"/>
    <xsl:choose>
      <xsl:when test="$error/class = 'LoginThrottled'"><xsl:value-of select="$s/errors/throttled"/></xsl:when>
      <xsl:when test="$known"><xsl:value-of select="$known"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="$s/errors/other"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- "content" is the rest of the page, in which a refused parameter may have a field. -->
  <xsl:template name="error-detail">
    <xsl:param name="content" select="''"/>
    <xsl:choose>
      <xsl:when test="$refused">
        <p class="detail">
          <xsl:call-template name="error-field">
            <xsl:with-param name="content" select="exsl:node-set($content)"/>
          </xsl:call-template>
          <xsl:text> – </xsl:text>
          <xsl:call-template name="error-reason">
            <xsl:with-param name="value" select="substring($error/object[not(*)], 1, 200)"/>
          </xsl:call-template>
        </p>
      </xsl:when>
      <xsl:when test="not(contains(' user-login service-not-allowed service-not-found metadata-not-found ',
                                   concat(' ', $error/@id, ' ')))">
        <p class="detail">
          <xsl:copy-of select="j:say($error/message)"/>
          <xsl:for-each select="$error/object[not(*)][normalize-space()][not(contains($error/message, .))]">
            <xsl:value-of select="concat(' (', substring(., 1, 300), ')')"/>
          </xsl:for-each>
        </p>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- A link to the refused field, under the label that the page gives it; failing that, the parameter's name. -->
  <xsl:template name="error-field">
    <xsl:param name="content"/>
    <xsl:variable name="control"
                  select="($content//*[@name = $error/message][not(@type = 'hidden' or self::button)])[1]"/>
    <xsl:variable name="label" select="($content//label[@for = $control/@id] | $control/@aria-label
        | $control[@type = 'checkbox' or @type = 'radio']/ancestor::fieldset[1]/legend | $control/ancestor::label)[1]"/>
    <xsl:choose>
      <xsl:when test="$label and $control/@id">
        <a href="#{$control/@id}"><xsl:value-of select="normalize-space($label)"/></a>
      </xsl:when>
      <xsl:when test="$label"><xsl:value-of select="normalize-space($label)"/></xsl:when>
      <xsl:otherwise><code><xsl:value-of select="$error/message"/></code></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- What is wrong with the refused parameter, with its value if one is given. -->
  <xsl:template name="error-reason">
    <xsl:param name="value" select="''"/>
    <xsl:variable name="sentence" select="$s/form/reasonWithValue[$value] | $s/form/reason[not($value)]"/>
    <xsl:choose>
      <xsl:when test="$error/@id = 'missing-parameter' or $error/reason = 'must not be empty'">
        <xsl:value-of select="$s/form/empty"/>
      </xsl:when>
      <xsl:when test="$error/reason">
        <xsl:value-of select="j:fill(substring-before($sentence, '{1}'), $value)"/>
        <xsl:copy-of select="j:say($error/reason, 'reason')"/>
        <xsl:value-of select="j:fill(substring-after($sentence, '{1}'), $value)"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$s/form/invalid"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
