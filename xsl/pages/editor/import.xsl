<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes files to import, and gives the result for each. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>

  <xsl:template name="content">
    <xsl:call-template name="desk-head"/>
    <xsl:if test="$reply/result"><xsl:call-template name="results"/></xsl:if>
    <form class="card" method="post" action="{$submit}" enctype="multipart/form-data">
      <xsl:call-template name="options"/>
      <xsl:call-template name="dropzone"><xsl:with-param name="help" select="$s/import/about"/></xsl:call-template>
      <div class="actions"><button class="primary"><xsl:value-of select="$s/import/submit"/></button></div>
      <dialog id="ask-overwrite" class="dialog" aria-labelledby="ask-overwrite-question">
        <p id="ask-overwrite-question"><xsl:value-of select="$s/import/askOverwrite"/></p>
        <div class="actions">
          <button type="button"><xsl:value-of select="$s/form/cancel"/></button>
          <button class="primary danger"><xsl:value-of select="$s/import/overwrite"/></button>
        </div>
      </dialog>
    </form>
  </xsl:template>

  <xsl:template name="options">
    <div class="pair">
      <xsl:call-template name="owner-group"/>
      <xsl:call-template name="choice">
        <xsl:with-param name="name" select="'category'"/>
        <xsl:with-param name="label" select="$s/import/category"/>
        <xsl:with-param name="options" select="$s/import/none | $reply/category"/>
      </xsl:call-template>
      <xsl:call-template name="choice">
        <xsl:with-param name="name" select="'uuidAction'"/>
        <xsl:with-param name="label" select="$s/import/ifTaken"/>
        <xsl:with-param name="options" select="$s/uuidAction/*"/>
      </xsl:call-template>
    </div>
    <details class="more">
      <xsl:if test="$request/validate or $request/isTemplate = 'y' or string($request/styleSheet)">
        <xsl:attribute name="open">open</xsl:attribute>
      </xsl:if>
      <summary><xsl:value-of select="$s/import/more"/></summary>
      <div class="pair">
        <xsl:call-template name="choice">
          <xsl:with-param name="name" select="'isTemplate'"/>
          <xsl:with-param name="label" select="$s/import/kind"/>
          <xsl:with-param name="options" select="$s/isTemplate/*"/>
        </xsl:call-template>
        <xsl:call-template name="choice">
          <xsl:with-param name="name" select="'styleSheet'"/>
          <xsl:with-param name="label" select="$s/import/stylesheet"/>
          <xsl:with-param name="options" select="$s/import/none | $reply/stylesheet"/>
        </xsl:call-template>
      </div>
      <xsl:call-template name="checkbox">
        <xsl:with-param name="name" select="'validate'"/>
        <xsl:with-param name="label" select="$s/import/validate"/>
        <xsl:with-param name="checked" select="boolean($request/validate)"/>
      </xsl:call-template>
    </details>
  </xsl:template>

  <xsl:template name="choice">
    <xsl:param name="name"/>
    <xsl:param name="label"/>
    <xsl:param name="options"/>
    <xsl:call-template name="field">
      <xsl:with-param name="name" select="$name"/>
      <xsl:with-param name="type" select="'select'"/>
      <xsl:with-param name="label" select="$label"/>
      <xsl:with-param name="value" select="$request/*[name() = $name]"/>
      <xsl:with-param name="options" select="$options"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="results">
    <xsl:variable name="failed" select="$reply/result[@outcome = 'failed']"/>
    <xsl:variable name="stored" select="$reply/result/record"/>
    <form id="results" method="post" action="{$srv}editor.home.submit">
      <div class="heading">
        <h2 role="status">
          <xsl:value-of select="j:fill($s/import/counts, j:number(count($stored), $lang), j:number(count($failed), $lang))"/>
        </h2>
        <xsl:if test="$stored">
          <xsl:for-each select="$stored"><input type="hidden" name="id" value="{@id}"/></xsl:for-each>
          <button class="small" name="do" value="select"><xsl:value-of select="$s/import/select"/></button>
        </xsl:if>
      </div>
      <ul class="entries outcomes">
        <xsl:apply-templates select="$failed"/>
        <xsl:apply-templates select="$reply/result[@outcome != 'failed']"/>
      </ul>
    </form>
  </xsl:template>

  <xsl:template match="result">
    <li>
      <span class="badge success">
        <xsl:if test="@outcome = 'failed'"><xsl:attribute name="class">badge error</xsl:attribute></xsl:if>
        <xsl:value-of select="$s/outcome/*[name() = current()/@outcome]"/>
      </span>
      <div>
        <span class="mono"><xsl:value-of select="@name"/></span>
        <xsl:for-each select="record"><p><xsl:apply-templates select="." mode="link"/></p></xsl:for-each>
        <xsl:for-each select="taken"><p><xsl:value-of select="j:fill($s/import/taken, .)"/></p></xsl:for-each>
        <xsl:for-each select="cause"><p><xsl:copy-of select="j:say(.)"/></p></xsl:for-each>
        <xsl:for-each select="warning">
          <p class="help">
            <xsl:call-template name="icon"><xsl:with-param name="name" select="'warning'"/></xsl:call-template>
            <xsl:text> </xsl:text>
            <xsl:copy-of select="j:say(.)"/>
          </p>
        </xsl:for-each>
      </div>
    </li>
  </xsl:template>
</xsl:stylesheet>
