<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.metadata.history">
    <service name="xml.metadata.history">
      <class name=".List"/>
    </service>
    <service name="xml.metadata.history.get">
      <class name=".Get"/>
    </service>
    <service name="xml.metadata.history.compare">
      <class name=".Compare"/>
    </service>
    <service name="xml.metadata.history.restore" writes="true">
      <class name=".Restore"/>
    </service>
    <service name="xml.metadata.deleted">
      <class name=".ListDeleted"/>
    </service>
    <service name="xml.metadata.deleted.restore" writes="true">
      <class name=".RestoreDeleted"/>
    </service>
  </services>

  <profile name="Editor">
    <allow service="xml.metadata.history"/>
    <allow service="xml.metadata.history.get"/>
    <allow service="xml.metadata.history.compare"/>
    <allow service="xml.metadata.history.restore"/>
    <allow service="xml.metadata.deleted"/>
    <allow service="xml.metadata.deleted.restore"/>
  </profile>
</geonet>
