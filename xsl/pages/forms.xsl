<?xml version="1.0" encoding="UTF-8"?>
<!-- Labelled fields that keep what was typed when a form fails, and a button that asks first. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="faults.xsl"/>

  <!-- The type is an input's, or textarea, or select. An option's value is its value attribute, or its name. -->
  <xsl:template name="field">
    <xsl:param name="name"/>
    <xsl:param name="label"/>
    <xsl:param name="value" select="''"/>
    <xsl:param name="type" select="'text'"/>
    <xsl:param name="help" select="''"/>
    <xsl:param name="required" select="false()"/>
    <xsl:param name="options" select="/.."/>
    <xsl:param name="rows" select="5"/>
    <xsl:param name="autocomplete" select="''"/>
    <xsl:param name="id" select="concat('f-', translate($name, '/', '-'))"/>
    <xsl:variable name="typed" select="$request[$error]/*[name() = $name or self::param/@name = $name]"/>
    <xsl:variable name="shown" select="concat($typed, substring($value, 1 div not($typed)))"/>
    <xsl:variable name="wrong" select="$refused[message = $name]"/>
    <xsl:variable name="tag">
      <xsl:choose>
        <xsl:when test="$type = 'textarea' or $type = 'select'"><xsl:value-of select="$type"/></xsl:when>
        <xsl:otherwise>input</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <div class="field">
      <label for="{$id}"><xsl:value-of select="$label"/></label>
      <xsl:if test="$required"><small aria-hidden="true"><xsl:value-of select="$s/form/required"/></small></xsl:if>
      <xsl:element name="{$tag}">
        <xsl:attribute name="id"><xsl:value-of select="$id"/></xsl:attribute>
        <xsl:attribute name="name"><xsl:value-of select="$name"/></xsl:attribute>
        <xsl:if test="$required"><xsl:attribute name="required">required</xsl:attribute></xsl:if>
        <xsl:if test="$wrong"><xsl:attribute name="aria-invalid">true</xsl:attribute></xsl:if>
        <xsl:if test="$wrong or string($help)">
          <xsl:attribute name="aria-describedby"><xsl:value-of select="$id"/>-notes</xsl:attribute>
        </xsl:if>
        <xsl:if test="string($autocomplete)">
          <xsl:attribute name="autocomplete"><xsl:value-of select="$autocomplete"/></xsl:attribute>
        </xsl:if>
        <xsl:choose>
          <xsl:when test="$tag = 'textarea'">
            <xsl:attribute name="rows"><xsl:value-of select="$rows"/></xsl:attribute>
            <xsl:value-of select="$shown"/>
          </xsl:when>
          <xsl:when test="$tag = 'select'">
            <xsl:for-each select="$options">
              <xsl:variable name="key" select="concat(@value, substring(name(), 1 div not(@value)))"/>
              <option value="{$key}">
                <xsl:if test="$key = $shown"><xsl:attribute name="selected">selected</xsl:attribute></xsl:if>
                <xsl:value-of select="."/>
              </option>
            </xsl:for-each>
          </xsl:when>
          <xsl:otherwise>
            <xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute>
            <xsl:if test="$type != 'file'">
              <xsl:attribute name="value"><xsl:value-of select="$shown"/></xsl:attribute>
            </xsl:if>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:element>
      <xsl:if test="$wrong or string($help)">
        <div id="{$id}-notes">
          <xsl:if test="$wrong"><p class="problem"><xsl:call-template name="error-reason"/></p></xsl:if>
          <xsl:if test="string($help)"><p class="help"><xsl:value-of select="$help"/></p></xsl:if>
        </div>
      </xsl:if>
    </div>
  </xsl:template>

  <!-- A checkbox, or with type "radio" one of a group. -->
  <xsl:template name="checkbox">
    <xsl:param name="name"/>
    <xsl:param name="label"/>
    <xsl:param name="checked" select="false()"/>
    <xsl:param name="value" select="'on'"/>
    <xsl:param name="help" select="''"/>
    <xsl:param name="type" select="'checkbox'"/>
    <xsl:variable name="typed" select="$request/*[name() = $name or self::param/@name = $name]"/>
    <label class="check">
      <input type="{$type}" name="{$name}" value="{$value}">
        <xsl:if test="($error and $typed = string($value)) or (not($error) and $checked)">
          <xsl:attribute name="checked">checked</xsl:attribute>
        </xsl:if>
      </input>
      <span>
        <xsl:value-of select="$label"/>
        <xsl:if test="string($help)"><span class="help"><xsl:value-of select="$help"/></span></xsl:if>
      </span>
    </label>
  </xsl:template>

  <!-- A button that asks, then posts the form around it: to action if one is given, and with name and value.
       It needs no script. Enter presses a form's first submit button, so put this after the harmless one. -->
  <xsl:template name="confirm">
    <xsl:param name="question"/>
    <xsl:param name="label" select="$s/form/remove"/>
    <xsl:param name="id" select="concat('confirm-', generate-id())"/>
    <xsl:param name="action" select="''"/>
    <xsl:param name="name" select="''"/>
    <xsl:param name="value" select="''"/>
    <xsl:param name="class" select="'danger'"/>
    <button type="button" class="{$class}" popovertarget="{$id}"><xsl:value-of select="$label"/></button>
    <div id="{$id}" class="dialog" popover="auto" role="alertdialog" aria-labelledby="{$id}-question">
      <p id="{$id}-question"><xsl:value-of select="$question"/></p>
      <div class="actions">
        <button type="button" popovertarget="{$id}" popovertargetaction="hide" autofocus="autofocus">
          <xsl:value-of select="$s/form/cancel"/>
        </button>
        <button class="primary danger" formmethod="post" formnovalidate="formnovalidate">
          <xsl:if test="string($action)">
            <xsl:attribute name="formaction"><xsl:value-of select="concat($srv, $action)"/></xsl:attribute>
          </xsl:if>
          <xsl:if test="string($name)">
            <xsl:attribute name="name"><xsl:value-of select="$name"/></xsl:attribute>
            <xsl:attribute name="value"><xsl:value-of select="$value"/></xsl:attribute>
          </xsl:if>
          <xsl:value-of select="$label"/>
        </button>
      </div>
    </div>
  </xsl:template>
</xsl:stylesheet>
