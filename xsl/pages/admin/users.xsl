<?xml version="1.0" encoding="UTF-8"?>
<!-- The users whom the caller may manage. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:variable name="tab" select="'users'"/>
  <xsl:template name="title"><xsl:value-of select="$s/menu/users"/></xsl:template>

  <xsl:template name="body">
    <xsl:call-template name="list-heading">
      <xsl:with-param name="service" select="'admin.user'"/>
      <xsl:with-param name="label" select="$s/admin/addUser"/>
    </xsl:call-template>
    <form class="row find" action="{$srv}admin.users">
      <input type="search" name="any" value="{$request/any}" aria-label="{$s/user/find}" placeholder="{$s/user/find}"/>
      <button><xsl:value-of select="$s/nav/search"/></button>
    </form>
    <xsl:if test="not($r/record)"><p class="card empty muted"><xsl:value-of select="$s/user/none"/></p></xsl:if>
    <xsl:if test="$r/record">
      <div class="scroll">
        <table>
          <thead>
            <tr>
              <th scope="col"><xsl:value-of select="$s/login/username"/></th>
              <th scope="col"><xsl:value-of select="$s/user/profile"/></th>
              <th scope="col" class="spare"><xsl:value-of select="$s/menu/groups"/></th>
              <th scope="col" class="spare"><xsl:value-of select="$s/detail/email"/></th>
            </tr>
          </thead>
          <tbody>
            <xsl:for-each select="$r/record">
              <tr>
                <th scope="row" class="long">
                  <a href="{$srv}admin.user?id={id}"><xsl:value-of select="username"/></a>
                  <div class="help"><xsl:value-of select="concat(name, ' ', surname)"/></div>
                </th>
                <td><xsl:value-of select="$s/profile/*[name() = current()/profile]"/></td>
                <td class="spare">
                  <xsl:for-each select="$r/group[@value = current()/group]"><span class="badge"><xsl:value-of select="."/></span></xsl:for-each>
                </td>
                <td class="spare long"><xsl:value-of select="email"/></td>
              </tr>
            </xsl:for-each>
          </tbody>
        </table>
      </div>
    </xsl:if>
    <xsl:call-template name="paging">
      <xsl:with-param name="href" select="concat($srv, 'admin.users?any=', j:url-quote($request/any), '&amp;page=')"/>
      <xsl:with-param name="page" select="$r/@page"/>
      <xsl:with-param name="pages" select="$r/@pages"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
