<?xml version="1.0" encoding="UTF-8"?>
<!-- The main column of the overview. A standard adds to it in the modes abstract, lineage and sections. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:template match="*" mode="sections"/>
  <xsl:template match="*" mode="abstract"><xsl:apply-templates select="$record/abstract/p" mode="prose"/></xsl:template>

  <xsl:template name="overview">
    <section class="card">
      <h2><xsl:value-of select="$s/record/abstract"/></h2>
      <xsl:apply-templates select="$document" mode="abstract"/>
      <xsl:if test="not(abstract/p)"><p class="muted"><xsl:value-of select="$s/record/noAbstract"/></p></xsl:if>
      <xsl:call-template name="some">
        <xsl:with-param name="items" select="keyword"/>
        <xsl:with-param name="shown" select="20"/>
        <xsl:with-param name="class" select="'chips'"/>
      </xsl:call-template>
    </section>
    <xsl:if test="file | link"><xsl:call-template name="access"/></xsl:if>
    <xsl:if test="rights">
      <section class="card">
        <h2><xsl:value-of select="$s/record/rights"/></h2>
        <xsl:call-template name="conditions"/>
      </section>
    </xsl:if>
    <xsl:if test="fact | details/value"><xsl:call-template name="details"/></xsl:if>
    <xsl:apply-templates select="$document" mode="lineage"/>
    <xsl:apply-templates select="$document" mode="sections"/>
    <xsl:if test="contact">
      <section class="card">
        <h2><xsl:value-of select="$s/record/contacts"/></h2>
        <xsl:call-template name="some">
          <xsl:with-param name="items" select="contact"/>
          <xsl:with-param name="shown" select="12"/>
          <xsl:with-param name="class" select="'people'"/>
        </xsl:call-template>
      </section>
    </xsl:if>
  </xsl:template>

  <!-- A list whose tail is folded. Each item is written in the mode item. -->
  <xsl:template name="some">
    <xsl:param name="items"/>
    <xsl:param name="shown"/>
    <xsl:param name="class"/>
    <xsl:if test="$items">
      <ul class="plain {$class}"><xsl:apply-templates select="$items[position() &lt;= $shown]" mode="item"/></ul>
    </xsl:if>
    <xsl:if test="count($items) > $shown">
      <details>
        <summary><xsl:value-of select="j:fill($s/record/more, j:number(count($items) - $shown, $lang))"/></summary>
        <ul class="plain {$class}"><xsl:apply-templates select="$items[position() > $shown]" mode="item"/></ul>
      </details>
    </xsl:if>
  </xsl:template>

  <xsl:template match="keyword" mode="item">
    <li><a rel="nofollow" href="{$srv}main.search?keyword={j:url-quote(.)}"><xsl:value-of select="."/></a></li>
  </xsl:template>

  <xsl:template name="access">
    <section class="card">
      <h2><xsl:value-of select="$s/record/access"/></h2>
      <xsl:call-template name="some">
        <xsl:with-param name="items" select="file | link"/>
        <xsl:with-param name="shown" select="10"/>
        <xsl:with-param name="class" select="'links'"/>
      </xsl:call-template>
      <xsl:if test="file[@access = 'private'][2] and $info/download = 'true'">
        <div class="actions">
          <a class="button small" rel="nofollow" href="{$srv}file.disclaimer?{$key}">
            <xsl:value-of select="$s/record/allFiles"/>
          </a>
        </div>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template match="file" mode="item">
    <xsl:variable name="locked" select="@access = 'private' and $info/download != 'true'"/>
    <xsl:variable name="query" select="concat($key, '&amp;fname=', j:url-quote(@name))"/>
    <li>
      <xsl:call-template name="icon">
        <xsl:with-param name="name">
          <xsl:if test="$locked">lock</xsl:if>
          <xsl:if test="not($locked)">download</xsl:if>
        </xsl:with-param>
      </xsl:call-template>
      <div>
        <xsl:choose>
          <xsl:when test="$locked"><xsl:value-of select="concat(@name, ' ')"/></xsl:when>
          <xsl:when test="@access = 'private'">
            <a rel="nofollow" href="{$srv}file.disclaimer?{$query}"><xsl:value-of select="@name"/></a>
          </xsl:when>
          <xsl:otherwise><a href="{$srv}resources.get?{$query}"><xsl:value-of select="@name"/></a></xsl:otherwise>
        </xsl:choose>
        <span class="badge"><xsl:value-of select="j:size(@size, $lang)"/></span>
        <xsl:if test="text()"><div class="help"><xsl:value-of select="."/></div></xsl:if>
        <xsl:if test="$locked"><div class="help"><xsl:value-of select="$s/record/locked"/></div></xsl:if>
      </div>
    </li>
  </xsl:template>

  <xsl:template match="link" mode="item">
    <xsl:variable name="label" select="(name[text()] | description[text()][string-length() &lt; 120])[1]"/>
    <li>
      <xsl:call-template name="icon">
        <xsl:with-param name="name">
          <xsl:choose>
            <xsl:when test="@download = 'true'">download</xsl:when>
            <xsl:when test="starts-with(protocol, 'OGC') or starts-with(protocol, 'ESRI')">map</xsl:when>
            <xsl:otherwise>link</xsl:otherwise>
          </xsl:choose>
        </xsl:with-param>
      </xsl:call-template>
      <div>
        <xsl:call-template name="link">
          <xsl:with-param name="url" select="@url"/>
          <xsl:with-param name="label" select="$label | @url[not($label)]"/>
        </xsl:call-template>
        <xsl:text> </xsl:text>
        <xsl:for-each select="protocol[text()][not(starts-with(., 'WWW:') or starts-with(., 'http'))]">
          <span class="badge"><xsl:value-of select="substring(substring-before(concat(., '-1.'), '-1.'), 1, 30)"/></span>
        </xsl:for-each>
        <xsl:for-each select="description[text()][not(. = $label)]">
          <div class="small"><xsl:value-of select="."/></div>
        </xsl:for-each>
        <xsl:if test="$label and $label != @url"><div class="help address"><xsl:value-of select="@url"/></div></xsl:if>
      </div>
    </li>
  </xsl:template>

  <xsl:template name="details">
    <section class="card">
      <h2><xsl:value-of select="$s/record/details"/></h2>
      <dl class="facts">
        <xsl:for-each select="fact">
          <xsl:if test="not(@name = preceding-sibling::fact[1]/@name)">
            <dt><xsl:value-of select="$s/facts/*[name() = current()/@name]"/></dt>
          </xsl:if>
          <dd>
            <xsl:choose>
              <xsl:when test="@name = 'scale' and . > 0">1:<xsl:value-of select="j:number(., $lang)"/></xsl:when>
              <xsl:otherwise><xsl:apply-templates select="." mode="text"/></xsl:otherwise>
            </xsl:choose>
          </dd>
        </xsl:for-each>
        <xsl:apply-templates select="details/value" mode="outline"/>
      </dl>
    </section>
  </xsl:template>

  <xsl:template match="*" mode="lineage">
    <xsl:if test="$record/lineage/p">
      <section class="card">
        <h2><xsl:value-of select="$s/record/lineage"/></h2>
        <xsl:apply-templates select="$record/lineage/p" mode="prose"/>
      </section>
    </xsl:if>
  </xsl:template>

  <xsl:template match="contact" mode="item">
    <li>
      <xsl:for-each select="(name | organisation)[text()]">
        <xsl:choose>
          <xsl:when test="position() = 1"><strong><xsl:value-of select="."/></strong></xsl:when>
          <xsl:otherwise><span><xsl:value-of select="."/></span></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <span class="muted">
        <xsl:for-each select="role"><xsl:if test="position() > 1">, </xsl:if><xsl:value-of select="."/></xsl:for-each>
      </span>
      <xsl:for-each select="email[text()]">
        <span>
          <xsl:call-template name="link">
            <xsl:with-param name="url" select="concat('mailto:', self::*[contains(., '@')][translate(., '? ', '') = .])"/>
            <xsl:with-param name="label" select="."/>
          </xsl:call-template>
        </span>
      </xsl:for-each>
    </li>
  </xsl:template>
</xsl:stylesheet>
