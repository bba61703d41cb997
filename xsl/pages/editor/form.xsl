<?xml version="1.0" encoding="UTF-8"?>
<!-- A record's main fields. A cell is named field.part, and repeats for each row. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>
  <xsl:import href="differences.xsl"/>
  <xsl:variable name="fields" select="$reply/field"/>

  <xsl:template name="content">
    <xsl:choose>
      <xsl:when test="$record"><xsl:call-template name="record-head"/></xsl:when>
      <xsl:otherwise><h1><xsl:value-of select="$s/form/edit"/></h1></xsl:otherwise>
    </xsl:choose>
    <xsl:apply-templates select="$reply/clash"><xsl:with-param name="advice" select="$s/clash/form"/></xsl:apply-templates>
    <xsl:apply-templates select="$reply/typed"/>
    <xsl:choose>
      <xsl:when test="$fields"><xsl:call-template name="fields"/></xsl:when>
      <xsl:when test="$record"><p class="notice info"><xsl:value-of select="$s/edit/noForm"/></p></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="fields">
    <form class="fields" method="post" action="{$submit}" data-unsaved="{boolean($error)}">
      <input type="hidden" name="id" value="{$record/@id}"/>
      <input type="hidden" name="version" value="{$record/@version}"/>
      <xsl:for-each select="$fields[row]"><input type="hidden" name="field" value="{@name}"/></xsl:for-each>
      <xsl:call-template name="part">
        <xsl:with-param name="legend" select="$s/edit/description"/>
        <xsl:with-param name="names" select="'title abstract keywords topics'"/>
      </xsl:call-template>
      <xsl:call-template name="part">
        <xsl:with-param name="legend" select="$s/edit/extent"/>
        <xsl:with-param name="names" select="'boxes periods'"/>
        <xsl:with-param name="dates" select="$fields[@name = 'created' or @name = 'published' or @name = 'revised']"/>
      </xsl:call-template>
      <xsl:call-template name="part">
        <xsl:with-param name="legend" select="$s/edit/access"/>
        <xsl:with-param name="names" select="'contacts links formats rights'"/>
      </xsl:call-template>
      <xsl:call-template name="part">
        <xsl:with-param name="legend" select="$s/edit/origin"/>
        <xsl:with-param name="names" select="'lineage parent'"/>
      </xsl:call-template>
      <div class="actions savebar">
        <button class="primary"><xsl:value-of select="$s/form/save"/></button>
        <span class="help"><xsl:value-of select="$s/edit/rest"/></span>
      </div>
    </form>
  </xsl:template>

  <xsl:template name="part">
    <xsl:param name="legend"/>
    <xsl:param name="names"/>
    <xsl:param name="dates" select="/.."/>
    <xsl:variable name="own" select="$fields[contains($names, @name)]"/>
    <xsl:if test="$own | $dates">
      <section>
        <h2><xsl:value-of select="$legend"/></h2>
        <div class="card">
          <xsl:apply-templates select="$own">
            <xsl:sort select="string-length(substring-before($names, @name))" data-type="number"/>
          </xsl:apply-templates>
          <xsl:if test="$dates"><div class="pair"><xsl:apply-templates select="$dates"/></div></xsl:if>
        </div>
      </section>
    </xsl:if>
  </xsl:template>

  <xsl:template match="field" mode="notes">
    <xsl:if test="@contested"><p class="problem"><xsl:value-of select="$s/clash/contested"/></p></xsl:if>
    <xsl:for-each select="$s/hint/*[name() = current()/@name]"><p class="help"><xsl:value-of select="."/></p></xsl:for-each>
  </xsl:template>

  <xsl:template match="field">
    <div class="field">
      <label for="{generate-id(row[1]/cell)}"><xsl:value-of select="$s/field/*[name() = current()/@name]"/></label>
      <xsl:if test="@name = 'title'"><small aria-hidden="true"><xsl:value-of select="$s/form/required"/></small></xsl:if>
      <xsl:apply-templates select="row[1]/cell" mode="control"/>
      <xsl:apply-templates select="." mode="notes"/>
    </div>
  </xsl:template>

  <xsl:template match="field[@tooLong]" priority="2">
    <fieldset>
      <legend><xsl:value-of select="$s/field/*[name() = current()/@name]"/></legend>
      <p class="help"><xsl:value-of select="j:fill($s/edit/tooLong, j:number(@tooLong, $lang))"/></p>
    </fieldset>
  </xsl:template>

  <!-- A topic that is in no list stays for as long as it is ticked. -->
  <xsl:template match="field[@name = 'topics']">
    <xsl:variable name="held" select="row/cell[text()]"/>
    <fieldset>
      <legend><xsl:value-of select="$s/field/topics"/></legend>
      <div class="ticks">
        <xsl:for-each select="$reply/topic | $held[not(. = $reply/topic/@value)]">
          <xsl:sort select="." lang="{$lang}"/>
          <label class="check">
            <input type="checkbox" name="topics.text" value="{@value | self::cell}">
              <xsl:if test="self::cell or @value = $held"><xsl:attribute name="checked">checked</xsl:attribute></xsl:if>
            </input>
            <span><xsl:value-of select="."/></span>
          </label>
        </xsl:for-each>
      </div>
      <xsl:apply-templates select="." mode="notes"/>
    </fieldset>
  </xsl:template>

  <!-- The last row is blank. Without script it is filled in to add a row, and a row is emptied to remove it. -->
  <xsl:template match="field[contains('boxes periods contacts links rights', @name)]">
    <fieldset class="rows {@name}">
      <legend><xsl:value-of select="$s/field/*[name() = current()/@name]"/></legend>
      <xsl:apply-templates select="." mode="notes"/>
      <xsl:for-each select="row">
        <div class="line">
          <div><xsl:apply-templates select="cell"/></div>
          <input type="hidden" name="was-{../@name}" value="{@was}"/>
          <button type="button" class="small quiet" data-remove="" data-needs-script="" hidden="hidden" title="{$s/form/remove}">
            <xsl:call-template name="icon"><xsl:with-param name="name" select="'close'"/></xsl:call-template>
            <span class="unseen"><xsl:value-of select="$s/form/remove"/></span>
          </button>
        </div>
      </xsl:for-each>
      <div class="actions" data-needs-script="" hidden="hidden">
        <button type="button" class="small" data-add="">
          <xsl:call-template name="icon"><xsl:with-param name="name" select="'add'"/></xsl:call-template>
          <xsl:value-of select="$s/add/*[name() = current()/@name]"/>
        </button>
        <xsl:if test="@name = 'boxes'">
          <select data-regions="" aria-label="{$s/add/region}">
            <option value=""><xsl:value-of select="$s/add/region"/></option>
            <xsl:for-each select="$reply/regions/region"><option value="{@sides}"><xsl:value-of select="."/></option></xsl:for-each>
          </select>
        </xsl:if>
      </div>
    </fieldset>
  </xsl:template>

  <xsl:template match="cell">
    <label class="{@part}">
      <span>
        <xsl:if test="@part = 'text'"><xsl:attribute name="class">unseen</xsl:attribute></xsl:if>
        <xsl:value-of select="$s/cell/*[name() = current()/@part]"/>
      </span>
      <xsl:apply-templates select="." mode="control"/>
    </label>
  </xsl:template>

  <xsl:template match="cell" mode="control">
    <xsl:variable name="field" select="../../@name"/>
    <xsl:choose>
      <xsl:when test="contains('abstract lineage keywords formats rights', $field)">
        <textarea rows="{2 + 5 * ($field = 'abstract') + 3 * ($field = 'keywords' or $field = 'lineage')}" dir="auto">
          <xsl:apply-templates select="." mode="attributes"/>
          <xsl:value-of select="."/>
        </textarea>
      </xsl:when>
      <xsl:when test="@part = 'role'">
        <xsl:variable name="held" select="string()"/>
        <select>
          <xsl:apply-templates select="." mode="attributes"/>
          <xsl:if test="not($held = $reply/role/@value)"><option value="{$held}"><xsl:value-of select="$held"/></option></xsl:if>
          <xsl:for-each select="$reply/role">
            <option value="{@value}">
              <xsl:if test="@value = $held"><xsl:attribute name="selected">selected</xsl:attribute></xsl:if>
              <xsl:value-of select="."/>
            </option>
          </xsl:for-each>
        </select>
      </xsl:when>
      <xsl:otherwise>
        <input type="text" value="{.}" dir="auto">
          <xsl:apply-templates select="." mode="attributes"/>
          <xsl:if test="$field = 'title'"><xsl:attribute name="required">required</xsl:attribute></xsl:if>
          <xsl:if test="contains('periods created published revised', $field)">
            <xsl:attribute name="placeholder"><xsl:value-of select="$s/edit/dateForm"/></xsl:attribute>
          </xsl:if>
        </input>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:if test="@problem">
      <span id="{generate-id()}-problem" class="problem">
        <xsl:value-of select="($s/form/empty | $s/problem/*)[name() = current()/@problem]"/>
      </span>
    </xsl:if>
  </xsl:template>

  <xsl:template match="cell" mode="attributes">
    <xsl:attribute name="id"><xsl:value-of select="generate-id()"/></xsl:attribute>
    <xsl:attribute name="name"><xsl:value-of select="concat(../../@name, '.', @part)"/></xsl:attribute>
    <xsl:if test="@problem">
      <xsl:attribute name="aria-invalid">true</xsl:attribute>
      <xsl:attribute name="aria-describedby"><xsl:value-of select="generate-id()"/>-problem</xsl:attribute>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
