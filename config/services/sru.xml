<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services>
    <service name="sru" soap11="true">
      <class name="services.z3950.sru.Sru"/>
      <!-- Clients read diagnostics only from a reply of status 200. A wrong login is for HTTP itself to act on. -->
      <error for="all" id="user-login" statusCode="401" sheet="sru-diagnostic.xsl" contentType="application/xml"/>
      <error for="all" statusCode="200" sheet="sru-diagnostic.xsl" contentType="application/xml"/>
    </service>
  </services>

  <profile name="Guest">
    <allow service="sru"/>
  </profile>
</geonet>
