<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.editor">
    <service name="editor.home">
      <class name=".home.Records"/>
      <output sheet="pages/editor/home.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
    <service name="editor.home.submit" writes="true">
      <class name=".home.Records"><param name="acts" value="true"/></class>
      <output test="self::done[@key = 'selected']" redirect="editor.selection"/>
      <output test="self::done" redirect="editor.home?done={@key}"/>
      <output sheet="pages/editor/home.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>

    <service name="editor.create">
      <class name=".home.Create"/>
      <output sheet="pages/editor/create.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
    <service name="editor.create.submit" writes="true">
      <class name=".home.Create"><param name="acts" value="true"/></class>
      <output test="self::done[@id]" redirect="editor.form?id={@id}&amp;done={@key}"/>
      <output test="self::done" redirect="editor.create?done={@key}&amp;n={@n}"/>
      <output sheet="pages/editor/create.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>

    <service name="editor.import">
      <class name=".imports.Import"/>
      <output sheet="pages/editor/import.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
    <service name="editor.import.submit" writes="true">
      <class name=".imports.Import"><param name="acts" value="true"/></class>
      <output sheet="pages/editor/import.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>

    <service name="editor.deleted">
      <class name=".home.Deleted"/>
      <output sheet="pages/editor/deleted.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
    <service name="editor.deleted.submit" writes="true">
      <class name=".home.Deleted"><param name="acts" value="true"/></class>
      <output test="self::done" redirect="editor.history?id={@id}&amp;done={@key}"/>
      <output sheet="pages/editor/deleted.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>

    <service name="editor.selection">
      <class name=".selection.Selected"/>
      <output sheet="pages/editor/selection.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
    <service name="editor.selection.submit" writes="true">
      <class name=".selection.Selected"><param name="acts" value="true"/></class>
      <output test="self::done[@n]" redirect="editor.selection?done={@key}&amp;n={@n}&amp;skipped={@skipped}"/>
      <output test="self::done" redirect="editor.selection"/>
      <output sheet="pages/editor/selection.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>

    <service name="editor.form">
      <class name=".form.Fields"/>
      <output sheet="pages/editor/form.xsl">
        <xml name="strings" file="xml/editor.xml"/>
      </output>
    </service>
    <service name="editor.form.submit" writes="true">
      <class name=".form.Fields"><param name="acts" value="true"/></class>
      <output test="self::done" redirect="editor.form?id={@id}&amp;done={@key}"/>
      <output sheet="pages/editor/form.xsl">
        <xml name="strings" file="xml/editor.xml"/>
      </output>
    </service>

    <service name="editor.xml">
      <class name=".form.Xml"/>
      <output sheet="pages/editor/xml.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
    <service name="editor.xml.submit" writes="true">
      <class name=".form.Xml"><param name="acts" value="true"/></class>
      <output test="self::done" redirect="editor.xml?id={@id}&amp;done={@key}"/>
      <output sheet="pages/editor/xml.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>

    <service name="editor.files">
      <class name=".files.Files"/>
      <output sheet="pages/editor/files.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
    <service name="editor.files.submit" writes="true">
      <class name=".files.Files"><param name="acts" value="true"/></class>
      <output test="self::done" redirect="editor.files?id={@id}&amp;done={@key}&amp;n={@n}"/>
      <output sheet="pages/editor/files.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>

    <service name="editor.privileges">
      <class name=".privileges.Privileges"/>
      <output sheet="pages/editor/privileges.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
    <service name="editor.privileges.submit" writes="true">
      <class name=".privileges.Privileges"><param name="acts" value="true"/></class>
      <output test="self::done" redirect="editor.privileges?id={@id}&amp;done={@key}"/>
      <output sheet="pages/editor/privileges.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>

    <service name="editor.history">
      <class name=".history.History"/>
      <output sheet="pages/editor/history.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
    <service name="editor.history.submit" writes="true">
      <class name=".history.History"><param name="acts" value="true"/></class>
      <output test="self::done" redirect="editor.history?id={@id}&amp;done={@key}&amp;n={@n}"/>
      <output sheet="pages/editor/history.xsl"><xml name="strings" file="xml/editor.xml"/></output>
    </service>
  </services>

  <profile name="Editor">
    <allow service="editor.home"/>
    <allow service="editor.home.submit"/>
    <allow service="editor.create"/>
    <allow service="editor.create.submit"/>
    <allow service="editor.import"/>
    <allow service="editor.import.submit"/>
    <allow service="editor.deleted"/>
    <allow service="editor.deleted.submit"/>
    <allow service="editor.selection"/>
    <allow service="editor.selection.submit"/>
    <allow service="editor.form"/>
    <allow service="editor.form.submit"/>
    <allow service="editor.xml"/>
    <allow service="editor.xml.submit"/>
    <allow service="editor.files"/>
    <allow service="editor.files.submit"/>
    <allow service="editor.privileges"/>
    <allow service="editor.privileges.submit"/>
    <allow service="editor.history"/>
    <allow service="editor.history.submit"/>
  </profile>
</geonet>
