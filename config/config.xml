<?xml version="1.0" encoding="UTF-8"?>
<!-- Maps service names to handlers and stylesheets; see docs/dispatcher.md.
     A file of the same relative name in the site's home replaces this one, and a new file in its
     config/services/ adds to it. -->
<geonet>
  <general>
    <profiles>user-profiles.xml</profiles>
    <uploadDir>tmp</uploadDir>
    <debug>false</debug>
  </general>

  <default>
    <service>main.home</service>
    <language>en</language>
    <localized>true</localized>
    <contentType>text/html; charset=UTF-8</contentType>
    <gui>
      <xml name="strings" file="xml/site.xml"/>
      <call name="env" class="services.pages.gui.Env"/>
      <call name="session" class="services.pages.gui.Session"/>
    </gui>
    <error id="user-login" sheet="pages/login.xsl"/>
    <error id="service-not-allowed" sheet="pages/login.xsl"/>
    <error sheet="pages/error.xsl"/>
  </default>

  <include>services/*.xml</include>
</geonet>
