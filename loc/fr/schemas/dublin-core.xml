<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <element name="creator" label="Auteur">Qui a principalement créé la ressource</element>
  <element name="contributor" label="Contributeur">Quelqu’un d’autre qui y a participé</element>
  <element name="publisher" label="Éditeur">Qui le met à disposition</element>
  <element name="subject" label="Sujet">Un thème de la ressource</element>
  <element name="rights" label="Droits">À qui il appartient et ce que d’autres peuvent en faire</element>
  <element name="license" label="Licence">Les conditions de son utilisation</element>
  <element name="rightsHolder" label="Titulaire des droits">Qui en détient les droits</element>
  <element name="created" label="Date de création">Quand il a été créé</element>
  <element name="modified" label="Date de modification">Quand il a été modifié</element>
  <element name="issued" label="Date de publication">Quand il a été rendu public</element>
  <element name="dateSubmitted" label="Date de soumission">Quand il a été déposé</element>
  <element name="dateAccepted" label="Date d’acceptation">Quand il a été approuvé</element>
  <element name="dateCopyrighted" label="Date du droit d’auteur">Quand son droit d’auteur a pris effet</element>
  <element name="valid" label="Validité">La période pendant laquelle il vaut</element>
  <element name="extent" label="Taille">Son volume ou sa durée</element>
  <element name="isPartOf" label="Fait partie de">L’ensemble plus vaste qui le contient</element>
  <element name="hasPart" label="Comprend">Une ressource qu’il contient</element>
  <element name="isVersionOf" label="Version de">La ressource dont il est une version</element>
  <element name="hasVersion" label="A pour version">Une autre de ses versions</element>
  <element name="isFormatOf" label="Autre format">Le même contenu sous une autre forme</element>
  <element name="references" label="Renvoie à">Ce à quoi il fait référence</element>
  <element name="isReferencedBy" label="Cité par">Une ressource qui y renvoie</element>
  <element name="replaces" label="Remplace">La ressource à laquelle il succède</element>
  <element name="isReplacedBy" label="Remplacé par">La ressource qui lui succède</element>
  <element name="isRequiredBy" label="Requis par">Une ressource qui en a besoin</element>
  <element name="tableOfContents" label="Table des matières">La liste de ses parties</element>
  <element name="audience" label="Public">À qui il s’adresse</element>
  <element name="accrualMethod" label="Enrichissement">Comment la collection s’enrichit</element>
  <element name="LowerCorner" label="Coin inférieur">Les plus petites coordonnées du rectangle</element>
  <element name="UpperCorner" label="Coin supérieur">Les plus grandes coordonnées du rectangle</element>
</labels>
