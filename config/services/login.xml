<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.login">
    <service name="xml.user.login" writes="true">
      <class name=".Login"/>
    </service>
    <service name="xml.user.logout" writes="true">
      <class name=".Logout"/>
    </service>
    <service name="user.login" writes="true">
      <class name=".Login"/>
      <output for="browser" redirect="main.home"/>
    </service>
    <service name="user.logout" writes="true">
      <class name=".Logout"/>
      <output for="browser" redirect="main.home"/>
    </service>
    <!-- Not marked as writing: the identity provider sends the browser here from another site. -->
    <service name="shib.user.login">
      <class name=".ProxyLogin"/>
      <output for="browser" redirect="main.home"/>
    </service>
  </services>

  <services package="services.tokens">
    <service name="xml.token.list">
      <class name=".List"/>
    </service>
    <service name="xml.token.create" writes="true">
      <class name=".Create"/>
    </service>
    <service name="xml.token.remove" writes="true">
      <class name=".Remove"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="xml.user.login"/>
    <allow service="xml.user.logout"/>
    <allow service="user.login"/>
    <allow service="user.logout"/>
    <allow service="shib.user.login"/>
  </profile>
  <profile name="RegisteredUser">
    <allow service="xml.token.list"/>
    <allow service="xml.token.create"/>
    <allow service="xml.token.remove"/>
  </profile>
</geonet>
