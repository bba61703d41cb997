<?xml version="1.0" encoding="UTF-8"?>
<!-- The box to type a search in. static/search.js adds the suggestions. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:template name="search-box">
    <div class="searchbox">
      <input id="any" type="search" name="any" value="{$request/any}" aria-label="{$s/box/label}"
             placeholder="{$s/box/hint}" autocomplete="off">
        <xsl:if test="$error/message = 'any'"><xsl:attribute name="aria-invalid">true</xsl:attribute></xsl:if>
      </input>
      <button class="primary">
        <xsl:call-template name="icon"><xsl:with-param name="name" select="'search'"/></xsl:call-template>
        <span><xsl:value-of select="$s/nav/search"/></span>
      </button>
      <ul id="suggestions" role="listbox" aria-label="{$s/box/suggestions}" hidden="hidden"/>
    </div>
  </xsl:template>
</xsl:stylesheet>
