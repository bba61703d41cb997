<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.harvesting">
    <service name="xml.harvesting.get">
      <class name=".nodes.Get"/>
    </service>
    <service name="xml.harvesting.add" writes="true">
      <class name=".nodes.Add"/>
    </service>
    <service name="xml.harvesting.update" writes="true">
      <class name=".nodes.Update"/>
    </service>
    <service name="xml.harvesting.remove" writes="true">
      <class name=".nodes.Remove"/>
    </service>
    <service name="xml.harvesting.start" writes="true">
      <class name=".nodes.Start"/>
    </service>
    <service name="xml.harvesting.stop" writes="true">
      <class name=".nodes.Stop"/>
    </service>
    <service name="xml.harvesting.run" writes="true">
      <class name=".nodes.Run"/>
    </service>
    <service name="xml.harvesting.cancel" writes="true">
      <class name=".nodes.Cancel"/>
    </service>
    <service name="xml.harvesting.confirm" writes="true">
      <class name=".nodes.Confirm"/>
    </service>
    <service name="xml.harvesting.test" writes="true">
      <class name=".nodes.Test"/>
    </service>
    <service name="xml.harvesting.info">
      <class name=".nodes.Info"/>
    </service>
    <service name="xml.harvesting.history">
      <class name=".reports.History"/>
    </service>
    <service name="xml.harvesting.report">
      <class name=".reports.Lines"/>
    </service>
  </services>

  <profile name="Administrator">
    <allow service="xml.harvesting.get"/>
    <allow service="xml.harvesting.add"/>
    <allow service="xml.harvesting.update"/>
    <allow service="xml.harvesting.remove"/>
    <allow service="xml.harvesting.start"/>
    <allow service="xml.harvesting.stop"/>
    <allow service="xml.harvesting.run"/>
    <allow service="xml.harvesting.cancel"/>
    <allow service="xml.harvesting.confirm"/>
    <allow service="xml.harvesting.test"/>
    <allow service="xml.harvesting.info"/>
    <allow service="xml.harvesting.history"/>
    <allow service="xml.harvesting.report"/>
  </profile>
</geonet>
