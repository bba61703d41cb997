<?xml version="1.0" encoding="UTF-8"?>
<!-- The list of groups. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="labels.xsl"/>
  <xsl:variable name="tab" select="'groups'"/>
  <xsl:template name="title"><xsl:value-of select="$s/menu/groups"/></xsl:template>

  <xsl:template name="body">
    <xsl:call-template name="list-heading">
      <xsl:with-param name="service" select="'admin.group'"/>
      <xsl:with-param name="label" select="$s/admin/addGroup"/>
    </xsl:call-template>
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <th scope="col"><xsl:value-of select="$s/admin/name"/></th>
            <th scope="col" class="spare"><xsl:value-of select="$s/admin/description"/></th>
            <th scope="col" class="number"><xsl:value-of select="$s/admin/members"/></th>
          </tr>
        </thead>
        <tbody>
          <xsl:for-each select="$r/record">
            <xsl:sort select="@reserved"/>
            <xsl:sort select="name"/>
            <tr>
              <th scope="row" class="long">
                <a href="{$srv}admin.group?id={id}"><xsl:call-template name="label"/></a>
                <div class="help"><xsl:value-of select="name"/></div>
              </th>
              <td class="spare long"><xsl:value-of select="description"/></td>
              <td class="number">
                <xsl:choose>
                  <xsl:when test="@reserved = 'true'"><span class="badge"><xsl:value-of select="$s/admin/reserved"/></span></xsl:when>
                  <xsl:otherwise><xsl:value-of select="j:number(@members, $lang)"/></xsl:otherwise>
                </xsl:choose>
              </td>
            </tr>
          </xsl:for-each>
        </tbody>
      </table>
    </div>
  </xsl:template>
</xsl:stylesheet>
