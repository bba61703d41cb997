<?xml version="1.0" encoding="UTF-8"?>
<!-- The list editor of "jeeves harvest-list edit", which has no catalogue around it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:j="urn:jeeves:xslt"
                exclude-result-prefixes="j">
  <xsl:import href="table.xsl"/>
  <xsl:output method="html" encoding="UTF-8" indent="no" doctype-system="about:legacy-compat"/>
  <xsl:variable name="t" select="/root/gui/strings/harvestlist"/>

  <xsl:template match="/">
    <html lang="{root/gui/language}">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title><xsl:value-of select="$t/editor/title"/></title>
        <link rel="icon" href="data:,"/>
        <link rel="stylesheet" href="harvestlist.css"/>
        <link rel="stylesheet" href="site.css"/>
        <script src="harvestlist-editor.js" type="module"/>
      </head>
      <body data-services="./">
        <main><div class="page wide"><xsl:apply-templates select="root/editor"/></div></main>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
