<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.forward">
    <service name="xml.forward" writes="true">
      <class name=".Forward"/>
    </service>
  </services>

  <profile name="Administrator">
    <allow service="xml.forward"/>
  </profile>
</geonet>
