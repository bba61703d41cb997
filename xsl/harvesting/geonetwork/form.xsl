<?xml version="1.0" encoding="UTF-8"?>
<!-- The form of a GeoNetwork site. Its host, port and servlet stand side by side. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../form.xsl"/>

  <xsl:template match="param[@name = 'site/port' or @name = 'site/servlet']"/>
  <xsl:template match="param[@name = 'site/host']">
    <div class="pair">
      <xsl:for-each select=". | ../param[@name = 'site/port' or @name = 'site/servlet']">
        <xsl:call-template name="option"/>
      </xsl:for-each>
    </div>
  </xsl:template>
</xsl:stylesheet>
