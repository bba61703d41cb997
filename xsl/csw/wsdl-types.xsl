<?xml version="1.0" encoding="UTF-8"?>
<!-- The WSDL's types: CSW's requests and replies, with filters and records left as open content. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:csw="http://www.opengis.net/cat/csw/2.0.2">
  <xsl:template name="types">
    <xs:schema targetNamespace="http://www.opengis.net/cat/csw/2.0.2" elementFormDefault="qualified">
      <xs:attributeGroup name="Request">
        <xs:attribute name="service" type="xs:string"/>
        <xs:attribute name="version" type="xs:string"/>
        <xs:attribute name="outputFormat" type="xs:string"/>
      </xs:attributeGroup>
      <xs:element name="GetCapabilities" type="csw:GetCapabilities"/>
      <xs:element name="Capabilities" type="csw:Open"/>
      <xs:element name="DescribeRecord" type="csw:DescribeRecord"/>
      <xs:element name="DescribeRecordResponse" type="csw:Open"/>
      <xs:element name="GetDomain" type="csw:GetDomain"/>
      <xs:element name="GetDomainResponse" type="csw:Open"/>
      <xs:element name="GetRecords" type="csw:GetRecords"/>
      <xs:element name="GetRecordsResponse" type="csw:GetRecordsResponse"/>
      <xs:element name="GetRecordById" type="csw:GetRecordById"/>
      <xs:element name="GetRecordByIdResponse" type="csw:Open"/>
      <xs:element name="Transaction" type="csw:Transaction"/>
      <xs:element name="TransactionResponse" type="csw:TransactionResponse"/>
      <xs:complexType name="Open">
        <xs:sequence>
          <xs:any processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
        </xs:sequence>
        <xs:attribute name="version" type="xs:string"/>
        <xs:attribute name="handle" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="GetCapabilities">
        <xs:sequence>
          <xs:any namespace="##other" processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
        </xs:sequence>
        <xs:attribute name="service" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="DescribeRecord">
        <xs:sequence>
          <xs:element name="TypeName" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>
        </xs:sequence>
        <xs:attributeGroup ref="csw:Request"/>
        <xs:attribute name="schemaLanguage" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="GetDomain">
        <xs:sequence>
          <xs:element name="PropertyName" type="xs:string" minOccurs="0"/>
          <xs:element name="ParameterName" type="xs:string" minOccurs="0"/>
        </xs:sequence>
        <xs:attributeGroup ref="csw:Request"/>
      </xs:complexType>
      <xs:complexType name="Constraint">
        <xs:sequence>
          <xs:element name="CqlText" type="xs:string" minOccurs="0"/>
          <xs:any namespace="##other" processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
        </xs:sequence>
        <xs:attribute name="version" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="Query">
        <xs:sequence>
          <xs:element name="ElementSetName" type="xs:string" minOccurs="0"/>
          <xs:element name="ElementName" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>
          <xs:element name="Constraint" type="csw:Constraint" minOccurs="0"/>
          <xs:any namespace="##other" processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
        </xs:sequence>
        <xs:attribute name="typeNames" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="GetRecords">
        <xs:sequence>
          <xs:element name="Query" type="csw:Query"/>
        </xs:sequence>
        <xs:attributeGroup ref="csw:Request"/>
        <xs:attribute name="requestId" type="xs:string"/>
        <xs:attribute name="resultType" type="xs:string"/>
        <xs:attribute name="outputSchema" type="xs:string"/>
        <xs:attribute name="startPosition" type="xs:integer"/>
        <xs:attribute name="maxRecords" type="xs:integer"/>
      </xs:complexType>
      <xs:complexType name="SearchStatus">
        <xs:attribute name="timestamp" type="xs:dateTime"/>
      </xs:complexType>
      <xs:complexType name="SearchResults">
        <xs:sequence>
          <xs:any processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
        </xs:sequence>
        <xs:attribute name="numberOfRecordsMatched" type="xs:integer"/>
        <xs:attribute name="numberOfRecordsReturned" type="xs:integer"/>
        <xs:attribute name="nextRecord" type="xs:integer"/>
        <xs:attribute name="recordSchema" type="xs:string"/>
        <xs:attribute name="elementSet" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="GetRecordsResponse">
        <xs:sequence>
          <xs:element name="RequestId" type="xs:string" minOccurs="0"/>
          <xs:element name="SearchStatus" type="csw:SearchStatus"/>
          <xs:element name="SearchResults" type="csw:SearchResults"/>
        </xs:sequence>
        <xs:attribute name="version" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="GetRecordById">
        <xs:sequence>
          <xs:element name="Id" type="xs:string" maxOccurs="unbounded"/>
          <xs:element name="ElementSetName" type="xs:string" minOccurs="0"/>
        </xs:sequence>
        <xs:attributeGroup ref="csw:Request"/>
        <xs:attribute name="outputSchema" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="RecordProperty">
        <xs:sequence>
          <xs:element name="Name" type="xs:string"/>
          <xs:element name="Value" type="xs:string" minOccurs="0"/>
        </xs:sequence>
      </xs:complexType>
      <xs:complexType name="Update">
        <xs:sequence>
          <xs:any namespace="##other" processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
          <xs:element name="RecordProperty" type="csw:RecordProperty" minOccurs="0" maxOccurs="unbounded"/>
          <xs:element name="Constraint" type="csw:Constraint" minOccurs="0"/>
        </xs:sequence>
        <xs:attribute name="handle" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="Delete">
        <xs:sequence>
          <xs:element name="Constraint" type="csw:Constraint"/>
        </xs:sequence>
        <xs:attribute name="handle" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="Transaction">
        <xs:sequence>
          <xs:element name="Insert" type="csw:Open" minOccurs="0" maxOccurs="unbounded"/>
          <xs:element name="Update" type="csw:Update" minOccurs="0" maxOccurs="unbounded"/>
          <xs:element name="Delete" type="csw:Delete" minOccurs="0" maxOccurs="unbounded"/>
        </xs:sequence>
        <xs:attributeGroup ref="csw:Request"/>
        <xs:attribute name="requestId" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="TransactionSummary">
        <xs:sequence>
          <xs:element name="totalInserted" type="xs:integer"/>
          <xs:element name="totalUpdated" type="xs:integer"/>
          <xs:element name="totalDeleted" type="xs:integer"/>
        </xs:sequence>
        <xs:attribute name="requestId" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="InsertResult">
        <xs:sequence>
          <xs:any processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
        </xs:sequence>
        <xs:attribute name="handleRef" type="xs:string"/>
      </xs:complexType>
      <xs:complexType name="TransactionResponse">
        <xs:sequence>
          <xs:element name="TransactionSummary" type="csw:TransactionSummary"/>
          <xs:element name="InsertResult" type="csw:InsertResult" minOccurs="0" maxOccurs="unbounded"/>
        </xs:sequence>
        <xs:attribute name="version" type="xs:string"/>
      </xs:complexType>
    </xs:schema>
  </xsl:template>
</xsl:stylesheet>
