<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="Links to the other resources">liens vers les autres ressources</cause>
  <cause of="This definition">la présente définition</cause>
  <cause of="The conformance classes that are met">les classes de conformité respectées</cause>
  <cause of="The one collection, main">l’unique collection, main</cause>
  <cause of="The catalogue">le catalogue</cause>
  <cause of="The properties that can be searched">les propriétés utilisables dans une recherche</cause>
  <cause of="The properties that can be sorted by">les propriétés utilisables pour le tri</cause>
  <cause of="Search the records">rechercher des fiches</cause>
  <cause of="One record; as XML, the stored document">une fiche ; en XML, le document enregistré</cause>
  <cause of="Its identifier">son identifiant</cause>
  <cause of="The format; by default, as the Accept header says">le format ; par défaut, celui qu’indique l’en-tête Accept</cause>
  <cause of="Any of {choices}; a minus before it reverses the order">au choix parmi {choices} ; un signe moins placé devant inverse l’ordre</cause>
  <cause of="The most records on a page">le nombre maximal de fiches par page</cause>
  <cause of="How many records to pass over">le nombre de fiches à sauter</cause>
  <cause of="Words or phrases, of which any occurs in the record">des mots ou expressions, dont l’un au moins figure dans la fiche</cause>
  <cause of="West, south, east and north, in degrees">ouest, sud, est et nord, en degrés</cause>
  <cause of="A date or interval that meets the record's time, or else its date">une date ou un intervalle qui recoupe la période de la fiche ou, à défaut, sa date</cause>
  <cause of="Identifiers of records">des identifiants de fiches</cause>
  <cause of="Identifiers of resources">des identifiants de ressources</cause>
  <cause of="Kinds of resource, such as dataset or service">des types de ressource, comme dataset ou service</cause>
  <cause of="The whole title">le titre entier</cause>
  <cause of="Whole keywords">des mots-clés entiers</cause>
  <cause of="Names of formats">des noms de formats</cause>
  <cause of="There is nothing at /api/{path}">il n’y a rien à l’adresse /api/{path}</cause>
  <cause of="There is no record with this identifier">aucune fiche ne porte cet identifiant</cause>
  <reason of="is not in degrees, with longitude first and south below north">n’est pas en degrés, avec la longitude en premier et le sud sous le nord</reason>
  <reason of="is not a date, or an interval such as 2020-01-01/..">n’est ni une date ni un intervalle comme 2020-01-01/..</reason>
  <reason of="ends before it begins">se termine avant de commencer</reason>
  <reason of="is not one of {choices}, with + or - before it">ne figure pas parmi {choices}, avec + ou - devant</reason>
</phrases>
