<?xml version="1.0" encoding="UTF-8"?>
<!-- The descriptions and refusals of OGC API Records. -->
<phrases>
  <cause of="Links to the other resources"/>
  <cause of="This definition"/>
  <cause of="The conformance classes that are met"/>
  <cause of="The one collection, main"/>
  <cause of="The catalogue"/>
  <cause of="The properties that can be searched"/>
  <cause of="The properties that can be sorted by"/>
  <cause of="Search the records"/>
  <cause of="One record; as XML, the stored document"/>
  <cause of="Its identifier"/>
  <cause of="The format; by default, as the Accept header says"/>
  <cause of="Any of {choices}; a minus before it reverses the order"/>
  <cause of="The most records on a page"/>
  <cause of="How many records to pass over"/>
  <cause of="Words or phrases, of which any occurs in the record"/>
  <cause of="West, south, east and north, in degrees"/>
  <cause of="A date or interval that meets the record's time, or else its date"/>
  <cause of="Identifiers of records"/>
  <cause of="Identifiers of resources"/>
  <cause of="Kinds of resource, such as dataset or service"/>
  <cause of="The whole title"/>
  <cause of="Whole keywords"/>
  <cause of="Names of formats"/>
  <cause of="There is nothing at /api/{path}"/>
  <cause of="There is no record with this identifier"/>
  <reason of="is not in degrees, with longitude first and south below north"/>
  <reason of="is not a date, or an interval such as 2020-01-01/.."/>
  <reason of="ends before it begins"/>
  <reason of="is not one of {choices}, with + or - before it"/>
</phrases>
