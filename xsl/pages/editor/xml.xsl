<?xml version="1.0" encoding="UTF-8"?>
<!-- A record's XML, with what its standard's XSD says of each line. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="differences.xsl"/>

  <xsl:template name="content">
    <xsl:choose>
      <xsl:when test="$record">
        <xsl:call-template name="record-head"/>
        <xsl:apply-templates select="$reply/clash">
          <xsl:with-param name="advice" select="$s/clash/xml"/>
        </xsl:apply-templates>
        <xsl:call-template name="source"/>
      </xsl:when>
      <xsl:otherwise>
        <h1><xsl:value-of select="$s/form/edit"/></h1>
        <xsl:apply-templates select="$reply/typed"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="source">
    <form method="post" action="{$submit}" enctype="multipart/form-data" data-unsaved="{$reply/data/@sent}">
      <input type="hidden" name="id" value="{$record/@id}"/>
      <input type="hidden" name="version" value="{$record/@version}"/>
      <xsl:apply-templates select="$reply/validation"/>
      <div class="row">
        <button class="primary" name="do" value="save"><xsl:value-of select="$s/form/save"/></button>
        <button name="do" value="check"><xsl:value-of select="$s/source/check"/></button>
        <button name="do" value="indent"><xsl:value-of select="$s/source/indent"/></button>
        <xsl:if test="$reply/data/@sent = 'true'">
          <span class="badge warning"><xsl:value-of select="$s/source/unsaved"/></span>
        </xsl:if>
      </div>
      <div class="source">
        <div aria-hidden="true" data-needs-script="" hidden="hidden"/>
        <textarea id="source" name="data" wrap="off" spellcheck="false" autocapitalize="off" required="required"
                  aria-label="{$s/source/label}">
          <xsl:value-of select="$reply/data"/>
        </textarea>
      </div>
    </form>
  </xsl:template>

  <xsl:template match="validation">
    <xsl:variable name="tone">
      <xsl:choose>
        <xsl:when test="@status = 'valid'">success</xsl:when>
        <xsl:when test="@status = 'invalid'">warning</xsl:when>
        <xsl:when test="@status = 'unreadable'">error</xsl:when>
        <xsl:otherwise>info</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <div id="validation" class="notice {$tone}">
      <p><xsl:value-of select="j:fill($s/validation/*[name() = current()/@status], j:number(@count, $lang))"/></p>
      <xsl:if test="error">
        <ul class="plain faults" tabindex="0">
          <xsl:for-each select="error">
            <li>
              <xsl:for-each select="line[. > 0]">
                <a href="#source" data-line="{.}"><xsl:value-of select="j:fill($s/source/line, .)"/></a>
              </xsl:for-each>
              <xsl:copy-of select="j:say(message)"/>
            </li>
          </xsl:for-each>
        </ul>
      </xsl:if>
    </div>
  </xsl:template>
</xsl:stylesheet>
