<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.groups">
    <service name="xml.group.list">
      <class name=".List"/>
    </service>
    <service name="group.get">
      <class name=".Get"/>
    </service>
    <service name="group.update" writes="true">
      <class name=".Update"/>
    </service>
    <service name="xml.group.update" writes="true">
      <class name=".Relabel"/>
    </service>
    <service name="group.remove" writes="true">
      <class name=".Remove"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="xml.group.list"/>
  </profile>
  <profile name="Editor">
    <allow service="group.get"/>
  </profile>
  <profile name="Administrator">
    <allow service="group.update"/>
    <allow service="xml.group.update"/>
    <allow service="group.remove"/>
  </profile>
</geonet>
