<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services>
    <service name="ogcapi">
      <class name="services.ogcapi.api.Api"/>
      <output sheet="pages/api.xsl"><xml name="strings" file="xml/api.xml"/></output>
    </service>
  </services>

  <routes>
    <route path="/api" service="ogcapi"/>
    <route path="/api/{path:resource}" service="ogcapi"/>
  </routes>

  <profile name="Guest">
    <allow service="ogcapi"/>
  </profile>
</geonet>
