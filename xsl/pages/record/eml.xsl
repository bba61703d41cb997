<?xml version="1.0" encoding="UTF-8"?>
<!-- What an EML record adds to the overview: places, taxa, methods, the project and the data tables. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:key name="eml-id" match="document//*[@id]" use="@id"/>

  <!-- A translated abstract is the page's own, which has no paragraphs to keep. -->
  <xsl:template match="*[local-name() = 'eml'][*/abstract[*][not(.//value)]]" mode="abstract">
    <xsl:apply-templates select="(*/abstract)[1]" mode="eml"/>
  </xsl:template>

  <xsl:template match="*[local-name() = 'eml']" mode="lineage"/>

  <xsl:template match="*[local-name() = 'eml']" mode="sections">
    <xsl:for-each select="(dataset | citation | software | protocol)[1]">
      <xsl:variable name="coverage" select="coverage | key('eml-id', coverage/references)"/>
      <xsl:call-template name="eml-places">
        <xsl:with-param name="places" select="$coverage/geographicCoverage/geographicDescription[normalize-space()]"/>
      </xsl:call-template>
      <xsl:call-template name="eml-taxa">
        <xsl:with-param name="coverage" select="$coverage/taxonomicCoverage[normalize-space()]"/>
      </xsl:call-template>
      <xsl:if test="*/entityName"><xsl:call-template name="eml-tables"/></xsl:if>
      <xsl:if test="normalize-space(methods) or proceduralStep"><xsl:call-template name="eml-methods"/></xsl:if>
      <xsl:for-each select="project[normalize-space(title)]">
        <section class="card">
          <h2><xsl:value-of select="$s/science/project"/></h2>
          <h3><xsl:value-of select="title/text()"/></h3>
          <xsl:apply-templates select="abstract | funding" mode="eml"/>
        </section>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="eml-places">
    <xsl:param name="places"/>
    <xsl:if test="$places">
      <section class="card">
        <h2><xsl:value-of select="$s/science/places"/></h2>
        <xsl:call-template name="some">
          <xsl:with-param name="items" select="$places"/>
          <xsl:with-param name="shown" select="5"/>
          <xsl:with-param name="class" select="'conditions'"/>
        </xsl:call-template>
      </section>
    </xsl:if>
  </xsl:template>

  <xsl:template match="geographicDescription" mode="item">
    <li><xsl:apply-templates select="." mode="eml"/></li>
  </xsl:template>

  <!-- The tip of each branch of the classification. -->
  <xsl:template name="eml-taxa">
    <xsl:param name="coverage"/>
    <xsl:if test="$coverage">
      <section class="card">
        <h2><xsl:value-of select="$s/science/taxa"/></h2>
        <xsl:apply-templates select="$coverage/generalTaxonomicCoverage" mode="eml"/>
        <xsl:call-template name="some">
          <xsl:with-param name="items" select="$coverage//taxonomicClassification[not(taxonomicClassification)]"/>
          <xsl:with-param name="shown" select="12"/>
          <xsl:with-param name="class" select="'people'"/>
        </xsl:call-template>
      </section>
    </xsl:if>
  </xsl:template>

  <xsl:template match="taxonomicClassification" mode="item">
    <xsl:variable name="genus" select="parent::*[translate(taxonRankName, 'GENUS', 'genus') = 'genus']/taxonRankValue"/>
    <li>
      <em>
        <xsl:if test="$genus and not(contains(taxonRankValue, $genus))"><xsl:value-of select="concat($genus, ' ')"/></xsl:if>
        <xsl:value-of select="taxonRankValue"/>
      </em>
      <span class="muted">
        <xsl:for-each select="(taxonRankName | commonName)[normalize-space()]">
          <xsl:if test="position() > 1"> · </xsl:if>
          <xsl:value-of select="."/>
        </xsl:for-each>
      </span>
    </li>
  </xsl:template>

  <xsl:template name="eml-methods">
    <section class="card">
      <h2><xsl:value-of select="$s/science/methods"/></h2>
      <xsl:call-template name="some">
        <xsl:with-param name="items" select="methods/methodStep | proceduralStep"/>
        <xsl:with-param name="shown" select="3"/>
        <xsl:with-param name="class" select="'conditions'"/>
      </xsl:call-template>
      <xsl:if test="methods/sampling">
        <h3><xsl:value-of select="$s/science/sampling"/></h3>
        <xsl:apply-templates select="methods/sampling/studyExtent/description | methods/sampling/samplingDescription"
                             mode="eml"/>
      </xsl:if>
      <xsl:if test="methods/qualityControl">
        <h3><xsl:value-of select="$s/science/quality"/></h3>
        <xsl:apply-templates select="methods/qualityControl/description" mode="eml"/>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template match="methodStep | proceduralStep" mode="item">
    <li><xsl:apply-templates select="description | instrumentation" mode="eml"/></li>
  </xsl:template>

  <xsl:template name="eml-tables">
    <section class="card">
      <h2><xsl:value-of select="$s/science/tables"/></h2>
      <xsl:for-each select="*[entityName]">
        <xsl:call-template name="table">
          <xsl:with-param name="name" select="entityName"/>
          <xsl:with-param name="about" select="entityDescription[. != ../entityName]"/>
          <xsl:with-param name="rows" select="numberOfRecords"/>
          <xsl:with-param name="columns" select="(attributeList | key('eml-id', attributeList/references))/attribute"/>
        </xsl:call-template>
      </xsl:for-each>
    </section>
  </xsl:template>

  <xsl:template match="attribute" mode="column">
    <xsl:variable name="column" select="self::*[not(references)] | key('eml-id', references)"/>
    <xsl:call-template name="column">
      <xsl:with-param name="name" select="$column/attributeName"/>
      <xsl:with-param name="meaning" select="$column/attributeDefinition"/>
      <xsl:with-param name="unit"
                      select="($column/storageType | $column/measurementScale/*/unit
                               | $column/measurementScale/*/formatString)[last()]"/>
    </xsl:call-template>
  </xsl:template>

  <!-- EML's text: plain, or sections, paragraphs and lists. -->
  <xsl:template match="*" mode="eml"><xsl:apply-templates select="." mode="text"/></xsl:template>

  <xsl:template match="*[section | para | markdown | itemizedlist | orderedlist]" mode="eml" priority="1">
    <xsl:apply-templates select="*[not(self::value)] | text()[normalize-space()]" mode="eml"/>
  </xsl:template>

  <xsl:template match="text()" mode="eml"><xsl:apply-templates select="j:prose(.)/p" mode="prose"/></xsl:template>
  <xsl:template match="section/title" mode="eml"><h3><xsl:value-of select="."/></h3></xsl:template>

  <xsl:template match="itemizedlist | orderedlist" mode="eml" priority="2">
    <xsl:element name="{substring('ulol', 1 + 2 * boolean(self::orderedlist), 2)}">
      <xsl:for-each select="listitem"><li><xsl:apply-templates select="." mode="eml"/></li></xsl:for-each>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
