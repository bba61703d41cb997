<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.users">
    <service name="xml.user.list">
      <class name=".List"/>
    </service>
    <service name="xml.usergroups.list">
      <class name=".Groups"/>
    </service>
    <service name="user.get">
      <class name=".Get"/>
    </service>
    <service name="user.update" writes="true">
      <class name=".Update"/>
    </service>
    <service name="user.remove" writes="true">
      <class name=".Remove"/>
    </service>
    <service name="user.infoupdate" writes="true">
      <class name=".UpdateOwnDetails"/>
    </service>
    <service name="user.pwupdate" writes="true">
      <class name=".UpdateOwnPassword"/>
    </service>
  </services>

  <profile name="RegisteredUser">
    <allow service="user.infoupdate"/>
    <allow service="user.pwupdate"/>
  </profile>
  <profile name="Editor">
    <allow service="xml.user.list"/>
  </profile>
  <profile name="UserAdmin">
    <allow service="xml.usergroups.list"/>
    <allow service="user.get"/>
    <allow service="user.update"/>
    <allow service="user.remove"/>
  </profile>
</geonet>
