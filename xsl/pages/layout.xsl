<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of every page. A page imports it and overrides title, head, banner and content; see docs/pages.md. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <!-- forms.xsl imports it too, but a site may have its own copy of that. -->
  <xsl:import href="faults.xsl"/>
  <xsl:import href="forms.xsl"/>
  <xsl:import href="parts.xsl"/>
  <xsl:output method="html" encoding="UTF-8" indent="no" doctype-system="about:legacy-compat"/>

  <xsl:variable name="s" select="/root/gui/strings"/>
  <xsl:variable name="env" select="/root/gui/env"/>
  <xsl:variable name="session" select="/root/gui/session"/>
  <xsl:variable name="request" select="/root/request"/>
  <xsl:variable name="error" select="(/root/error | /root/response/error)[@id][1]"/>
  <xsl:variable name="lang" select="string(/root/gui/language)"/>
  <xsl:variable name="base" select="string(/root/gui/url)"/>
  <xsl:variable name="srv" select="concat(/root/gui/locService, '/')"/>
  <xsl:variable name="static" select="concat($base, '/static/')"/>
  <xsl:variable name="isUser" select="$session/profile/@rank >= 1"/>
  <xsl:variable name="isEditor" select="$session/profile/@rank >= 2"/>
  <xsl:variable name="isUserAdmin" select="$session/profile/@rank >= 4"/>
  <xsl:variable name="isAdministrator" select="$session/profile/@rank >= 5"/>

  <!-- For a page to override. -->
  <xsl:variable name="section" select="''"/>
  <xsl:variable name="width" select="'wide'"/>
  <xsl:template name="title"/>
  <xsl:template name="head"/>
  <xsl:template name="banner"/>
  <xsl:template name="content"/>
  <xsl:template name="credits"/>

  <xsl:template match="/">
    <xsl:variable name="title"><xsl:call-template name="title"/></xsl:variable>
    <xsl:variable name="logo" select="concat($base, $env/logo)"/>
    <html lang="{$lang}">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title>
          <xsl:if test="string($title)"><xsl:value-of select="concat($title, ' · ')"/></xsl:if>
          <xsl:value-of select="$env/site/name"/>
        </title>
        <link rel="icon" href="{$logo}"/>
        <link rel="search" type="application/opensearchdescription+xml" title="{$env/site/name}"
              href="{$base}/opensearch.xml"/>
        <xsl:call-template name="head"/>
        <link rel="stylesheet" href="{$static}site.css?v={$env/release}"/>
        <xsl:call-template name="script"><xsl:with-param name="name" select="'site.js'"/></xsl:call-template>
      </head>
      <body data-services="{$srv}" data-static="{$static}">
        <a class="skip" href="#content"><xsl:value-of select="$s/nav/skip"/></a>
        <header class="masthead">
          <div class="wide">
            <a class="brand" href="{$srv}main.home">
              <img src="{$logo}" alt="" height="32"/>
              <span><xsl:value-of select="$env/site/name"/></span>
            </a>
            <xsl:call-template name="navigation"/>
            <xsl:call-template name="visitor"/>
          </div>
        </header>
        <main id="content">
          <xsl:call-template name="banner"/>
          <div class="page {$width}">
            <xsl:call-template name="messages"/>
            <xsl:call-template name="content"/>
          </div>
        </main>
        <xsl:call-template name="footer"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template name="navigation">
    <nav aria-label="{$s/nav/main}">
      <xsl:call-template name="tab">
        <xsl:with-param name="service" select="'main.search'"/>
        <xsl:with-param name="label" select="$s/nav/search"/>
        <xsl:with-param name="current" select="$section = 'search'"/>
      </xsl:call-template>
      <xsl:if test="$isEditor">
        <xsl:call-template name="tab">
          <xsl:with-param name="service" select="'editor.home'"/>
          <xsl:with-param name="label" select="$s/nav/editor"/>
          <xsl:with-param name="current" select="$section = 'editor'"/>
        </xsl:call-template>
        <xsl:call-template name="tab">
          <xsl:with-param name="service" select="'harvestlist.site'"/>
          <xsl:with-param name="label" select="$s/nav/harvestlist"/>
          <xsl:with-param name="current" select="$section = 'harvestlist'"/>
        </xsl:call-template>
      </xsl:if>
      <xsl:if test="$isUserAdmin">
        <xsl:call-template name="tab">
          <xsl:with-param name="service" select="'admin.home'"/>
          <xsl:with-param name="label" select="$s/nav/admin"/>
          <xsl:with-param name="current" select="$section = 'admin'"/>
        </xsl:call-template>
      </xsl:if>
      <xsl:if test="$isUser">
        <xsl:call-template name="tab">
          <xsl:with-param name="service" select="'user.account'"/>
          <xsl:with-param name="label" select="$s/nav/account"/>
          <xsl:with-param name="current" select="$section = 'account'"/>
        </xsl:call-template>
      </xsl:if>
    </nav>
  </xsl:template>

  <xsl:template name="visitor">
    <div class="visitor">
      <details class="menu">
        <summary>
          <xsl:call-template name="icon"><xsl:with-param name="name" select="'globe'"/></xsl:call-template>
          <span class="unseen"><xsl:value-of select="concat($s/nav/language, ' ')"/></span>
          <span class="code"><xsl:value-of select="$lang"/></span>
        </summary>
        <div>
          <xsl:for-each select="$env/languages/language">
            <a href="{/root/gui/service}/{@code}/{$session/here}" lang="{@code}" hreflang="{@code}">
              <xsl:if test="@code = $lang"><xsl:attribute name="aria-current">true</xsl:attribute></xsl:if>
              <xsl:value-of select="."/>
            </a>
          </xsl:for-each>
        </div>
      </details>
      <xsl:choose>
        <xsl:when test="$isUser">
          <form method="post" action="{$srv}user.logout">
            <button class="small" title="{$session/username}"><xsl:value-of select="$s/nav/logOut"/></button>
          </form>
        </xsl:when>
        <xsl:when test="$section != 'login'">
          <a class="button small" rel="nofollow" href="{$srv}main.login?next={j:url-quote($session/here)}">
            <xsl:value-of select="$s/nav/logIn"/>
          </a>
        </xsl:when>
      </xsl:choose>
    </div>
  </xsl:template>

  <!-- The address names a message by its key, so it cannot put words of its own on the page. -->
  <xsl:template name="messages">
    <xsl:variable name="done" select="$s/done/*[name() = $request/done]"/>
    <div id="messages" aria-live="polite">
      <xsl:if test="$done and not($error)">
        <p class="notice success" role="status">
          <xsl:value-of select="j:fill($done, j:number($request/n[. >= 0], $lang))"/>
        </p>
      </xsl:if>
      <xsl:if test="$error">
        <div class="notice error" role="alert">
          <strong><xsl:call-template name="error-summary"/></strong>
          <xsl:call-template name="error-detail">
            <xsl:with-param name="content">
              <xsl:if test="$refused"><xsl:call-template name="content"/></xsl:if>
            </xsl:with-param>
          </xsl:call-template>
        </div>
      </xsl:if>
    </div>
  </xsl:template>

  <xsl:template name="footer">
    <footer class="colophon">
      <div class="wide">
        <p>
          <strong><xsl:value-of select="$env/site/name"/></strong>
          <xsl:for-each select="$env/site/organization[text()]"><br/><xsl:value-of select="."/></xsl:for-each>
          <xsl:if test="not(contains($s/nav/product, $env/site/name))">
            <br/><xsl:value-of select="$s/nav/product"/>
          </xsl:if>
          <xsl:call-template name="credits"/>
        </p>
        <nav aria-label="{$s/nav/footer}">
          <xsl:if test="$env/feedback/enable = 'true'">
            <a href="{$srv}main.feedback"><xsl:value-of select="$s/nav/feedback"/></a>
          </xsl:if>
          <a href="{$srv}rss.latest"><xsl:value-of select="$s/nav/feed"/></a>
          <xsl:if test="$env/csw/enable = 'true'">
            <a href="{$srv}csw?service=CSW&amp;request=GetCapabilities"><xsl:value-of select="$s/nav/csw"/></a>
          </xsl:if>
        </nav>
      </div>
    </footer>
  </xsl:template>
</xsl:stylesheet>
