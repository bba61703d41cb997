<?xml version="1.0" encoding="UTF-8"?>
<!-- What a user's own page and an administrator's form for them share. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">

  <xsl:template name="details">
    <xsl:param name="required" select="false()"/>
    <div class="pair two">
      <xsl:for-each select="$s/detail/*">
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="name()"/>
          <xsl:with-param name="label" select="."/>
          <xsl:with-param name="value" select="/root/response/record/*[name() = name(current())]"/>
          <xsl:with-param name="required" select="$required and (self::name or self::surname)"/>
        </xsl:call-template>
      </xsl:for-each>
    </div>
  </xsl:template>

  <xsl:template name="new-password">
    <xsl:param name="name"/>
    <xsl:param name="required"/>
    <div class="pair">
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="$name"/>
        <xsl:with-param name="label" select="$s/user/newPassword"/>
        <xsl:with-param name="type" select="'password'"/>
        <xsl:with-param name="required" select="$required"/>
        <xsl:with-param name="autocomplete" select="'new-password'"/>
      </xsl:call-template>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'passwordAgain'"/>
        <xsl:with-param name="label" select="$s/user/passwordAgain"/>
        <xsl:with-param name="type" select="'password'"/>
        <xsl:with-param name="required" select="$required"/>
        <xsl:with-param name="autocomplete" select="'new-password'"/>
      </xsl:call-template>
    </div>
  </xsl:template>

  <xsl:template name="tokens">
    <xsl:param name="next" select="''"/>
    <xsl:for-each select="/root/response/token">
      <form class="heading part" method="post" action="{$srv}user.account.revoke">
        <input type="hidden" name="id" value="{id}"/>
        <input type="hidden" name="next" value="{$next}"/>
        <div class="long">
          <strong><xsl:value-of select="name"/></strong>
          <div class="help">
            <xsl:value-of select="j:fill($s/token/made, j:date(created, $lang))"/>
            <xsl:for-each select="(expires | used)[text()]">
              <xsl:value-of select="concat(' · ', j:fill($s/token/*[name() = name(current())], j:date(., $lang)))"/>
            </xsl:for-each>
          </div>
        </div>
        <xsl:call-template name="confirm">
          <xsl:with-param name="label" select="$s/token/revoke"/>
          <xsl:with-param name="question" select="j:fill($s/token/revokeQuestion, name)"/>
          <xsl:with-param name="class" select="'small danger'"/>
        </xsl:call-template>
      </form>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
