<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services>
    <service name="main.home"/>
  </services>

  <profile name="Guest">
    <allow service="main.home"/>
  </profile>
</geonet>
