<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>GeoNetwork 2.0</name>
  <about>Un GeoNetwork 2.0 ; il faut au moins une recherche, et ses fiches sont publiques si vous ne choisissez pas de droits.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>L’adresse complète du catalogue, par exemple https://example.org/geonetwork. Elle remplace l’hôte, le port et la servlet.</help>
  </option>
  <option path="site/host">
    <label>Hôte</label>
    <help>Le nom du serveur, si aucune adresse n’est donnée.</help>
  </option>
  <option path="site/port">
    <label>Port</label>
    <help>443 et 8443 signifient https.</help>
  </option>
  <option path="site/servlet">
    <label>Servlet</label>
    <help>Le chemin du catalogue sur le serveur, ou / s’il n’y en a pas.</help>
  </option>
  <option path="search/freeText">
    <label>Texte libre</label>
    <help>Des mots, n’importe où dans la fiche.</help>
  </option>
  <option path="search/title">
    <label>Titre</label>
    <help>Des mots du titre.</help>
  </option>
  <option path="search/abstract">
    <label>Résumé</label>
    <help>Des mots du résumé.</help>
  </option>
  <option path="search/keywords">
    <label>Mot-clé</label>
    <help>Un mot-clé entier.</help>
  </option>
  <option path="search/digital">
    <label>Numérique</label>
    <help>Les fiches de ressources numériques.</help>
  </option>
  <option path="search/hardcopy">
    <label>Imprimé</label>
    <help>Les fiches de ressources imprimées.</help>
  </option>
  <option path="search/siteId">
    <label>Source</label>
    <help>L’identifiant de l’une des sources du catalogue distant.</help>
  </option>
</strings>
