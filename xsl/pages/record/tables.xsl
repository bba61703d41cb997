<?xml version="1.0" encoding="UTF-8"?>
<!-- The tables and columns that an FGDC, ArcGIS, ISO 19110 or EML record describes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:template match="*[eainfo/detailed/attr]" mode="sections">
    <section class="card">
      <h2><xsl:value-of select="$s/science/tables"/></h2>
      <xsl:for-each select="eainfo/detailed[attr]">
        <xsl:call-template name="table">
          <xsl:with-param name="name" select="enttyp/enttypl"/>
          <xsl:with-param name="about" select="enttyp/enttypd"/>
          <xsl:with-param name="columns" select="attr"/>
        </xsl:call-template>
      </xsl:for-each>
    </section>
  </xsl:template>

  <xsl:template match="attr" mode="column">
    <xsl:call-template name="column">
      <xsl:with-param name="name" select="attrlabl"/>
      <xsl:with-param name="meaning" select="attrdef"/>
      <xsl:with-param name="unit" select="attrdomv/rdom/attrunit | attrtype"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="*[local-name() = 'FC_FeatureCatalogue']" mode="sections">
    <section class="card">
      <h2><xsl:value-of select="$s/science/tables"/></h2>
      <xsl:for-each select="*/*[local-name() = 'FC_FeatureType']">
        <xsl:call-template name="table">
          <xsl:with-param name="name" select="*[local-name() = 'typeName']"/>
          <xsl:with-param name="about" select="*[local-name() = 'definition']"/>
          <xsl:with-param name="columns" select="*/*[local-name() = 'FC_FeatureAttribute']"/>
        </xsl:call-template>
      </xsl:for-each>
    </section>
  </xsl:template>

  <xsl:template match="*[local-name() = 'FC_FeatureAttribute']" mode="column">
    <xsl:call-template name="column">
      <xsl:with-param name="name" select="*[local-name() = 'memberName']"/>
      <xsl:with-param name="meaning" select="*[local-name() = 'definition']"/>
      <xsl:with-param name="unit" select="*[local-name() = 'valueType']"/>
    </xsl:call-template>
  </xsl:template>

  <!-- A long list of columns starts folded. -->
  <xsl:template name="table">
    <xsl:param name="name"/>
    <xsl:param name="about"/>
    <xsl:param name="columns"/>
    <xsl:param name="rows" select="/.."/>
    <xsl:if test="normalize-space($name)"><h3><xsl:value-of select="$name"/></h3></xsl:if>
    <xsl:apply-templates select="$about" mode="text"/>
    <xsl:if test="$rows > 0">
      <p class="help"><xsl:value-of select="j:count($s/science/row, $s/science/rows, number($rows), $lang)"/></p>
    </xsl:if>
    <xsl:if test="$columns">
      <details>
        <xsl:if test="last() &lt; 4 and not($columns[21])"><xsl:attribute name="open">open</xsl:attribute></xsl:if>
        <summary><xsl:value-of select="j:count($s/science/column, $s/science/columns, count($columns), $lang)"/></summary>
        <div class="scroll" tabindex="0">
          <table>
            <thead>
              <tr>
                <th scope="col"><xsl:value-of select="$s/science/name"/></th>
                <th scope="col"><xsl:value-of select="$s/science/meaning"/></th>
                <th scope="col"><xsl:value-of select="$s/science/unit"/></th>
              </tr>
            </thead>
            <tbody><xsl:apply-templates select="$columns" mode="column"/></tbody>
          </table>
        </div>
      </details>
    </xsl:if>
  </xsl:template>

  <xsl:template name="column">
    <xsl:param name="name"/>
    <xsl:param name="meaning"/>
    <xsl:param name="unit"/>
    <tr>
      <th scope="row" class="mono"><xsl:value-of select="$name"/></th>
      <td><xsl:value-of select="$meaning"/></td>
      <td><xsl:value-of select="$unit"/></td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
