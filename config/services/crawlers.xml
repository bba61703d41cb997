<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.crawlers">
    <service name="opensearch">
      <class name=".OpenSearch"/>
    </service>
    <service name="sitemap">
      <class name=".Sitemap">
        <param name="size" value="50000"/>
      </class>
    </service>
    <service name="robots">
      <class name=".Robots"/>
    </service>
  </services>

  <routes>
    <route path="/opensearch.xml" service="opensearch"/>
    <route path="/sitemap.xml" service="sitemap"/>
    <route path="/sitemap-{part}.xml" service="sitemap"/>
    <route path="/robots.txt" service="robots"/>
  </routes>

  <profile name="Guest">
    <allow service="opensearch"/>
    <allow service="sitemap"/>
    <allow service="robots"/>
  </profile>
</geonet>
