<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.categories">
    <service name="category.list">
      <class name=".List"/>
    </service>
    <service name="category.get">
      <class name=".Get"/>
    </service>
    <service name="category.update" writes="true">
      <class name=".Update"/>
    </service>
    <service name="xml.category.update" writes="true">
      <class name=".Relabel"/>
    </service>
    <service name="category.remove" writes="true">
      <class name=".Remove"/>
    </service>
  </services>

  <profile name="Editor">
    <allow service="category.list"/>
    <allow service="category.get"/>
  </profile>
  <profile name="Administrator">
    <allow service="category.update"/>
    <allow service="xml.category.update"/>
    <allow service="category.remove"/>
  </profile>
</geonet>
