<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.harvestlist">
    <service name="xml.harvestlist.get">
      <class name=".sites.Get"/>
    </service>
    <service name="xml.harvestlist.register" writes="true">
      <class name=".sites.Register"/>
      <output for="browser" redirect="harvestlist.site?done=siteSaved"/>
      <error id="bad-parameter" sheet="pages/harvestlist/site.xsl">
        <xml name="strings" file="xml/harvestlist.xml"/>
        <call name="form" class=".sites.Get"/>
      </error>
    </service>
    <service name="xml.harvestlist.unregister" writes="true">
      <class name=".sites.Unregister"/>
      <output for="browser" redirect="harvestlist.site?done=siteUnregistered"/>
    </service>
    <service name="xml.harvestlist.run" writes="true">
      <class name=".sites.Run"/>
      <output for="browser" redirect="harvestlist.site"/>
    </service>
    <service name="xml.harvestlist.report">
      <class name=".reports.Report"/>
    </service>
    <service name="xml.harvestlist.document">
      <class name=".reports.Document"/>
    </service>
    <service name="xml.harvestlist.read">
      <class name=".editor.Read"/>
    </service>
    <service name="xml.harvestlist.check">
      <class name=".editor.Check"/>
    </service>
    <service name="xml.harvestlist.write">
      <class name=".editor.Write"/>
    </service>

    <service name="harvestlist.site">
      <class name=".sites.Get"/>
      <output sheet="pages/harvestlist/site.xsl"><xml name="strings" file="xml/harvestlist.xml"/></output>
    </service>
    <service name="harvestlist.report">
      <class name=".reports.Report"/>
      <output sheet="pages/harvestlist/report.xsl"><xml name="strings" file="xml/harvestlist.xml"/></output>
    </service>
    <service name="harvestlist.editor">
      <class name=".editor.Defaults"/>
      <output sheet="pages/harvestlist/editor.xsl"><xml name="strings" file="xml/harvestlist.xml"/></output>
    </service>
  </services>

  <profile name="Guest">
    <allow service="xml.harvestlist.document"/>
  </profile>

  <profile name="Editor">
    <allow service="xml.harvestlist.get"/>
    <allow service="xml.harvestlist.register"/>
    <allow service="xml.harvestlist.unregister"/>
    <allow service="xml.harvestlist.run"/>
    <allow service="xml.harvestlist.report"/>
    <allow service="xml.harvestlist.read"/>
    <allow service="xml.harvestlist.check"/>
    <allow service="xml.harvestlist.write"/>
    <allow service="harvestlist.site"/>
    <allow service="harvestlist.report"/>
    <allow service="harvestlist.editor"/>
  </profile>
</geonet>
