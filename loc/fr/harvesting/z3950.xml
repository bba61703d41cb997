<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Z39.50</name>
  <about>Un catalogue de bibliothèque ou géographique interrogé par Z39.50.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>Le serveur et sa base, sous la forme z3950://hôte:port/base.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Affiché à côté des fiches de cette source.</help>
  </option>
  <option path="options/pageSize">
    <label>Taille de page</label>
    <help>Le nombre de fiches à demander à la fois.</help>
  </option>
  <option path="options/recordSyntax">
    <label>Format des notices</label>
    <help>xml, usmarc ou sutrs. Avec auto, le premier que fournit le serveur.</help>
  </option>
  <option path="search/freeText">
    <label>Mots</label>
    <help>Chacun doit figurer quelque part dans la fiche.</help>
  </option>
  <option path="search/title">
    <label>Titre</label>
    <help>Chaque mot doit figurer dans le titre.</help>
  </option>
  <option path="search/abstract">
    <label>Résumé</label>
    <help>Chaque mot doit figurer dans le résumé.</help>
  </option>
  <option path="search/keywords">
    <label>Mots-clés</label>
    <help>Chaque mot doit figurer dans un sujet.</help>
  </option>
  <option path="search/query">
    <label>Requête</label>
    <help>Au format PQF, par exemple @attr 1=4 sol.</help>
  </option>
</strings>
