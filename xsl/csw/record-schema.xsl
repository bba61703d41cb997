<?xml version="1.0" encoding="UTF-8"?>
<!-- The XSD of the three forms of csw:Record that the catalogue writes, for DescribeRecord. -->
<xs:schema xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
           xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:csw="http://www.opengis.net/cat/csw/2.0.2"
           xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/"
           xmlns:ows="http://www.opengis.net/ows"
           targetNamespace="http://www.opengis.net/cat/csw/2.0.2" elementFormDefault="qualified">
  <xs:import namespace="http://purl.org/dc/elements/1.1/"
             schemaLocation="http://schemas.opengis.net/csw/2.0.2/rec-dcmes.xsd"/>
  <xs:import namespace="http://purl.org/dc/terms/"
             schemaLocation="http://schemas.opengis.net/csw/2.0.2/rec-dcterms.xsd"/>
  <xs:import namespace="http://www.opengis.net/ows"
             schemaLocation="http://schemas.opengis.net/ows/1.0.0/owsAll.xsd"/>

  <xs:element name="BriefRecord" type="csw:BriefRecordType"/>
  <xs:element name="SummaryRecord" type="csw:SummaryRecordType"/>
  <xs:element name="Record" type="csw:RecordType"/>

  <xs:group name="Heading">
    <xs:sequence>
      <xs:element ref="dc:identifier"/>
      <xs:element ref="dc:title"/>
      <xs:element ref="dc:type" minOccurs="0"/>
    </xs:sequence>
  </xs:group>
  <xs:complexType name="BriefRecordType">
    <xs:sequence>
      <xs:group ref="csw:Heading"/>
      <xs:element ref="ows:BoundingBox" minOccurs="0"/>
    </xs:sequence>
  </xs:complexType>
  <xs:complexType name="SummaryRecordType">
    <xs:sequence>
      <xs:group ref="csw:Heading"/>
      <xs:element ref="dc:subject" minOccurs="0" maxOccurs="unbounded"/>
      <xs:element ref="dc:format" minOccurs="0" maxOccurs="unbounded"/>
      <xs:element ref="dc:relation" minOccurs="0" maxOccurs="unbounded"/>
      <xs:element ref="dct:modified" minOccurs="0"/>
      <xs:element ref="dct:abstract" minOccurs="0"/>
      <xs:element ref="ows:BoundingBox" minOccurs="0"/>
    </xs:sequence>
  </xs:complexType>
  <xs:complexType name="RecordType">
    <xs:sequence>
      <xs:element ref="dc:DC-element" minOccurs="0" maxOccurs="unbounded"/>
      <xs:element ref="ows:BoundingBox" minOccurs="0" maxOccurs="unbounded"/>
    </xs:sequence>
  </xs:complexType>
</xs:schema>
