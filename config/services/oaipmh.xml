<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services>
    <service name="oaipmh">
      <class name="services.oaipmh.provider.Provider">
        <param name="pageSize" value="100"/>
      </class>
    </service>
  </services>

  <profile name="Guest">
    <allow service="oaipmh"/>
  </profile>
</geonet>
