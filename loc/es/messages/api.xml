<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="Links to the other resources">enlaces a los demás recursos</cause>
  <cause of="This definition">esta definición</cause>
  <cause of="The conformance classes that are met">las clases de conformidad que se cumplen</cause>
  <cause of="The one collection, main">la única colección, main</cause>
  <cause of="The catalogue">el catálogo</cause>
  <cause of="The properties that can be searched">las propiedades por las que se puede buscar</cause>
  <cause of="The properties that can be sorted by">las propiedades por las que se puede ordenar</cause>
  <cause of="Search the records">buscar registros</cause>
  <cause of="One record; as XML, the stored document">un registro; en XML, el documento guardado</cause>
  <cause of="Its identifier">su identificador</cause>
  <cause of="The format; by default, as the Accept header says">el formato; si no se indica, el que pida la cabecera Accept</cause>
  <cause of="Any of {choices}; a minus before it reverses the order">cualquiera de {choices}; un signo menos delante invierte el orden</cause>
  <cause of="The most records on a page">el máximo de registros por página</cause>
  <cause of="How many records to pass over">cuántos registros saltar</cause>
  <cause of="Words or phrases, of which any occurs in the record">palabras o frases, de las que al menos una aparece en el registro</cause>
  <cause of="West, south, east and north, in degrees">oeste, sur, este y norte, en grados</cause>
  <cause of="A date or interval that meets the record's time, or else its date">una fecha o un intervalo que se solape con el periodo del registro o, en su defecto, con su fecha</cause>
  <cause of="Identifiers of records">identificadores de registros</cause>
  <cause of="Identifiers of resources">identificadores de recursos</cause>
  <cause of="Kinds of resource, such as dataset or service">tipos de recurso, como dataset o service</cause>
  <cause of="The whole title">el título completo</cause>
  <cause of="Whole keywords">palabras clave completas</cause>
  <cause of="Names of formats">nombres de formatos</cause>
  <cause of="There is nothing at /api/{path}">no hay nada en /api/{path}</cause>
  <cause of="There is no record with this identifier">no hay ningún registro con este identificador</cause>
  <reason of="is not in degrees, with longitude first and south below north">no está en grados, con la longitud primero y el sur por debajo del norte</reason>
  <reason of="is not a date, or an interval such as 2020-01-01/..">no es una fecha ni un intervalo como 2020-01-01/..</reason>
  <reason of="ends before it begins">termina antes de empezar</reason>
  <reason of="is not one of {choices}, with + or - before it">no figura entre {choices}, con + o - delante</reason>
</phrases>
