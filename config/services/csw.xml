<?xml version="1.0" encoding="UTF-8"?>
<geonet>
  <services package="services.csw">
    <service name="csw" match="(wsdl or WSDL) and count(*) = 1">
      <class name=".endpoint.Address"/>
      <output sheet="csw/wsdl.xsl" contentType="application/xml; charset=UTF-8"/>
    </service>
    <service name="csw" match="local-name() = 'Transaction'" writes="true">
      <class name=".transaction.Transaction"/>
    </service>
    <service name="csw">
      <class name=".endpoint.Discovery"/>
      <!-- Clients read a report only from a reply of status 200. These three are for HTTP itself to act on. -->
      <error for="all" id="user-login" statusCode="401" sheet="csw/exception.xsl" contentType="application/xml"/>
      <error for="all" id="service-unavailable" sheet="csw/exception.xsl" contentType="application/xml"/>
      <error for="all" id="error" sheet="csw/exception.xsl" contentType="application/xml"/>
      <error for="all" statusCode="200" sheet="csw/exception.xsl" contentType="application/xml"/>
    </service>
    <service name="test.csw">
      <class name=".endpoint.Address"/>
      <output sheet="csw/page.xsl"><xml name="strings" file="xml/csw.xml"/></output>
    </service>
  </services>

  <profile name="Guest">
    <allow service="csw"/>
    <allow service="test.csw"/>
  </profile>
</geonet>
