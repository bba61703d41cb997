<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.pages">
    <service name="main.home">
      <output sheet="pages/home.xsl"/>
    </service>
    <service name="main.login">
      <output sheet="pages/login.xsl"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="main.home"/>
    <allow service="main.login"/>
  </profile>
</geonet>
