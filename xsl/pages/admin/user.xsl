<?xml version="1.0" encoding="UTF-8"?>
<!-- The form of one user. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="person.xsl"/>
  <xsl:variable name="tab" select="'users'"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:variable name="user" select="$r/record"/>
  <xsl:template name="title"><xsl:value-of select="$user/username | $s/admin/addUser[not($user)]"/></xsl:template>

  <xsl:template name="body">
    <h1 class="long"><xsl:call-template name="title"/></h1>
    <form method="post" action="{$srv}admin.user.save">
      <input type="hidden" name="id" value="{$user/id}"/>
      <fieldset class="card">
        <legend><xsl:value-of select="$s/user/access"/></legend>
        <div class="pair">
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="'username'"/>
            <xsl:with-param name="label" select="$s/login/username"/>
            <xsl:with-param name="value" select="$user/username"/>
            <xsl:with-param name="required" select="true()"/>
            <xsl:with-param name="autocomplete" select="'off'"/>
          </xsl:call-template>
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="'profile'"/>
            <xsl:with-param name="label" select="$s/user/profile"/>
            <xsl:with-param name="value" select="$user/profile"/>
            <xsl:with-param name="type" select="'select'"/>
            <xsl:with-param name="options" select="$s/profile/*[name() = $r/profile]"/>
          </xsl:call-template>
        </div>
        <p class="help"><xsl:value-of select="$s/user/profileHelp"/></p>
        <xsl:choose>
          <xsl:when test="$user/method != 'password'"><p><xsl:value-of select="j:fill($s/user/external, $user/method)"/></p></xsl:when>
          <xsl:otherwise>
            <xsl:call-template name="new-password">
              <xsl:with-param name="name" select="'password'"/>
              <xsl:with-param name="required" select="not($user)"/>
            </xsl:call-template>
            <xsl:if test="$user"><p class="help"><xsl:value-of select="$s/user/keepPassword"/></p></xsl:if>
          </xsl:otherwise>
        </xsl:choose>
      </fieldset>
      <fieldset class="card">
        <legend><xsl:value-of select="$s/menu/groups"/></legend>
        <div class="pair">
          <xsl:for-each select="$r/group[@reserved = 'false' or @value = $user/group]">
            <xsl:call-template name="checkbox">
              <xsl:with-param name="name" select="'groups'"/>
              <xsl:with-param name="label" select="."/>
              <xsl:with-param name="value" select="@value"/>
              <xsl:with-param name="checked" select="@value = $user/group"/>
            </xsl:call-template>
          </xsl:for-each>
        </div>
      </fieldset>
      <fieldset class="card">
        <legend><xsl:value-of select="$s/user/details"/></legend>
        <xsl:call-template name="details"/>
      </fieldset>
      <div class="actions">
        <button class="primary"><xsl:value-of select="$s/form/save"/></button>
        <a class="button quiet" href="{$srv}admin.users"><xsl:value-of select="$s/form/cancel"/></a>
        <xsl:if test="$user/id != $session/userId">
          <xsl:call-template name="confirm">
            <xsl:with-param name="question" select="j:fill($s/user/remove, $user/username)"/>
            <xsl:with-param name="action" select="'admin.user.remove'"/>
          </xsl:call-template>
        </xsl:if>
      </div>
    </form>
    <xsl:if test="$r/token">
      <h2><xsl:value-of select="$s/token/title"/></h2>
      <xsl:call-template name="tokens">
        <xsl:with-param name="next" select="concat('admin.user?done=revoked&amp;id=', $user/id)"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
