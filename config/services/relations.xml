<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.relations">
    <service name="xml.relation.get">
      <class name=".Get"/>
    </service>
    <service name="xml.relation.insert" writes="true">
      <class name=".Insert"/>
    </service>
    <service name="xml.relation.delete" writes="true">
      <class name=".Delete"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="xml.relation.get"/>
  </profile>
  <profile name="Editor">
    <allow service="xml.relation.insert"/>
    <allow service="xml.relation.delete"/>
  </profile>
</geonet>
