<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.metadata">
    <service name="metadata.admin" writes="true">
      <class name=".privileges.SetPrivileges"/>
    </service>
    <service name="metadata.category" writes="true">
      <class name=".privileges.SetCategories"/>
    </service>
    <service name="metadata.select" writes="true">
      <class name=".selection.Select"/>
    </service>
    <service name="metadata.massive.update.privileges" writes="true">
      <class name=".massive.SetPrivileges"/>
    </service>
    <service name="metadata.massive.update.categories" writes="true">
      <class name=".massive.SetCategories"/>
    </service>
    <service name="metadata.massive.delete" writes="true">
      <class name=".massive.Delete"/>
    </service>
    <service name="metadata.massive.newowner" writes="true">
      <class name=".massive.NewOwner"/>
    </service>
    <service name="xml.ownership.editors">
      <class name=".ownership.Editors"/>
    </service>
    <service name="xml.ownership.groups">
      <class name=".ownership.Groups"/>
    </service>
    <service name="xml.ownership.transfer" writes="true">
      <class name=".ownership.Transfer"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="metadata.select"/>
  </profile>
  <profile name="Editor">
    <allow service="metadata.admin"/>
    <allow service="metadata.category"/>
    <allow service="metadata.massive.update.privileges"/>
    <allow service="metadata.massive.update.categories"/>
    <allow service="metadata.massive.delete"/>
  </profile>
  <profile name="UserAdmin">
    <allow service="metadata.massive.newowner"/>
    <allow service="xml.ownership.editors"/>
    <allow service="xml.ownership.groups"/>
    <allow service="xml.ownership.transfer"/>
  </profile>
</geonet>
