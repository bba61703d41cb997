<?xml version="1.0" encoding="UTF-8"?>
<!-- The transfer of one user's records to another. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="j exsl">
  <xsl:import href="frame.xsl"/>
  <xsl:variable name="tab" select="'ownership'"/>
  <xsl:variable name="width" select="'narrow'"/>
  <xsl:variable name="owner" select="$r/owner[@value = $request/owner]"/>
  <!-- A public record may be in no group but "all". -->
  <xsl:variable name="sources">
    <xsl:copy-of select="$r/source"/>
    <xsl:if test="$isAdministrator"><option value="1"><xsl:value-of select="$s/transfer/public"/></option></xsl:if>
  </xsl:variable>
  <xsl:template name="title"><xsl:value-of select="$s/menu/ownership"/></xsl:template>

  <xsl:template name="body">
    <h1><xsl:call-template name="title"/></h1>
    <p class="muted"><xsl:value-of select="$s/about/ownership"/></p>
    <xsl:choose>
      <xsl:when test="not($r/owner)"><p class="card empty muted"><xsl:value-of select="$s/transfer/noOwners"/></p></xsl:when>
      <xsl:when test="not($owner)">
        <form class="card" action="{$srv}admin.ownership">
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="'owner'"/>
            <xsl:with-param name="label" select="$s/transfer/owner"/>
            <xsl:with-param name="type" select="'select'"/>
            <xsl:with-param name="options" select="$r/owner"/>
          </xsl:call-template>
          <button class="primary"><xsl:value-of select="$s/paging/next"/></button>
        </form>
      </xsl:when>
      <xsl:when test="not($r/target and ($r/source or $isAdministrator))"><p class="notice warning"><xsl:value-of select="$s/transfer/noTargets"/></p></xsl:when>
      <xsl:otherwise>
        <form class="card" method="post" action="{$srv}admin.ownership.transfer">
          <button hidden="hidden" disabled="disabled"/><!-- so that Enter does nothing -->
          <input type="hidden" name="owner" value="{$owner/@value}"/>
          <h2 class="long"><xsl:value-of select="$owner"/></h2>
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="'source'"/>
            <xsl:with-param name="label" select="$s/transfer/source"/>
            <xsl:with-param name="help" select="$s/transfer/sourceHelp"/>
            <xsl:with-param name="type" select="'select'"/>
            <xsl:with-param name="options" select="exsl:node-set($sources)/*"/>
          </xsl:call-template>
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="'target'"/>
            <xsl:with-param name="label" select="$s/transfer/target"/>
            <xsl:with-param name="type" select="'select'"/>
            <xsl:with-param name="options" select="$r/target"/>
          </xsl:call-template>
          <div class="actions">
            <xsl:call-template name="confirm">
              <xsl:with-param name="label" select="$s/transfer/do"/>
              <xsl:with-param name="question" select="j:fill($s/transfer/question, $owner)"/>
              <xsl:with-param name="class" select="'primary'"/>
            </xsl:call-template>
            <a class="button quiet" href="{$srv}admin.ownership"><xsl:value-of select="$s/form/cancel"/></a>
          </div>
        </form>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
