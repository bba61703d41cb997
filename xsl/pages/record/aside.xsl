<?xml version="1.0" encoding="UTF-8"?>
<!-- The side column of the overview: place and time, related records, and facts about the record itself. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:template name="aside">
    <xsl:if test="box | period | date"><xsl:call-template name="extent"/></xsl:if>
    <xsl:for-each select="thumbnail">
      <xsl:call-template name="thumbnail">
        <xsl:with-param name="alt" select="$s/record/preview"/>
        <xsl:with-param name="class" select="'preview'"/>
      </xsl:call-template>
    </xsl:for-each>
    <xsl:if test="kin">
      <section class="card">
        <h2><xsl:value-of select="$s/record/related"/></h2>
        <xsl:apply-templates select="kin"/>
      </section>
    </xsl:if>
    <xsl:call-template name="about"/>
  </xsl:template>

  <xsl:template name="extent">
    <section class="card">
      <h2><xsl:value-of select="$s/record/extent"/></h2>
      <xsl:for-each select="box">
        <div data-boxes="{@boxes}">
          <xsl:call-template name="map"/>
          <div class="picture" data-no-script=""><xsl:apply-templates select="locator"/></div>
        </div>
      </xsl:for-each>
      <dl class="facts">
        <xsl:for-each select="box">
          <dt><xsl:value-of select="$s/facts/box"/></dt>
          <dd><xsl:value-of select="j:fill($s/record/sides, @west, @south, @east, @north)"/></dd>
        </xsl:for-each>
        <xsl:if test="period"><dt><xsl:value-of select="$s/facts/period"/></dt></xsl:if>
        <xsl:apply-templates select="period[position() &lt;= 12]"/>
        <xsl:if test="period[13]"><dd>…</dd></xsl:if>
        <xsl:for-each select="date">
          <dt><xsl:value-of select="$s/facts/*[name() = current()/@name]"/></dt>
          <dd><xsl:value-of select="j:date(., $lang)"/></dd>
        </xsl:for-each>
      </dl>
    </section>
  </xsl:template>

  <xsl:template match="period">
    <xsl:variable name="begin" select="j:date(@begin, $lang)"/>
    <xsl:variable name="end" select="j:date(@end, $lang)"/>
    <dd>
      <xsl:choose>
        <xsl:when test="$begin = $end"><xsl:value-of select="$begin"/></xsl:when>
        <xsl:when test="not($end)"><xsl:value-of select="j:fill($s/record/since, $begin)"/></xsl:when>
        <xsl:when test="not($begin)"><xsl:value-of select="j:fill($s/record/until, $end)"/></xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="concat($begin, ' – ')"/><span class="nowrap"><xsl:value-of select="$end"/></span>
        </xsl:otherwise>
      </xsl:choose>
    </dd>
  </xsl:template>

  <xsl:template match="kin">
    <h3 class="help"><xsl:value-of select="$s/kin/*[name() = current()/@name]"/></h3>
    <xsl:call-template name="some">
      <xsl:with-param name="items" select="other"/>
      <xsl:with-param name="shown" select="10"/>
      <xsl:with-param name="class" select="'links small'"/>
    </xsl:call-template>
    <xsl:if test="@total">
      <a class="button small" href="{$srv}main.search?{@name}={j:url-quote($info/uuid)}">
        <xsl:value-of select="j:fill($s/record/seeAll, j:number(@total, $lang))"/>
      </a>
    </xsl:if>
  </xsl:template>

  <xsl:template match="other" mode="item">
    <li><a href="{$srv}metadata.show?uuid={j:url-quote(@uuid)}"><xsl:value-of select="."/></a></li>
  </xsl:template>

  <xsl:template name="about">
    <section class="card">
      <h2><xsl:value-of select="$s/record/about"/></h2>
      <dl class="facts">
        <dt><xsl:value-of select="$s/facts/uuid"/></dt>
        <dd><xsl:value-of select="$info/uuid"/></dd>
        <dt><xsl:value-of select="$s/facts/standard"/></dt>
        <dd><xsl:value-of select="standard"/></dd>
        <xsl:for-each select="source">
          <dt><xsl:value-of select="$s/facts/source"/></dt>
          <dd><a href="{$srv}main.search?siteId={j:url-quote(@uuid)}"><xsl:value-of select="."/></a></dd>
        </xsl:for-each>
        <dt><xsl:value-of select="$s/facts/updated"/></dt>
        <dd><xsl:value-of select="j:date(updated, $lang)"/></dd>
        <dt><xsl:value-of select="$s/facts/popularity"/></dt>
        <dd><xsl:value-of select="j:number($info/popularity, $lang)"/></dd>
      </dl>
      <xsl:if test="@votes = 'true'"><xsl:call-template name="rating"/></xsl:if>
      <xsl:if test="$info/rating > 0">
        <p class="help"><xsl:value-of select="j:fill($s/hit/rated, $info/rating)"/></p>
      </xsl:if>
      <xsl:if test="$env/feedback/enable = 'true'">
        <a class="small" rel="nofollow" href="{$srv}main.feedback?{$key}"><xsl:value-of select="$s/record/comment"/></a>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template name="rating">
    <form class="rating" method="post" action="{$srv}metadata.rate">
      <input type="hidden" name="id" value="{$info/id}"/>
      <input type="hidden" name="next" value="metadata.show?{$key}&amp;done=rated"/>
      <span id="rate" class="help"><xsl:value-of select="$s/record/rate"/></span>
      <div role="group" aria-labelledby="rate"><xsl:call-template name="stars"/></div>
    </form>
  </xsl:template>

  <xsl:template name="stars">
    <xsl:param name="n" select="1"/>
    <button name="rating" value="{$n}" aria-label="{j:fill($s/record/give, $n)}" title="{j:fill($s/record/give, $n)}">
      <xsl:if test="$info/rating >= $n"><xsl:attribute name="class">on</xsl:attribute></xsl:if>
      <xsl:call-template name="icon"><xsl:with-param name="name" select="'star'"/></xsl:call-template>
    </button>
    <xsl:if test="5 > $n">
      <xsl:call-template name="stars"><xsl:with-param name="n" select="$n + 1"/></xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
