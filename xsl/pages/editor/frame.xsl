<?xml version="1.0" encoding="UTF-8"?>
<!-- What the editors' pages share: their headings and tabs, and lists of records. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="../layout.xsl"/>
  <xsl:variable name="section" select="'editor'"/>
  <xsl:variable name="reply" select="/root/response"/>
  <xsl:variable name="record" select="$reply/record[1]"/>
  <!-- The page's own service, also when its form has failed, and the service that its form posts to. -->
  <xsl:variable name="self" select="substring-before(concat(/root/gui/reqService, '.submit'), '.submit')"/>
  <xsl:variable name="submit" select="concat($srv, $self, '.submit')"/>

  <xsl:template name="head">
    <xsl:call-template name="script"><xsl:with-param name="name" select="'editor.js'"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="title">
    <xsl:value-of select="$s/tab/*[name() = substring-after($self, '.')]"/>
    <xsl:if test="$record and not($reply/selected)">
      <xsl:text> · </xsl:text>
      <xsl:apply-templates select="$record" mode="title"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="record" mode="title">
    <xsl:value-of select="substring(title, 1, 300)"/>
    <xsl:if test="not(string(title))"><xsl:value-of select="$s/list/untitled"/></xsl:if>
  </xsl:template>

  <xsl:template name="own-tab">
    <xsl:param name="name"/>
    <xsl:param name="query" select="''"/>
    <a href="{$srv}editor.{$name}{$query}">
      <xsl:if test="$self = concat('editor.', $name)"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
      <xsl:value-of select="$s/tab/*[name() = $name]"/>
      <xsl:if test="$name = 'selection' and $reply/selected > 0">
        <span class="badge info"><xsl:value-of select="j:number($reply/selected, $lang)"/></span>
      </xsl:if>
    </a>
  </xsl:template>

  <xsl:template name="desk-head">
    <h1><xsl:value-of select="$s/nav/editor"/></h1>
    <nav class="tabs folding" aria-label="{$s/nav/editor}">
      <xsl:call-template name="own-tab"><xsl:with-param name="name" select="'home'"/></xsl:call-template>
      <xsl:call-template name="own-tab"><xsl:with-param name="name" select="'create'"/></xsl:call-template>
      <xsl:call-template name="own-tab"><xsl:with-param name="name" select="'import'"/></xsl:call-template>
      <xsl:call-template name="own-tab"><xsl:with-param name="name" select="'selection'"/></xsl:call-template>
      <xsl:call-template name="own-tab"><xsl:with-param name="name" select="'deleted'"/></xsl:call-template>
    </nav>
  </xsl:template>

  <xsl:template name="record-head">
    <xsl:variable name="query" select="concat('?id=', $record/@id)"/>
    <header class="heading edited">
      <div>
        <p class="row">
          <span class="badge"><xsl:value-of select="$record/@standard"/></span>
          <xsl:apply-templates select="$record" mode="state"/>
        </p>
        <h1 dir="auto"><xsl:apply-templates select="$record" mode="title"/></h1>
      </div>
      <xsl:if test="not($record/@deleted)"><xsl:call-template name="record-actions"/></xsl:if>
    </header>
    <nav class="tabs folding" aria-label="{$s/form/edit}">
      <xsl:for-each select="$s/tab/form | $s/tab/xml | $s/tab/files | $s/tab/privileges | $s/tab/history">
        <xsl:if test="self::history or $record/@harvested = 'false' or (self::privileges and $record/@harvested)">
          <xsl:call-template name="own-tab">
            <xsl:with-param name="name" select="name()"/>
            <xsl:with-param name="query" select="$query"/>
          </xsl:call-template>
        </xsl:if>
      </xsl:for-each>
    </nav>
    <xsl:if test="$record/@harvested = 'true'"><p class="notice info"><xsl:value-of select="$s/head/harvested"/></p></xsl:if>
    <div id="lapsed" class="dialog" popover="auto" role="alertdialog" aria-labelledby="lapsed-text">
      <p id="lapsed-text"><xsl:value-of select="$s/head/lapsed"/></p>
      <div class="actions">
        <button type="button" popovertarget="lapsed" autofocus="autofocus"><xsl:value-of select="$s/form/close"/></button>
        <a class="button primary" href="{$srv}main.login" target="_blank"><xsl:value-of select="$s/nav/logIn"/></a>
      </div>
    </div>
  </xsl:template>

  <xsl:template name="record-actions">
    <div class="actions">
      <a class="button small" href="{$srv}metadata.show?id={$record/@id}"><xsl:value-of select="$s/head/view"/></a>
      <xsl:if test="$record/@kind != 's'">
        <form method="post" action="{$srv}editor.create.submit">
          <button class="small" name="template" value="{$record/@id}"><xsl:value-of select="$s/head/copy"/></button>
        </form>
      </xsl:if>
      <form method="post" action="{$srv}editor.home.submit">
        <input type="hidden" name="id" value="{$record/@id}"/>
        <xsl:call-template name="confirm">
          <xsl:with-param name="id" select="'delete-record'"/>
          <xsl:with-param name="question" select="$s/head/askDelete"/>
          <xsl:with-param name="label" select="$s/head/delete"/>
          <xsl:with-param name="name" select="'do'"/>
          <xsl:with-param name="value" select="'delete'"/>
          <xsl:with-param name="class" select="'small danger'"/>
        </xsl:call-template>
      </form>
    </div>
  </xsl:template>

  <xsl:template match="record" mode="state">
    <xsl:choose>
      <xsl:when test="@deleted"><span class="badge error"><xsl:value-of select="$s/list/deleted"/></span></xsl:when>
      <xsl:when test="@kind != 'n'"><span class="badge info"><xsl:value-of select="$s/list/template"/></span></xsl:when>
      <xsl:when test="@public = 'true'"><span class="badge success"><xsl:value-of select="$s/list/public"/></span></xsl:when>
      <xsl:otherwise><span class="badge warning"><xsl:value-of select="$s/list/private"/></span></xsl:otherwise>
    </xsl:choose>
    <xsl:if test="@harvested = 'true'"><span class="badge"><xsl:value-of select="$s/list/harvested"/></span></xsl:if>
  </xsl:template>

  <!-- A record's title, leading to where the viewer can do most with it. -->
  <xsl:template match="record" mode="link">
    <xsl:variable name="service">
      <xsl:choose>
        <xsl:when test="@deleted">editor.history</xsl:when>
        <xsl:when test="@editable = 'false'">metadata.show</xsl:when>
        <xsl:when test="@harvested = 'true'">editor.privileges</xsl:when>
        <xsl:otherwise>editor.form</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <a id="title-{generate-id()}" href="{$srv}{$service}?id={@id}" dir="auto">
      <xsl:apply-templates select="." mode="title"/>
    </a>
  </xsl:template>

  <xsl:template match="record" mode="summary">
    <div>
      <xsl:apply-templates select="." mode="link"/>
      <div class="byline">
        <xsl:apply-templates select="." mode="state"/>
        <span><xsl:value-of select="@standard"/></span>
        <span><xsl:value-of select="j:moment(@changed | @deleted, $lang)"/></span>
        <xsl:for-each select="@by[string()]"><span><xsl:value-of select="j:fill($s/list/by, .)"/></span></xsl:for-each>
      </div>
    </div>
  </xsl:template>

  <xsl:template name="pages">
    <xsl:param name="query" select="''"/>
    <xsl:call-template name="paging">
      <xsl:with-param name="href" select="concat($srv, $self, '?', $query, 'page=')"/>
      <xsl:with-param name="page" select="$reply/paging/@page"/>
      <xsl:with-param name="pages" select="$reply/paging/@pages"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="owner-group">
    <xsl:if test="$reply/group">
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'group'"/>
        <xsl:with-param name="type" select="'select'"/>
        <xsl:with-param name="label" select="$s/create/group"/>
        <xsl:with-param name="help" select="$s/create/groupHelp"/>
        <xsl:with-param name="value" select="$request/group"/>
        <xsl:with-param name="options" select="$reply/group"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- static/editor.js sends the form when files are dropped here. -->
  <xsl:template name="dropzone">
    <xsl:param name="help"/>
    <div class="dropzone">
      <p class="drop-here" data-needs-script="" hidden="hidden">
        <xsl:call-template name="icon"><xsl:with-param name="name" select="'upload'"/></xsl:call-template>
        <xsl:value-of select="$s/files/drop"/>
      </p>
      <p class="help"><xsl:value-of select="$help"/></p>
      <input type="file" name="file" multiple="multiple" required="required" aria-label="{$s/files/choose}"/>
      <progress hidden="hidden" aria-label="{$s/files/sending}"/>
    </div>
  </xsl:template>
</xsl:stylesheet>
