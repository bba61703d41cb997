<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="Links to the other resources">links naar de andere onderdelen</cause>
  <cause of="This definition">deze definitie</cause>
  <cause of="The conformance classes that are met">de conformiteitsklassen waaraan wordt voldaan</cause>
  <cause of="The one collection, main">de enige collectie, main</cause>
  <cause of="The catalogue">de catalogus</cause>
  <cause of="The properties that can be searched">de doorzoekbare eigenschappen</cause>
  <cause of="The properties that can be sorted by">de eigenschappen waarop kan worden gesorteerd</cause>
  <cause of="Search the records">de records doorzoeken</cause>
  <cause of="One record; as XML, the stored document">één record; als XML het opgeslagen document</cause>
  <cause of="Its identifier">de identificatie van het record</cause>
  <cause of="The format; by default, as the Accept header says">het formaat; standaard volgens de header Accept</cause>
  <cause of="Any of {choices}; a minus before it reverses the order">een of meer van {choices}; een minteken ervoor keert de volgorde om</cause>
  <cause of="The most records on a page">het maximale aantal records per pagina</cause>
  <cause of="How many records to pass over">hoeveel records worden overgeslagen</cause>
  <cause of="Words or phrases, of which any occurs in the record">woorden of woordgroepen waarvan er minstens één in het record voorkomt</cause>
  <cause of="West, south, east and north, in degrees">west, zuid, oost en noord, in graden</cause>
  <cause of="A date or interval that meets the record's time, or else its date">een datum of interval dat overlapt met de periode van het record, of anders met de datum ervan</cause>
  <cause of="Identifiers of records">identificaties van records</cause>
  <cause of="Identifiers of resources">identificaties van bronnen</cause>
  <cause of="Kinds of resource, such as dataset or service">soorten bronnen, zoals dataset of service</cause>
  <cause of="The whole title">de volledige titel</cause>
  <cause of="Whole keywords">volledige trefwoorden</cause>
  <cause of="Names of formats">namen van formaten</cause>
  <cause of="There is nothing at /api/{path}">er staat niets op /api/{path}</cause>
  <cause of="There is no record with this identifier">er is geen record met deze identificatie</cause>
  <reason of="is not in degrees, with longitude first and south below north">staat niet in graden, met de lengtegraad eerst en zuid onder noord</reason>
  <reason of="is not a date, or an interval such as 2020-01-01/..">is geen datum en geen interval zoals 2020-01-01/..</reason>
  <reason of="ends before it begins">heeft een einde dat vóór het begin ligt</reason>
  <reason of="is not one of {choices}, with + or - before it">is geen van de volgende, met + of - ervoor: {choices}</reason>
</phrases>
