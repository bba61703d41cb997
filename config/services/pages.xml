<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.pages">
    <service name="main.home">
      <class name=".search.Home"/>
      <output sheet="pages/home.xsl">
        <xml name="strings" file="xml/search.xml"/>
        <xml name="strings" file="xml/hits.xml"/>
      </output>
    </service>
    <service name="main.login">
      <output sheet="pages/login.xsl"/>
    </service>

    <service name="main.search">
      <class name=".search.Results">
        <param name="hitsPerPage" value="10"/>
      </class>
      <output sheet="pages/search.xsl">
        <xml name="strings" file="xml/search.xml"/>
        <xml name="strings" file="xml/hits.xml"/>
        <call name="regions" class=".search.Regions"/>
      </output>
      <error sheet="pages/search.xsl">
        <xml name="strings" file="xml/search.xml"/>
        <xml name="strings" file="xml/hits.xml"/>
        <call name="regions" class=".search.Regions"/>
      </error>
    </service>
    <service name="main.present">
      <class name=".search.LastSearch"/>
      <output forward="main.search"/>
    </service>
    <service name="csv.search">
      <class name=".search.Spreadsheet"/>
    </service>
    <service name="map.get" cache="yes">
      <class name=".maps.MapFile"/>
    </service>
  </services>

  <routes>
    <route path="/map/{name}" service="map.get"/>
  </routes>

  <profile name="Guest">
    <allow service="main.home"/>
    <allow service="main.login"/>
    <allow service="main.search"/>
    <allow service="main.present"/>
    <allow service="csv.search"/>
    <allow service="map.get"/>
  </profile>
</geonet>
