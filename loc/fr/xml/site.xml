<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <languageName>Français</languageName>
  <nav>
    <skip>Aller au contenu</skip>
    <main>Menu principal</main>
    <search>Rechercher</search>
    <editor>Mes fiches</editor>
    <harvestlist>Mon site</harvestlist>
    <admin>Administration</admin>
    <account>Mon compte</account>
    <language>Langue</language>
    <logIn>Se connecter</logIn>
    <logOut>Se déconnecter</logOut>
    <home>Accueil</home>
    <footer>À propos de ce site</footer>
    <feedback>Nous contacter</feedback>
    <feed>Dernières fiches (RSS)</feed>
    <csw>Service CSW</csw>
    <product>Fonctionne avec Jeeves Catalog</product>
  </nav>
  <paging>
    <name>Pages</name>
    <previous>Précédente</previous>
    <next>Suivante</next>
    <page>Page {0}</page>
  </paging>
  <form>
    <save>Enregistrer</save>
    <cancel>Annuler</cancel>
    <remove>Supprimer</remove>
    <edit>Modifier</edit>
    <add>Ajouter</add>
    <close>Fermer</close>
    <yes>Oui</yes>
    <no>Non</no>
    <required>obligatoire</required>
    <empty>Remplissez ce champ.</empty>
    <invalid>Cette valeur ne convient pas.</invalid>
    <reason>La valeur {1}</reason>
    <reasonWithValue>La valeur « {0} » {1}</reasonWithValue>
  </form>
  <login>
    <username>Nom d’utilisateur</username>
    <password>Mot de passe</password>
    <about>Connectez-vous pour voir les fiches à accès restreint, ou pour modifier et gérer le catalogue.</about>
    <institution>Se connecter par son établissement</institution>
  </login>
  <done>
    <saved>Vos modifications sont enregistrées.</saved>
    <removed>La suppression est faite.</removed>
  </done>
  <errors>
    <other>L’opération n’a pas pu aboutir.</other>
    <missing-parameter>Une information nécessaire manque.</missing-parameter>
    <bad-parameter>L’une des valeurs ne convient pas.</bad-parameter>
    <bad-format>Les données fournies sont illisibles.</bad-format>
    <file-upload-too-big>L’envoi est trop volumineux.</file-upload-too-big>
    <user-login>Le nom d’utilisateur ou le mot de passe est incorrect.</user-login>
    <throttled>Trop de tentatives ont échoué. Réessayez plus tard.</throttled>
    <concurrent-update>Quelqu’un d’autre a modifié la fiche.</concurrent-update>
    <xsd-validation-error>La fiche n’est pas valide.</xsd-validation-error>
    <metadata-not-found>Cette fiche n’existe pas.</metadata-not-found>
    <object-not-found>Cet élément n’existe pas.</object-not-found>
    <resource-not-found>Ce fichier n’existe pas.</resource-not-found>
    <user-not-found>Cet utilisateur n’existe pas.</user-not-found>
    <service-not-found>Cette page n’existe pas.</service-not-found>
    <service-not-allowed>Cette page demande un compte autorisé.</service-not-allowed>
    <operation-not-allowed>Vous n’avez pas le droit d’effectuer cette opération.</operation-not-allowed>
    <bad-server-response>L’autre serveur n’a pas donné de réponse exploitable.</bad-server-response>
    <service-unavailable>Le catalogue est indisponible. Réessayez dans un instant.</service-unavailable>
  </errors>
</strings>
