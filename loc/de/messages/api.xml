<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="Links to the other resources">Links zu den anderen Ressourcen</cause>
  <cause of="This definition">Diese Definition</cause>
  <cause of="The conformance classes that are met">Die erfüllten Konformitätsklassen</cause>
  <cause of="The one collection, main">Die einzige Sammlung, main</cause>
  <cause of="The catalogue">Der Katalog</cause>
  <cause of="The properties that can be searched">Die durchsuchbaren Eigenschaften</cause>
  <cause of="The properties that can be sorted by">Die Eigenschaften, nach denen sich sortieren lässt</cause>
  <cause of="Search the records">Die Datensätze durchsuchen</cause>
  <cause of="One record; as XML, the stored document">Ein Datensatz; als XML das gespeicherte Dokument</cause>
  <cause of="Its identifier">Die Kennung des Datensatzes</cause>
  <cause of="The format; by default, as the Accept header says">Das Format; ohne Angabe gilt der Header Accept</cause>
  <cause of="Any of {choices}; a minus before it reverses the order">Beliebige aus {choices}; ein Minus davor kehrt die Reihenfolge um</cause>
  <cause of="The most records on a page">Die Höchstzahl der Datensätze je Seite</cause>
  <cause of="How many records to pass over">Wie viele Datensätze übersprungen werden</cause>
  <cause of="Words or phrases, of which any occurs in the record">Wörter oder Wortgruppen, von denen mindestens eine im Datensatz vorkommt</cause>
  <cause of="West, south, east and north, in degrees">West, Süd, Ost und Nord in Grad</cause>
  <cause of="A date or interval that meets the record's time, or else its date">Ein Datum oder Intervall, das sich mit dem Zeitraum des Datensatzes überschneidet, ersatzweise mit seinem Datum</cause>
  <cause of="Identifiers of records">Kennungen von Datensätzen</cause>
  <cause of="Identifiers of resources">Kennungen von Ressourcen</cause>
  <cause of="Kinds of resource, such as dataset or service">Ressourcenarten wie dataset oder service</cause>
  <cause of="The whole title">Der ganze Titel</cause>
  <cause of="Whole keywords">Ganze Schlagwörter</cause>
  <cause of="Names of formats">Namen von Formaten</cause>
  <cause of="There is nothing at /api/{path}">Unter /api/{path} gibt es nichts</cause>
  <cause of="There is no record with this identifier">Es gibt keinen Datensatz mit dieser Kennung</cause>
  <reason of="is not in degrees, with longitude first and south below north">ist nicht in Grad angegeben, mit der Länge zuerst und Süd unter Nord</reason>
  <reason of="is not a date, or an interval such as 2020-01-01/..">ist weder ein Datum noch ein Intervall wie 2020-01-01/..</reason>
  <reason of="ends before it begins">hat ein Ende, das vor dem Beginn liegt</reason>
  <reason of="is not one of {choices}, with + or - before it">ist keiner der folgenden, mit + oder - davor: {choices}</reason>
</phrases>
