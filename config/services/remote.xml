<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.remote">
    <service name="xml.repository.list">
      <class name=".repositories.List"/>
    </service>
    <service name="xml.repository.update" writes="true">
      <class name=".repositories.Update"/>
    </service>
    <service name="xml.repository.remove" writes="true">
      <class name=".repositories.Remove"/>
    </service>
  </services>

  <profile name="Administrator">
    <allow service="xml.repository.list"/>
    <allow service="xml.repository.update"/>
    <allow service="xml.repository.remove"/>
  </profile>
</geonet>
