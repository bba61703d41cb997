<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.login">
    <service name="xml.user.login" writes="true">
      <class name=".Login"/>
    </service>
    <service name="xml.user.logout" writes="true">
      <class name=".Logout"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="xml.user.login"/>
    <allow service="xml.user.logout"/>
  </profile>
</geonet>
