<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <profile>
    <Guest>Invité</Guest>
    <RegisteredUser>Utilisateur inscrit</RegisteredUser>
    <Editor>Rédacteur</Editor>
    <Reviewer>Relecteur</Reviewer>
    <UserAdmin>Gestionnaire d’utilisateurs</UserAdmin>
    <Administrator>Administrateur</Administrator>
  </profile>
  <detail>
    <name>Prénom</name>
    <surname>Nom</surname>
    <email>Courriel</email>
    <organisation>Organisme</organisation>
    <kind>Type d’organisme</kind>
    <address>Adresse</address>
    <zip>Code postal</zip>
    <city>Ville</city>
    <state>Région</state>
    <country>Pays</country>
  </detail>
  <user>
    <find>Trouver un utilisateur</find>
    <none>Aucun utilisateur ne correspond.</none>
    <access>Accès</access>
    <profile>Profil</profile>
    <profileHelp>Les rédacteurs écrivent les fiches, les relecteurs les publient, les gestionnaires gèrent les membres de leurs groupes.</profileHelp>
    <details>Coordonnées</details>
    <oldPassword>Mot de passe actuel</oldPassword>
    <newPassword>Nouveau mot de passe</newPassword>
    <passwordAgain>Répétez-le</passwordAgain>
    <keepPassword>Laissez vide pour garder le mot de passe.</keepPassword>
    <changePassword>Changer le mot de passe</changePassword>
    <external>Ce compte se connecte par {0} et n’a pas de mot de passe ici.</external>
    <remove>Supprimer l’utilisateur « {0} » ? Ses fiches passent à un administrateur.</remove>
  </user>
  <token>
    <title>Jetons d’API</title>
    <about>Un jeton permet à un script d’agir en votre nom, sans votre mot de passe.</about>
    <purpose>Son usage</purpose>
    <days>Jours de validité</days>
    <daysHelp>Vide : sans limite.</daysHelp>
    <create>Créer un jeton</create>
    <copy>Copiez votre jeton maintenant. Il ne sera plus affiché.</copy>
    <made>Créé le {0}</made>
    <expires>expire le {0}</expires>
    <used>utilisé le {0}</used>
    <revoke>Révoquer</revoke>
    <revokeQuestion>Révoquer « {0} » ? Les scripts qui l’utilisent cesseront de fonctionner.</revokeQuestion>
  </token>
  <done>
    <password>Votre mot de passe a été changé.</password>
    <revoked>Le jeton a été révoqué.</revoked>
    <userRemoved>L’utilisateur a été supprimé. Fiches transmises : {0}.</userRemoved>
  </done>
</strings>
