<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.operations">
    <service name="site.ready">
      <class name=".Ready"/>
    </service>
    <service name="site.metrics">
      <class name=".Metrics"/>
    </service>
  </services>

  <routes>
    <route path="/ready" service="site.ready"/>
    <route path="/metrics" service="site.metrics"/>
  </routes>

  <profile name="Guest">
    <allow service="site.ready"/>
    <!-- The handler admits only Administrators and the intranet. -->
    <allow service="site.metrics"/>
  </profile>
</geonet>
