<?xml version="1.0" encoding="UTF-8"?>
<!-- The records that an editor owns or may edit. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>

  <xsl:template name="content">
    <xsl:call-template name="desk-head"/>
    <form class="row sift" role="search" action="{$srv}editor.home">
      <input type="search" name="any" value="{$request/any}" aria-label="{$s/list/words}" placeholder="{$s/list/words}"/>
      <select name="scope" aria-label="{$s/list/show}" data-submit="">
        <xsl:for-each select="$s/scope/*">
          <option value="{name()}">
            <xsl:if test="name() = $request/scope"><xsl:attribute name="selected">selected</xsl:attribute></xsl:if>
            <xsl:value-of select="."/>
          </option>
        </xsl:for-each>
      </select>
      <button><xsl:value-of select="$s/nav/search"/></button>
    </form>
    <xsl:choose>
      <xsl:when test="$record"><xsl:call-template name="records"/></xsl:when>
      <xsl:otherwise>
        <div class="card empty">
          <xsl:call-template name="icon"><xsl:with-param name="name" select="'file'"/></xsl:call-template>
          <h2><xsl:value-of select="$s/list/none"/></h2>
          <div class="actions">
            <a class="button primary" href="{$srv}editor.create"><xsl:value-of select="$s/list/start"/></a>
            <a class="button" href="{$srv}editor.import"><xsl:value-of select="$s/import/submit"/></a>
          </div>
        </div>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="records">
    <form method="post" action="{$submit}">
      <input type="hidden" name="any" value="{$request/any}"/>
      <input type="hidden" name="scope" value="{$request/scope}"/>
      <div class="heading">
        <h2><xsl:value-of select="j:count($s/list/one, $s/list/many, $reply/paging/@total, $lang)"/></h2>
        <div class="actions">
          <button class="small" name="do" value="select"><xsl:value-of select="$s/list/select"/></button>
          <button class="small" name="do" value="select-all"><xsl:value-of select="$s/list/selectAll"/></button>
        </div>
      </div>
      <ul class="entries">
        <xsl:for-each select="$reply/record">
          <li>
            <input type="checkbox" name="id" value="{@id}" aria-labelledby="title-{generate-id()}"/>
            <xsl:apply-templates select="." mode="summary"/>
            <a class="button small quiet" href="{$srv}metadata.show?id={@id}" aria-describedby="title-{generate-id()}">
              <xsl:value-of select="$s/head/view"/>
            </a>
          </li>
        </xsl:for-each>
      </ul>
    </form>
    <xsl:call-template name="pages">
      <xsl:with-param name="query"
                      select="concat('any=', j:url-quote($request/any), '&amp;scope=', j:url-quote($request/scope), '&amp;')"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
