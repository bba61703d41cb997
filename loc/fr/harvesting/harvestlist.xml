<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Liste de moissonnage (Metacat)</name>
  <about>Les documents EML qu’un site énumère dans une liste de moissonnage.</about>
  <option path="site/url">
    <label>URL de la liste de moissonnage</label>
    <help>L’adresse de la liste, non celle d’un document.</help>
  </option>
  <option path="site/contactEmail">
    <label>Adresses électroniques pour les rapports</label>
    <help>Séparez-les par des virgules ou des points-virgules.</help>
  </option>
  <option path="site/owner">
    <label>Numéro de l’utilisateur propriétaire</label>
    <help>Cet utilisateur possède les fiches et peut modifier le site. Laissez vide pour un site sans contact.</help>
  </option>
  <option path="options/updateFrequency">
    <label>Moissonner tous les</label>
    <help>De 1 à 99.</help>
  </option>
  <option path="options/unit">
    <label>Unité</label>
    <help>days, weeks ou months. Un mois compte 30 jours.</help>
  </option>
</strings>
