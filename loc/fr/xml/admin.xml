<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <menu>
    <home>Vue d’ensemble</home>
    <harvesting>Moissonnage</harvesting>
    <repositories>Recherche distante</repositories>
    <users>Utilisateurs</users>
    <groups>Groupes</groups>
    <categories>Catégories</categories>
    <ownership>Propriété</ownership>
    <settings>Paramètres</settings>
  </menu>
  <about>
    <harvesting>Copiez les fiches d’autres catalogues et dossiers, et tenez-les à jour.</harvesting>
    <users>Qui peut se connecter, et avec quels droits.</users>
    <groups>Les équipes qui possèdent des fiches et des droits.</groups>
    <categories>Les rubriques sous lesquelles les visiteurs parcourent les fiches.</categories>
    <ownership>Confiez les fiches d’un utilisateur à un autre, lors d’un départ par exemple.</ownership>
    <settings>Nom et logo du site, courriel, protocoles et connexion.</settings>
    <repositories>Catalogues Z39.50 et CSW interrogés en direct, sans copier leurs fiches.</repositories>
  </about>
  <first>
    <title>Votre catalogue est encore vide</title>
    <name>Donnez au site son nom, son adresse publique et son logo.</name>
    <fill>Ajoutez des fiches : moissonnez un catalogue, importez vos fichiers ou essayez les exemples.</fill>
    <samples>Charger les exemples</samples>
    <people>Créez un compte pour chacun de vos collègues.</people>
    <import>Importer des fichiers</import>
  </first>
  <admin>
    <records>Fiches</records>
    <addUser>Ajouter un utilisateur</addUser>
    <addGroup>Ajouter un groupe</addGroup>
    <addCategory>Ajouter une catégorie</addCategory>
    <name>Nom</name>
    <nameHelp>Celui qu’emploient les scripts et les autres catalogues.</nameHelp>
    <labels>Libellés</labels>
    <labelsHelp>Ce que voient les visiteurs. Un libellé vide reprend le nom.</labelsHelp>
    <description>Description</description>
    <email>Courriel</email>
    <emailHelp>Reçoit les avis de téléchargement.</emailHelp>
    <members>Membres</members>
    <reserved>Intégré</reserved>
    <removeGroup>Supprimer le groupe « {0} » et ses droits ? Ses utilisateurs et ses fiches sont conservés.</removeGroup>
    <removeCategory>Supprimer la catégorie « {0} » ? Ses fiches sont conservées.</removeCategory>
  </admin>
  <transfer>
    <owner>Propriétaire actuel</owner>
    <source>Ses fiches dans le groupe</source>
    <sourceHelp>Les droits du groupe suivent. Ce que voit le public ne change pas.</sourceHelp>
    <target>Nouveau groupe et propriétaire</target>
    <do>Transférer</do>
    <question>Retirer ces fiches à {0} ?</question>
    <noOwners>Personne ne possède de fiches que vous puissiez transférer.</noOwners>
    <noTargets>Il faut un groupe d’origine, et un rédacteur dans l’un de vos groupes.</noTargets>
    <public>Tout groupe : ses fiches publiques</public>
  </transfer>
  <done>
    <transferred>Fiches transférées : {0}.</transferred>
    <samples>Fiches d’exemple ajoutées : {0}.</samples>
  </done>
  <repository>
    <add>Ajouter un catalogue</add>
    <none>Aucun catalogue pour l’instant.</none>
    <url>Adresse</url>
    <urlHelp>z3950://hôte:port/base, ou l’adresse d’un CSW.</urlHelp>
    <remove>Retirer « {0} » de la liste ?</remove>
  </repository>
</strings>
