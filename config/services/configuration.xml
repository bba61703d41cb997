<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.configuration">
    <service name="xml.config.get">
      <class name=".Get"/>
    </service>
    <service name="xml.config.update" writes="true">
      <class name=".Update"/>
    </service>
    <service name="xml.config.set" writes="true">
      <class name=".Update"/>
    </service>
  </services>

  <profile name="Administrator">
    <allow service="xml.config.get"/>
    <allow service="xml.config.update"/>
    <allow service="xml.config.set"/>
  </profile>
</geonet>
