<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.metadata.feeds">
    <service name="rss.search">
      <class name=".Search">
        <param name="maxSummaryKeys" value="10"/>
      </class>
      <output sheet="feeds/rss.xsl" contentType="application/rss+xml; charset=UTF-8">
        <xml name="feeds" file="xml/feeds.xml"/>
      </output>
    </service>
    <service name="rss.latest">
      <class name=".Latest">
        <param name="maxItems" value="20"/>
      </class>
      <output sheet="feeds/rss.xsl" contentType="application/rss+xml; charset=UTF-8">
        <xml name="feeds" file="xml/feeds.xml"/>
      </output>
    </service>
    <service name="google.kml">
      <class name=".Layers"/>
      <output sheet="feeds/kml.xsl" contentType="application/vnd.google-earth.kml+xml; charset=UTF-8"/>
    </service>
    <!-- An item's link is the site's address with ?uuid=. -->
    <service name="main.home" match="uuid != ''">
      <output redirect="metadata.show?uuid={uuid}"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="rss.search"/>
    <allow service="rss.latest"/>
    <allow service="google.kml"/>
  </profile>
</geonet>
