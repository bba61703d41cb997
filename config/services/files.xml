<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.files">
    <service name="resources.get" cache="yes">
      <class name=".Get"/>
    </service>
    <service name="resources.get2" cache="yes">
      <class name=".Get"/>
    </service>
    <service name="resources.list">
      <class name=".List"/>
    </service>
    <service name="resources.upload" writes="true">
      <class name=".Upload"/>
      <output for="browser" redirect="metadata.show?id={id}"/>
    </service>
    <service name="resources.del" writes="true">
      <class name=".Remove"/>
      <output for="browser" redirect="metadata.show?id={id}"/>
    </service>
    <service name="metadata.thumbnail.set" writes="true">
      <class name=".SetThumbnail"/>
      <output for="browser" redirect="metadata.show?id={id}"/>
    </service>
    <service name="metadata.thumbnail.unset" writes="true">
      <class name=".UnsetThumbnail"/>
      <output for="browser" redirect="metadata.show?id={id}"/>
    </service>
    <service name="xml.file.disclaimer">
      <class name=".Disclaimer"/>
    </service>
    <service name="xml.file.download">
      <class name=".DownloadAccepted"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="resources.get"/>
    <allow service="resources.get2"/>
    <allow service="resources.list"/>
    <allow service="xml.file.disclaimer"/>
    <allow service="xml.file.download"/>
  </profile>
  <profile name="Editor">
    <allow service="resources.upload"/>
    <allow service="resources.del"/>
    <allow service="metadata.thumbnail.set"/>
    <allow service="metadata.thumbnail.unset"/>
  </profile>
</geonet>
