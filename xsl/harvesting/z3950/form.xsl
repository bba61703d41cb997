<?xml version="1.0" encoding="UTF-8"?>
<!-- The form of a Z39.50 server. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../form.xsl"/>
</xsl:stylesheet>
