<?xml version="1.0" encoding="UTF-8"?>
<!-- A record's files and its thumbnail. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="frame.xsl"/>

  <xsl:template name="content">
    <xsl:call-template name="record-head"/>
    <div class="split">
      <div>
        <xsl:if test="$reply/file"><ul id="files" class="entries"><xsl:apply-templates select="$reply/file"/></ul></xsl:if>
        <xsl:call-template name="upload"/>
      </div>
      <xsl:call-template name="thumbnail"/>
    </div>
  </xsl:template>

  <xsl:template match="file">
    <li>
      <xsl:call-template name="icon"><xsl:with-param name="name" select="'file'"/></xsl:call-template>
      <div>
        <a>
          <xsl:if test="@offered = 'true'">
            <xsl:attribute name="href">
              <xsl:value-of select="concat($srv, 'resources.get?id=', $record/@id, '&amp;access=', @access,
                                           '&amp;fname=', j:url-quote(@name))"/>
            </xsl:attribute>
          </xsl:if>
          <xsl:value-of select="@name"/>
        </a>
        <div class="byline">
          <span class="badge"><xsl:value-of select="$s/access/*[name() = current()/@access]"/></span>
          <span><xsl:value-of select="j:size(@size, $lang)"/></span>
          <span><xsl:value-of select="j:moment(@changed, $lang)"/></span>
        </div>
      </div>
      <form method="post" action="{$submit}?id={$record/@id}&amp;do=remove">
        <input type="hidden" name="fname" value="{@name}"/>
        <input type="hidden" name="access" value="{@access}"/>
        <xsl:call-template name="confirm">
          <xsl:with-param name="question" select="j:fill($s/files/askRemove, @name)"/>
          <xsl:with-param name="class" select="'small danger'"/>
        </xsl:call-template>
      </form>
    </li>
  </xsl:template>

  <xsl:template name="upload">
    <form class="card" method="post" action="{$submit}?id={$record/@id}&amp;do=upload" enctype="multipart/form-data">
      <h2><xsl:value-of select="$s/files/add"/></h2>
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'access'"/>
        <xsl:with-param name="type" select="'select'"/>
        <xsl:with-param name="label" select="$s/files/access"/>
        <xsl:with-param name="options" select="$s/access/*"/>
      </xsl:call-template>
      <xsl:if test="$reply/@links = 'true'">
        <xsl:call-template name="checkbox">
          <xsl:with-param name="name" select="'link'"/>
          <xsl:with-param name="label" select="$s/files/link"/>
          <xsl:with-param name="checked" select="true()"/>
        </xsl:call-template>
      </xsl:if>
      <xsl:if test="$reply/file">
        <xsl:call-template name="checkbox">
          <xsl:with-param name="name" select="'overwrite'"/>
          <xsl:with-param name="label" select="$s/files/overwrite"/>
        </xsl:call-template>
      </xsl:if>
      <xsl:call-template name="dropzone"><xsl:with-param name="help" select="$s/files/about"/></xsl:call-template>
      <div class="actions"><button class="primary"><xsl:value-of select="$s/files/upload"/></button></div>
    </form>
  </xsl:template>

  <xsl:template name="thumbnail">
    <xsl:variable name="picture"
                  select="($reply/thumbnail/@file | $reply/file[@access = 'public']/@name[starts-with(., 'large_thumbnail.')])[last()]"/>
    <section id="thumbnail" class="card">
      <h2><xsl:value-of select="$s/files/thumbnail"/></h2>
      <xsl:choose>
        <xsl:when test="$picture">
          <p>
            <img class="preview" alt="{$s/files/thumbnail}"
                 src="{$srv}resources.get?id={$record/@id}&amp;fname={j:url-quote($picture)}&amp;v={$record/@version}"/>
          </p>
        </xsl:when>
        <xsl:when test="$reply/@illustrated = 'true'"><p class="muted"><xsl:value-of select="$s/files/remote"/></p></xsl:when>
      </xsl:choose>
      <form method="post" action="{$submit}" enctype="multipart/form-data">
        <input type="hidden" name="id" value="{$record/@id}"/>
        <xsl:call-template name="field">
          <xsl:with-param name="name" select="'image'"/>
          <xsl:with-param name="type" select="'file'"/>
          <xsl:with-param name="label" select="$s/files/image"/>
          <xsl:with-param name="help" select="$s/files/imageHelp"/>
          <xsl:with-param name="required" select="true()"/>
        </xsl:call-template>
        <div class="actions">
          <button name="do" value="set-thumbnail"><xsl:value-of select="$s/files/setThumbnail"/></button>
          <xsl:if test="$picture or $reply/@illustrated = 'true'">
            <xsl:call-template name="confirm">
              <xsl:with-param name="id" select="'unset-thumbnail'"/>
              <xsl:with-param name="question" select="$s/files/askUnset"/>
              <xsl:with-param name="name" select="'do'"/>
              <xsl:with-param name="value" select="'unset-thumbnail'"/>
            </xsl:call-template>
          </xsl:if>
        </div>
      </form>
    </section>
  </xsl:template>
</xsl:stylesheet>
