<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.general">
    <service name="xml.info">
      <class name=".Info"/>
    </service>
    <service name="xml.messages">
      <class name=".Messages"/>
    </service>
    <service name="source.logo" cache="yes">
      <class name=".Logo"/>
    </service>
    <service name="static.get" cache="yes">
      <class name=".Static"/>
    </service>
  </services>

  <routes>
    <route path="/images/logos/{path:uuid}.gif" service="source.logo"/>
    <route path="/static/{path:name}" service="static.get"/>
  </routes>

  <profile name="Guest">
    <allow service="xml.info"/>
    <allow service="source.logo"/>
    <allow service="static.get"/>
  </profile>

  <profile name="Editor">
    <allow service="xml.messages"/>
  </profile>
</geonet>
