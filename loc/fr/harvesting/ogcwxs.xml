<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Service de cartes ou d’entités</name>
  <about>Un WMS ou WFS devient une fiche de service, avec une fiche liée par couche.</about>
  <option path="site/url">
    <label>Adresse</label>
    <help>L’adresse du service, ou celle de ses capacités.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Affiché à côté des fiches de cette source.</help>
  </option>
  <option path="site/ogctype">
    <label>Type de service</label>
    <help>WMS ou WFS, ou avec une version, comme WMS1.3.0. Si vide, il est détecté.</help>
  </option>
  <option path="options/lang">
    <label>Langue</label>
    <help>La langue des titres du service, par exemple fre.</help>
  </option>
  <option path="options/topic">
    <label>Thème</label>
    <help>Une catégorie thématique ISO pour toutes les fiches, par exemple environment.</help>
  </option>
  <option path="options/useLayer">
    <label>Une fiche par couche</label>
    <help>Sinon, seul le service est décrit.</help>
  </option>
  <option path="options/createThumbnails">
    <label>Vignettes</label>
    <help>Le navigateur des visiteurs demande au WMS une petite carte de chaque couche.</help>
  </option>
</strings>
