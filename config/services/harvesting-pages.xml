<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.pages.admin">
    <service name="admin.harvesting">
      <class name=".harvesting.List"/>
      <output sheet="pages/admin/nodes.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
      </output>
    </service>
    <service name="admin.harvesting.node">
      <class name=".harvesting.Show"/>
      <output sheet="pages/admin/node.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
      </output>
    </service>
    <service name="admin.harvesting.report">
      <class name=".harvesting.ShowReport"/>
      <output sheet="pages/admin/report.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
      </output>
    </service>
    <service name="admin.harvesting.control" writes="true">
      <class name=".harvesting.Control"/>
      <output test="report" redirect="admin.harvesting.report?run={report}"/>
      <output test="node" redirect="admin.harvesting.node?id={node}&amp;done={done}&amp;n={n}"/>
      <output redirect="admin.harvesting?done={done}&amp;n={n}"/>
    </service>
    <service name="admin.harvesting.removed">
      <class name=".harvesting.Removed"/>
      <output sheet="pages/admin/removed.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
      </output>
    </service>
    <service name="admin.harvesting.restore" writes="true">
      <class name=".harvesting.Restore"/>
      <output redirect="admin.harvesting.removed?id={id}&amp;done={done}&amp;n={n}"/>
    </service>
    <service name="admin.harvesting.add">
      <class name=".node_form.Types"/>
      <output sheet="pages/admin/node-types.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
        <xml name="strings" file="xml/node-form.xml"/>
      </output>
    </service>
    <service name="admin.harvesting.recognise" writes="true">
      <class name=".node_form.Recognise"/>
      <output test="error" sheet="pages/admin/node-types.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
        <xml name="strings" file="xml/node-form.xml"/>
      </output>
      <output sheet="pages/admin/node-form.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
        <xml name="strings" file="xml/node-form.xml"/>
      </output>
    </service>
    <service name="admin.harvesting.edit">
      <class name=".node_form.Edit"/>
      <output sheet="pages/admin/node-form.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
        <xml name="strings" file="xml/node-form.xml"/>
      </output>
    </service>
    <service name="admin.harvesting.save" writes="true">
      <class name=".node_form.Save"/>
      <output test="saved" redirect="admin.harvesting.node?id={saved}&amp;done=saved"/>
      <output sheet="pages/admin/node-form.xsl">
        <xml name="strings" file="xml/admin.xml"/>
        <xml name="strings" file="xml/harvesting.xml"/>
        <xml name="strings" file="xml/node-form.xml"/>
      </output>
    </service>
  </services>

  <profile name="Administrator">
    <allow service="admin.harvesting"/>
    <allow service="admin.harvesting.node"/>
    <allow service="admin.harvesting.report"/>
    <allow service="admin.harvesting.control"/>
    <allow service="admin.harvesting.removed"/>
    <allow service="admin.harvesting.restore"/>
    <allow service="admin.harvesting.add"/>
    <allow service="admin.harvesting.recognise"/>
    <allow service="admin.harvesting.edit"/>
    <allow service="admin.harvesting.save"/>
  </profile>
</geonet>
