<?xml version="1.0" encoding="UTF-8"?>
<!-- The fields of a node of any type. A type's own form.xsl imports this; see docs/services/admin-pages.md. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:j="urn:jeeves:xslt" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="j exsl">
  <xsl:import href="../pages/forms.xsl"/>
  <xsl:import href="../pages/admin/fields.xsl"/>

  <xsl:variable name="s" select="/root/strings"/>
  <xsl:variable name="error" select="/root/error"/>
  <xsl:variable name="request" select="/root/form"/>
  <xsl:variable name="choices" select="/root/choices"/>
  <xsl:variable name="srv" select="''"/>
  <xsl:variable name="single" select="$request/param[@path][not(@row)]"/>
  <xsl:variable name="account" select="$request/param[starts-with(@name, 'site/useAccount')]"/>

  <xsl:template match="/">
    <div>
      <fieldset class="card">
        <legend><xsl:value-of select="$s/node/source"/></legend>
        <xsl:apply-templates select="$single[starts-with(@name, 'site/')][not(@name = $account/@name)]">
          <xsl:sort select="@name != 'site/name'"/>
          <xsl:sort select="not(contains(translate(@name, 'U', 'u'), 'url'))"/>
        </xsl:apply-templates>
        <xsl:apply-templates select="$account[@kind = 'flag']"/>
        <div class="pair account"><xsl:apply-templates select="$account[@kind != 'flag']"/></div>
      </fieldset>
      <xsl:if test="$request/@searches = 'true'"><xsl:call-template name="searches"/></xsl:if>
      <fieldset class="card">
        <legend><xsl:value-of select="$s/node/options"/></legend>
        <xsl:apply-templates select="$single[not(starts-with(@name, 'site/'))]">
          <xsl:sort select="@kind = 'flag'"/>
        </xsl:apply-templates>
      </fieldset>
      <xsl:call-template name="privileges"/>
      <xsl:if test="$request/policy"><xsl:call-template name="policies"/></xsl:if>
      <xsl:if test="$choices/category"><xsl:call-template name="categories"/></xsl:if>
    </div>
  </xsl:template>

  <!-- The words are the type's, else the shared ones, else the option's path. -->
  <xsl:template match="param" name="option">
    <xsl:param name="options" select="/.."/>
    <xsl:variable name="path" select="(@name[not(../@path)] | @path)"/>
    <xsl:variable name="key" select="translate($path, '/', '.')"/>
    <xsl:variable name="own" select="/root/type/option[@path = $path]"/>
    <xsl:variable name="label" select="$own/label | $s/label/*[name() = $key][not($own)]"/>
    <xsl:call-template name="param-field">
      <xsl:with-param name="label" select="concat($label, $path[not($label)])"/>
      <xsl:with-param name="help" select="$own/help | $s/help/*[name() = $key][not($own)]"/>
      <xsl:with-param name="options" select="$options"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="param[@name = 'site/icon']">
    <xsl:if test="$choices/icon[2]">
      <xsl:call-template name="option"><xsl:with-param name="options" select="$choices/icon"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="param[@name = 'content/importxslt']">
    <xsl:variable name="none"><option value="none"><xsl:value-of select="$s/node/noStylesheet"/></option></xsl:variable>
    <xsl:variable name="all"><xsl:copy-of select="$none"/><xsl:copy-of select="$choices/stylesheet"/></xsl:variable>
    <xsl:call-template name="option"><xsl:with-param name="options" select="exsl:node-set($all)/*"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="searches">
    <fieldset class="card" id="searches">
      <legend><xsl:value-of select="$s/node/searches"/></legend>
      <p class="help"><xsl:value-of select="$s/node/searchesHelp"/></p>
      <xsl:for-each select="$request/search">
        <fieldset class="part">
          <legend><xsl:value-of select="j:fill($s/node/search, position())"/></legend>
          <input type="hidden" name="search" value="{@row}"/>
          <div class="pair"><xsl:apply-templates select="../param[@row = current()/@row][@kind != 'flag']"/></div>
          <xsl:apply-templates select="../param[@row = current()/@row][@kind = 'flag']"/>
          <button class="small" name="do" value="dropSearch {@row}" formnovalidate="formnovalidate"
                  formaction="admin.harvesting.save#searches"><xsl:value-of select="$s/node/dropSearch"/></button>
        </fieldset>
      </xsl:for-each>
      <button name="do" value="addSearch" formnovalidate="formnovalidate"
              formaction="admin.harvesting.save#searches"><xsl:value-of select="$s/node/addSearch"/></button>
    </fieldset>
  </xsl:template>

  <xsl:template name="privileges">
    <fieldset class="card">
      <legend><xsl:value-of select="$s/node/privileges"/></legend>
      <p class="help"><xsl:value-of select="$s/node/privilegesHelp"/></p>
      <div class="scroll">
        <table>
          <thead>
            <tr>
              <th scope="col"><xsl:value-of select="$s/node/group"/></th>
              <xsl:for-each select="$s/operation/*"><th scope="col" class="centre"><xsl:value-of select="."/></th></xsl:for-each>
            </tr>
          </thead>
          <tbody>
            <xsl:for-each select="$choices/group">
              <xsl:variable name="group" select="."/>
              <tr>
                <th scope="row"><xsl:value-of select="."/></th>
                <xsl:for-each select="$s/operation/*">
                  <xsl:variable name="grant" select="concat($group/@value, ' ', name())"/>
                  <td class="centre">
                    <input type="checkbox" name="grant" value="{$grant}" aria-label="{$group}: {.}">
                      <xsl:if test="$request/param[@name = 'grant'] = $grant">
                        <xsl:attribute name="checked">checked</xsl:attribute>
                      </xsl:if>
                    </input>
                  </td>
                </xsl:for-each>
              </tr>
            </xsl:for-each>
          </tbody>
        </table>
      </div>
    </fieldset>
  </xsl:template>

  <xsl:template name="policies">
    <fieldset class="card" id="policies">
      <legend><xsl:value-of select="$s/node/policies"/></legend>
      <p class="help"><xsl:value-of select="$s/node/policiesHelp"/></p>
      <xsl:for-each select="$request/policy">
        <div class="pair">
          <input type="hidden" name="policy" value="{@row}"/>
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="following-sibling::param[1]/@name"/>
            <xsl:with-param name="label" select="$s/node/remoteGroup"/>
            <xsl:with-param name="value" select="following-sibling::param[1]"/>
          </xsl:call-template>
          <xsl:call-template name="field">
            <xsl:with-param name="name" select="following-sibling::param[2]/@name"/>
            <xsl:with-param name="label" select="$s/node/policy"/>
            <xsl:with-param name="value" select="following-sibling::param[2]"/>
            <xsl:with-param name="type" select="'select'"/>
            <xsl:with-param name="options" select="$s/policy/*"/>
          </xsl:call-template>
        </div>
      </xsl:for-each>
      <button name="do" value="addPolicy" formnovalidate="formnovalidate"
              formaction="admin.harvesting.save#policies"><xsl:value-of select="$s/node/addPolicy"/></button>
    </fieldset>
  </xsl:template>

  <xsl:template name="categories">
    <fieldset class="card">
      <legend><xsl:value-of select="$s/node/categories"/></legend>
      <div class="pair">
        <xsl:for-each select="$choices/category">
          <xsl:call-template name="checkbox">
            <xsl:with-param name="name" select="'category'"/>
            <xsl:with-param name="label" select="."/>
            <xsl:with-param name="value" select="@value"/>
            <xsl:with-param name="checked" select="$request/param[@name = 'category'] = @value"/>
          </xsl:call-template>
        </xsl:for-each>
      </div>
    </fieldset>
  </xsl:template>
</xsl:stylesheet>
