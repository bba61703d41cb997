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

    <service name="main.search" match="remote = 'on' or remote = 'true'">
      <class name="services.remote.search.Results"/>
      <output sheet="pages/remote.xsl">
        <xml name="strings" file="xml/search.xml"/>
        <xml name="strings" file="xml/hits.xml"/>
        <xml name="strings" file="xml/remote.xml"/>
        <call name="repositories" class="services.remote.search.Offer"/>
      </output>
      <error sheet="pages/remote.xsl">
        <xml name="strings" file="xml/search.xml"/>
        <xml name="strings" file="xml/hits.xml"/>
        <xml name="strings" file="xml/remote.xml"/>
        <call name="repositories" class="services.remote.search.Offer"/>
      </error>
    </service>
    <service name="main.search">
      <class name=".search.Results">
        <param name="hitsPerPage" value="10"/>
      </class>
      <output sheet="pages/search.xsl">
        <xml name="strings" file="xml/search.xml"/>
        <xml name="strings" file="xml/hits.xml"/>
        <call name="regions" class=".search.Regions"/>
        <xml name="strings" file="xml/remote.xml"/>
        <call name="repositories" class="services.remote.search.Offer"/>
      </output>
      <error sheet="pages/search.xsl">
        <xml name="strings" file="xml/search.xml"/>
        <xml name="strings" file="xml/hits.xml"/>
        <call name="regions" class=".search.Regions"/>
        <xml name="strings" file="xml/remote.xml"/>
        <call name="repositories" class="services.remote.search.Offer"/>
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

    <service name="metadata.show">
      <class name=".record.Show"/>
      <output for="browser" test="self::response" sheet="pages/record.xsl">
        <xml name="strings" file="xml/record.xml"/>
        <xml name="strings" file="xml/hits.xml"/>
      </output>
      <error id="metadata-not-found" sheet="pages/error.xsl" statusCode="404"/>
    </service>
    <service name="metadata.download">
      <class name=".record.Save"/>
    </service>
    <service name="metadata.rate" writes="true">
      <class name="services.metadata.rating.Rate"/>
      <output for="browser" redirect="main.home"/>
    </service>
    <service name="file.disclaimer">
      <class name=".record.Conditions"/>
      <output for="browser" sheet="pages/download.xsl">
        <xml name="strings" file="xml/letters.xml"/>
        <xml name="licence" file="license.xml"/>
      </output>
    </service>
    <service name="file.download">
      <class name="services.files.DownloadAccepted"/>
      <error sheet="pages/download.xsl">
        <xml name="strings" file="xml/letters.xml"/>
        <xml name="licence" file="license.xml"/>
        <call name="form" class=".record.Conditions" input="request"/>
      </error>
    </service>

    <service name="main.feedback">
      <class name=".feedback.Form"/>
      <output sheet="pages/feedback.xsl">
        <xml name="strings" file="xml/letters.xml"/>
      </output>
    </service>
    <service name="feedback.send" writes="true">
      <class name=".feedback.Send"/>
      <output for="browser" redirect="main.feedback?done=sent"/>
      <error sheet="pages/feedback.xsl">
        <xml name="strings" file="xml/letters.xml"/>
        <call name="form" class=".feedback.Form" input="request"/>
      </error>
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
    <allow service="metadata.show"/>
    <allow service="metadata.download"/>
    <allow service="metadata.rate"/>
    <allow service="file.disclaimer"/>
    <allow service="file.download"/>
    <allow service="main.feedback"/>
    <allow service="feedback.send"/>
  </profile>
</geonet>
