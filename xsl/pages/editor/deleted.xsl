<?xml version="1.0" encoding="UTF-8"?>
<!-- The deleted records that an editor can bring back. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>

  <xsl:template name="content">
    <xsl:call-template name="desk-head"/>
    <xsl:choose>
      <xsl:when test="$record">
        <p class="muted"><xsl:value-of select="$s/history/aboutDeleted"/></p>
        <form method="post" action="{$submit}">
          <ul class="entries">
            <xsl:for-each select="$reply/record">
              <li>
                <xsl:apply-templates select="." mode="summary"/>
                <div class="actions">
                  <button class="small" name="id" value="{@id}" aria-describedby="title-{generate-id()}">
                    <xsl:value-of select="$s/history/restore"/>
                  </button>
                  <xsl:if test="@harvested = 'true'">
                    <button class="small" name="local" value="{@id}" aria-describedby="title-{generate-id()}">
                      <xsl:value-of select="$s/history/restoreLocal"/>
                    </button>
                  </xsl:if>
                </div>
              </li>
            </xsl:for-each>
          </ul>
        </form>
      </xsl:when>
      <xsl:otherwise>
        <div class="card empty">
          <xsl:call-template name="icon"><xsl:with-param name="name" select="'remove'"/></xsl:call-template>
          <h2><xsl:value-of select="$s/history/noneDeleted"/></h2>
        </div>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:call-template name="pages"/>
  </xsl:template>
</xsl:stylesheet>
