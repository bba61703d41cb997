<?xml version="1.0" encoding="UTF-8"?>
<!-- The WSDL of the SOAP 1.2 binding. It imports nothing, so a client can load it offline. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:exsl="http://exslt.org/common" xmlns:wsdl="http://schemas.xmlsoap.org/wsdl/"
                xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap12/"
                xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" exclude-result-prefixes="exsl">
  <xsl:import href="wsdl-types.xsl"/>
  <xsl:output encoding="UTF-8" indent="yes"/>

  <xsl:variable name="table">
    <operation name="GetCapabilities" reply="Capabilities"/>
    <operation name="DescribeRecord" reply="DescribeRecordResponse"/>
    <operation name="GetDomain" reply="GetDomainResponse"/>
    <operation name="GetRecords" reply="GetRecordsResponse"/>
    <operation name="GetRecordById" reply="GetRecordByIdResponse"/>
    <operation name="Transaction" reply="TransactionResponse"/>
  </xsl:variable>
  <xsl:variable name="operations" select="exsl:node-set($table)/operation"/>

  <xsl:template match="/root">
    <wsdl:definitions name="CSW" targetNamespace="http://www.opengis.net/cat/csw/2.0.2">
      <wsdl:types><xsl:call-template name="types"/></wsdl:types>
      <xsl:apply-templates select="$operations" mode="messages"/>
      <wsdl:portType name="Catalogue"><xsl:apply-templates select="$operations" mode="port"/></wsdl:portType>
      <wsdl:binding name="CatalogueSoap" type="csw:Catalogue">
        <soap:binding style="document" transport="http://schemas.xmlsoap.org/soap/http"/>
        <xsl:apply-templates select="$operations" mode="binding"/>
      </wsdl:binding>
      <wsdl:service name="CSW">
        <wsdl:port name="CatalogueSoap" binding="csw:CatalogueSoap">
          <soap:address location="{endpoint/@address}"/>
        </wsdl:port>
      </wsdl:service>
    </wsdl:definitions>
  </xsl:template>

  <xsl:template match="operation" mode="messages">
    <wsdl:message name="{@name}Request"><wsdl:part name="body" element="csw:{@name}"/></wsdl:message>
    <wsdl:message name="{@name}Reply"><wsdl:part name="body" element="csw:{@reply}"/></wsdl:message>
  </xsl:template>

  <xsl:template match="operation" mode="port">
    <wsdl:operation name="{@name}">
      <wsdl:input message="csw:{@name}Request"/>
      <wsdl:output message="csw:{@name}Reply"/>
    </wsdl:operation>
  </xsl:template>

  <xsl:template match="operation" mode="binding">
    <wsdl:operation name="{@name}">
      <soap:operation soapAction="http://www.opengis.net/cat/csw/2.0.2/requests#{@name}"/>
      <wsdl:input><soap:body use="literal"/></wsdl:input>
      <wsdl:output><soap:body use="literal"/></wsdl:output>
    </wsdl:operation>
  </xsl:template>
</xsl:stylesheet>
