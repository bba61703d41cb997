<?xml version="1.0" encoding="UTF-8"?>
<!-- The records that a node once had, to restore. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="runs.xsl"/>
  <xsl:variable name="tab" select="'harvesting'"/>
  <xsl:template name="title"><xsl:value-of select="$s/harvesting/removedRecords"/></xsl:template>

  <xsl:template name="body">
    <xsl:call-template name="back">
      <xsl:with-param name="service" select="concat('admin.harvesting.node?id=', $r/node/@id)"/>
      <xsl:with-param name="label" select="$r/node/name"/>
    </xsl:call-template>
    <h1><xsl:call-template name="title"/></h1>
    <xsl:if test="not($r/record)"><p class="card empty muted"><xsl:value-of select="$s/harvesting/noneRemoved"/></p></xsl:if>
    <xsl:if test="$r/record">
      <form method="post" action="{$srv}admin.harvesting.restore" data-busy="">
        <input type="hidden" name="id" value="{$r/node/@id}"/>
        <xsl:call-template name="checkbox">
          <xsl:with-param name="name" select="'local'"/>
          <xsl:with-param name="label" select="$s/harvesting/local"/>
          <xsl:with-param name="help" select="$s/harvesting/localHelp"/>
        </xsl:call-template>
        <p class="actions">
          <button><xsl:value-of select="$s/harvesting/restoreChosen"/></button>
          <button name="all" value="true"><xsl:value-of select="$s/harvesting/restoreAll"/></button>
        </p>
        <div class="scroll">
          <table>
            <thead>
              <tr>
                <td class="tick"/>
                <th scope="col"><xsl:value-of select="$s/admin/records"/></th>
                <th scope="col"><xsl:value-of select="$s/outcome/removed"/></th>
              </tr>
            </thead>
            <tbody>
              <xsl:for-each select="$r/record">
                <tr>
                  <td class="tick"><input type="checkbox" name="record" value="{@id}" aria-label="{.}"/></td>
                  <th scope="row" class="long"><xsl:value-of select="."/></th>
                  <td><xsl:call-template name="utc"><xsl:with-param name="time" select="@removed"/></xsl:call-template></td>
                </tr>
              </xsl:for-each>
            </tbody>
          </table>
        </div>
      </form>
    </xsl:if>
    <xsl:call-template name="paging">
      <xsl:with-param name="href" select="concat($srv, 'admin.harvesting.removed?id=', $r/node/@id, '&amp;page=')"/>
      <xsl:with-param name="page" select="$r/@page"/>
      <xsl:with-param name="pages" select="$r/@pages"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
