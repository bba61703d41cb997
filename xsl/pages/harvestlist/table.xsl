<?xml version="1.0" encoding="UTF-8"?>
<!-- The list editor, for the catalogue's page and the standalone one. harvestlist-editor.js drives it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">

  <xsl:template match="editor">
    <xsl:variable name="words" select="$t/editor"/>
    <h1><xsl:value-of select="$words/title"/></h1>
    <p class="muted"><xsl:value-of select="$words/about"/></p>
    <noscript><p class="notice warning"><xsl:value-of select="$words/needsScript"/></p></noscript>
    <div id="list-editor" data-file="{@file}" data-exists="{@exists}">
      <div class="file-bar">
        <div class="field">
          <label for="list-file"><xsl:value-of select="$words/file"/></label>
          <input id="list-file" value="{concat(@file, substring('harvestList.xml', 1 div not(@file)))}"
                 autocomplete="off" spellcheck="false"/>
        </div>
        <div class="actions">
          <xsl:apply-templates select="$words/new | $words/open | $words/validate" mode="button"/>
          <button type="button" class="primary" data-action="save" aria-keyshortcuts="Control+S Meta+S">
            <xsl:value-of select="$words/save"/>
          </button>
        </div>
        <input id="list-upload" type="file" accept=".xml,application/xml,text/xml" hidden="hidden"/>
      </div>
      <div id="list-verdict" role="status"/>
      <div class="scroll rows">
        <table aria-label="{$words/title}" aria-describedby="list-keys">
          <thead>
            <tr>
              <th scope="col" class="number"><xsl:value-of select="$words/row"/></th>
              <xsl:for-each select="defaults/*">
                <th scope="col" data-field="{name()}" data-default="{.}">
                  <xsl:value-of select="$t/fields/*[name() = name(current())]"/>
                </th>
              </xsl:for-each>
            </tr>
          </thead>
          <tbody/>
        </table>
      </div>
      <div class="actions">
        <xsl:apply-templates select="$words/cut | $words/copy | $words/paste | $words/pasteDefaults" mode="button"/>
      </div>
      <p id="list-keys" class="help"><xsl:value-of select="$words/keys"/></p>
      <div hidden="hidden">
        <xsl:for-each select="$t/says/*"><span data-say="{name()}"><xsl:value-of select="."/></span></xsl:for-each>
      </div>
    </div>
  </xsl:template>

  <xsl:template match="*" mode="button">
    <button type="button" data-action="{name()}"><xsl:value-of select="."/></button>
  </xsl:template>
</xsl:stylesheet>
