<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>GeoNetwork</name>
  <about>Un GeoNetwork à partir de la version 2.1, ou un autre Jeeves Catalog, avec vignettes, sources et droits.</about>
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
  <option path="options/createGroups">
    <label>Copier tous les groupes</label>
    <help>Créer ici chaque groupe distant, et copier ses droits ainsi que ceux du public.</help>
  </option>
  <option path="options/createCateg">
    <label>Copier les catégories</label>
    <help>Garder les catégories distantes de chaque fiche, en créant celles qui manquent ici.</help>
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
  <option path="search/source">
    <label>Source</label>
    <help>L’identifiant de l’une des sources du catalogue distant.</help>
  </option>
  <option path="search/sourceName">
    <label>Nom de la source</label>
    <help>Un simple repère ; il n’est pas recherché.</help>
  </option>
</strings>
