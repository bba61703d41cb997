<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services>
    <service name="xml.schema.info">
      <class name="services.schema_info.Info"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="xml.schema.info"/>
  </profile>
</geonet>
