<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.metadata">
    <service name="metadata.insert" writes="true">
      <class name=".editing.Insert"/>
    </service>
    <service name="xml.metadata.insert" writes="true">
      <class name=".editing.Insert"/>
    </service>
    <service name="metadata.create" writes="true">
      <class name=".editing.Create"/>
    </service>
    <service name="metadata.edit" inspect="true">
      <class name=".editing.Edit"/>
      <output for="browser" redirect="editor.form?id={*[local-name() = 'info'][last()]/id}"/>
    </service>
    <service name="metadata.update" writes="true">
      <class name=".editing.Update"/>
    </service>
    <service name="metadata.update.finish" writes="true">
      <class name=".editing.Update"/>
    </service>
    <service name="metadata.delete" writes="true">
      <class name=".editing.Delete"/>
    </service>
    <service name="xml.metadata.delete" writes="true">
      <class name=".editing.Delete"/>
    </service>
    <service name="xml.metadata.validate">
      <class name=".editing.Validate"/>
    </service>
    <service name="xml.metadata.rate" writes="true">
      <class name=".rating.Rate"/>
    </service>
    <service name="metadata.templates.add.default" writes="true">
      <class name=".editing.Load"/>
    </service>
    <service name="metadata.samples.add" writes="true">
      <class name=".editing.Load">
        <param name="samples" value="true"/>
      </class>
    </service>
  </services>

  <profile name="Guest">
    <allow service="xml.metadata.rate"/>
  </profile>
  <profile name="Editor">
    <allow service="metadata.insert"/>
    <allow service="xml.metadata.insert"/>
    <allow service="metadata.create"/>
    <allow service="metadata.edit"/>
    <allow service="metadata.update"/>
    <allow service="metadata.update.finish"/>
    <allow service="metadata.delete"/>
    <allow service="xml.metadata.delete"/>
    <allow service="xml.metadata.validate"/>
  </profile>
  <profile name="Administrator">
    <allow service="metadata.templates.add.default"/>
    <allow service="metadata.samples.add"/>
  </profile>
</geonet>
