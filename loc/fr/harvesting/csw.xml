<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Catalogue CSW</name>
  <about>Tout catalogue qui parle OGC CSW 2.0, comme pycsw ou GeoNetwork.</about>
  <option path="site/capabUrl">
    <label>Adresse des capacités</label>
    <help>L’adresse du service, avec ou sans la requête GetCapabilities.</help>
  </option>
  <option path="site/icon">
    <label>Icône</label>
    <help>Affichée à côté des fiches de cette source.</help>
  </option>
  <option path="options/pageSize">
    <label>Taille de page</label>
    <help>Nombre de fiches demandées à la fois. Réduisez-le pour un serveur lent.</help>
  </option>
  <option path="options/outputSchema">
    <label>Schéma de sortie</label>
    <help>Laissez vide pour prendre le plus riche que propose le serveur.</help>
  </option>
  <option path="search/freeText">
    <label>Texte libre</label>
    <help>Seulement les fiches qui contiennent ce texte. % remplace n’importe quel texte.</help>
  </option>
  <option path="search/title">
    <label>Titre</label>
    <help>Seulement les fiches dont le titre contient ce texte.</help>
  </option>
  <option path="search/abstract">
    <label>Résumé</label>
    <help>Seulement les fiches dont le résumé contient ce texte.</help>
  </option>
  <option path="search/subject">
    <label>Sujet</label>
    <help>Seulement les fiches qui portent ce mot-clé.</help>
  </option>
</strings>
