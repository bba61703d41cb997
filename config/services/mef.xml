<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.mef">
    <service name="mef.export">
      <class name=".Export"/>
    </service>
    <service name="mef.import" writes="true">
      <class name=".Import"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="mef.export"/>
  </profile>
  <profile name="Administrator">
    <allow service="mef.import"/>
  </profile>
</geonet>
