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

  <!-- The defaults, with sizes in MB and times in seconds; see docs/limits.md.
  <limits>
    <requestSize>64</requestSize>
    <uploadSize>8192</uploadSize>
    <recordSize>32</recordSize>
    <parameters>20000</parameters>
    <pageSize>1000</pageSize>
    <filterDepth>32</filterDepth>
    <filterTerms>1000</filterTerms>
    <archiveMembers>1000000</archiveMembers>
    <archiveExpansion>200</archiveExpansion>
    <remoteReplySize>256</remoteReplySize>
    <remoteIdleTime>60</remoteIdleTime>
    <remoteRequestTime>300</remoteRequestTime>
    <z3950Connections>64</z3950Connections>
    <z3950MessageSize>1</z3950MessageSize>
    <z3950MessageTime>5</z3950MessageTime>
    <z3950IdleTime>300</z3950IdleTime>
    <feedbackPerHour>60</feedbackPerHour>
    <loginFailures>10</loginFailures>
    <loginWindow>900</loginWindow>
    <sessionIdleTime>10800</sessionIdleTime>
  </limits>
  -->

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
