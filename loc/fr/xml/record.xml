<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <record>
    <views>Vues de la fiche</views>
    <overview>Aperçu</overview>
    <full>Fiche complète</full>
    <template>Modèle</template>
    <harvested>Moissonnée</harvested>
    <export>Télécharger la fiche</export>
    <asStored>XML, tel qu’enregistré</asStored>
    <mef>MEF, avec ses fichiers</mef>
    <files>Fichiers</files>
    <privileges>Droits</privileges>
    <history>Historique</history>
    <abstract>Description</abstract>
    <noAbstract>La fiche n’a pas de description.</noAbstract>
    <access>Données et liens</access>
    <locked>Demande le droit de téléchargement</locked>
    <allFiles>Tout télécharger en ZIP</allFiles>
    <rights>Licence et conditions</rights>
    <lineage>Généalogie</lineage>
    <details>Détails</details>
    <contacts>Contacts</contacts>
    <related>Fiches liées</related>
    <seeAll>Voir les {0}</seeAll>
    <extent>Où et quand</extent>
    <sides>O {0}, S {1}, E {2}, N {3}</sides>
    <since>Depuis {0}</since>
    <until>Jusqu’à {0}</until>
    <preview>Vignette</preview>
    <about>À propos de cette fiche</about>
    <rate>Noter cette fiche</rate>
    <give>Donner {0} sur 5</give>
    <comment>Envoyer un commentaire sur cette fiche</comment>
    <more>Afficher {0} de plus</more>
  </record>
  <facts>
    <box>Emprise</box>
    <period>Période</period>
    <created>Création</created>
    <published>Publication</published>
    <revised>Révision</revised>
    <alternate>Autre titre</alternate>
    <topic>Thème</topic>
    <category>Catégorie</category>
    <format>Format</format>
    <language>Langue</language>
    <crs>Système de référence</crs>
    <scale>Échelle</scale>
    <service>Type de service</service>
    <resourceId>Identifiant des données</resourceId>
    <uuid>Identifiant</uuid>
    <standard>Norme</standard>
    <source>Source</source>
    <updated>Mise à jour</updated>
    <popularity>Consultations</popularity>
  </facts>
  <kin>
    <parent>Fait partie de</parent>
    <parentUuid>Ses parties</parentUuid>
    <served>Données diffusées</served>
    <operatesOn>Services qui la diffusent</operatesOn>
    <linked>Voir aussi</linked>
  </kin>
  <science>
    <places>Lieux</places>
    <taxa>Taxons</taxa>
    <methods>Méthodes</methods>
    <sampling>Échantillonnage</sampling>
    <quality>Contrôle de la qualité</quality>
    <project>Projet</project>
    <tables>Tables de données</tables>
    <name>Nom</name>
    <meaning>Signification</meaning>
    <unit>Unité ou type</unit>
    <row>{0} ligne</row>
    <rows>{0} lignes</rows>
    <column>{0} colonne</column>
    <columns>{0} colonnes</columns>
  </science>
  <done>
    <rated>Merci pour votre note.</rated>
  </done>
</strings>
