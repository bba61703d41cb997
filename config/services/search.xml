<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.metadata">
    <service name="xml.search">
      <class name=".search.Search">
        <param name="maxSummaryKeys" value="10"/>
      </class>
    </service>
    <service name="xml.search.suggest">
      <class name=".search.Suggest"/>
    </service>
    <service name="xml.metadata.get">
      <class name=".get.Get"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="xml.search"/>
    <allow service="xml.search.suggest"/>
    <allow service="xml.metadata.get"/>
  </profile>
</geonet>
