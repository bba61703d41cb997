<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <heading>Conditions d’utilisation</heading>
  <catalogue>Catalogue</catalogue>
  <identifier>Identifiant</identifier>
  <files>Fichiers</files>
  <conditions>Conditions</conditions>
  <noConditions>La fiche n’indique aucune condition. Consultez ses contacts avant de transmettre les données.</noConditions>
  <contacts>Contacts</contacts>
  <acceptance>En téléchargeant les fichiers, vous acceptez ces conditions.</acceptance>
</strings>
