<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>OGC API - Records</name>
  <about>Un catalogue qui sert ses fiches en GeoJSON.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>La page d’accueil de l’API, ou l’une de ses collections.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Affiché à côté des fiches de cette source.</help>
  </option>
  <option path="options/pageSize">
    <label>Taille des pages</label>
    <help>Le nombre de fiches demandées à la fois.</help>
  </option>
  <option path="search/collection">
    <label>Collection</label>
    <help>Son identifiant. Si vide, toutes les collections de fiches.</help>
  </option>
  <option path="search/q">
    <label>Mots</label>
    <help>Des termes séparés par des virgules ; un seul suffit.</help>
  </option>
  <option path="search/bbox">
    <label>Zone</label>
    <help>Ouest,sud,est,nord en degrés.</help>
  </option>
  <option path="search/datetime">
    <label>Période</label>
    <help>Une date, ou un intervalle comme 2020-01-01/..</help>
  </option>
  <option path="search/type">
    <label>Type</label>
    <help>Un type de ressource, par exemple dataset.</help>
  </option>
</strings>
