<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <done>
    <siteSaved>Votre site est inscrit avec ces informations.</siteSaved>
    <siteUnregistered>Votre site n’est plus moissonné. Ses fiches restent au catalogue.</siteUnregistered>
  </done>
  <harvestlist>
    <site>
      <title>Mon site à moissonner</title>
      <about>Publiez sur le web la liste de vos documents EML : le catalogue récupère lui-même les nouveaux documents et les nouvelles révisions.</about>
      <registration>Inscription</registration>
      <url>URL de la liste de moissonnage</url>
      <urlHelp>Une adresse publique commençant par http:// ou https://.</urlHelp>
      <email>Adresses électroniques pour les rapports</email>
      <emailHelp>Séparez-les par des virgules ou des points-virgules.</emailHelp>
      <every>Moissonner tous les</every>
      <everyHelp>De 1 à 99.</everyHelp>
      <unit>Unité</unit>
      <register>Inscrire</register>
      <unregister>Désinscrire</unregister>
      <unregisterQuestion>Ne plus moissonner ce site ? Ses fiches restent au catalogue.</unregisterQuestion>
      <state>État</state>
      <first>Pas encore de liste ? Créez-la dans l’éditeur, déposez-la sur votre serveur web et inscrivez son adresse ici.</first>
      <records>Fiches</records>
      <dateLastHarvest>Dernier moissonnage</dateLastHarvest>
      <dateNextHarvest>Prévu à partir du</dateNextHarvest>
      <nextPass>Prochain passage</nextPass>
      <run>Moissonner maintenant</run>
      <reports>Rapports</reports>
      <noReports>Un rapport paraît ici après chaque moissonnage.</noReports>
      <older>Afficher les rapports plus anciens</older>
    </site>
    <units>
      <days>jours</days>
      <weeks>semaines</weeks>
      <months>mois</months>
    </units>
    <states>
      <active>Inscrit</active>
      <running>Moissonnage en cours</running>
      <suspended>Suspendu par un administrateur</suspended>
      <unregistered>Non inscrit</unregistered>
    </states>
    <sections>
      <inserted>Ajoutés</inserted>
      <updated>Mis à jour</updated>
      <notAccessible>Inaccessibles</notAccessible>
      <notUploaded>Refusés</notUploaded>
      <alreadyPresent>Déjà présents</alreadyPresent>
    </sections>
    <report>
      <title>Rapport du {0}</title>
      <date>Date</date>
      <site>Site</site>
      <pass>Passage sur tous les sites</pass>
      <result>Résultat</result>
      <noErrors>Aucune erreur</noErrors>
      <error>{0} erreur</error>
      <errors>{0} erreurs</errors>
      <warning>{0} avertissement</warning>
      <warnings>{0} avertissements</warnings>
      <notMailed>Ce rapport n’a pas pu être envoyé.</notMailed>
      <attention>À examiner</attention>
      <log>Journal</log>
      <status>Statut</status>
      <operation>Opération</operation>
      <message>Message</message>
      <xml>Le rapport complet en XML</xml>
    </report>
    <codes>
      <GetHarvestListError>La liste n’a pas pu être téléchargée.</GetHarvestListError>
      <ValidateHarvestListError>La liste n’est pas valide.</ValidateHarvestListError>
      <HarvestListWarning>La liste a été acceptée, mais doit être vérifiée.</HarvestListWarning>
      <GetDocError>Un document n’a pas pu être téléchargé.</GetDocError>
      <InsertDocError>Un nouveau document a été refusé.</InsertDocError>
      <UpdateDocError>Une nouvelle révision a été refusée.</UpdateDocError>
      <DocWarning>Un document a été accepté, mais doit être vérifié.</DocWarning>
      <HarvestError>Le moissonnage n’est pas allé à son terme.</HarvestError>
    </codes>
    <fields>
      <scope>Portée</scope>
      <identifier>Identifiant</identifier>
      <revision>Révision</revision>
      <documentType>Type de document</documentType>
      <documentURL>URL du document</documentURL>
    </fields>
    <editor>
      <title>Éditeur de liste</title>
      <about>Une ligne par document EML. Augmentez la révision d’une ligne pour que son document soit moissonné de nouveau.</about>
      <needsScript>L’éditeur a besoin de JavaScript.</needsScript>
      <file>Fichier</file>
      <row>Ligne</row>
      <new>Nouveau</new>
      <open>Ouvrir</open>
      <validate>Valider</validate>
      <save>Enregistrer</save>
      <cut>Couper</cut>
      <copy>Copier</copy>
      <paste>Coller</paste>
      <pasteDefaults>Coller les valeurs par défaut</pasteDefaults>
      <keys>Ces boutons agissent sur la ligne sélectionnée. Les flèches haut et bas changent de ligne, Entrée passe à la suivante et Ctrl+S enregistre. Les lignes copiées dans un tableur se collent dans n’importe quel champ. Les lignes vides ne sont pas enregistrées.</keys>
    </editor>
    <says>
      <row>Ligne {0}</row>
      <line>Ligne {0} du fichier</line>
      <missing>le champ {0} est vide.</missing>
      <number>le champ {0} doit être un nombre entier.</number>
      <address>le champ {0} doit être une adresse http:// ou https:// complète.</address>
      <repeated>une ligne précédente a la même portée et le même identifiant. La révision la plus élevée sera moissonnée.</repeated>
      <nothing>Une liste doit contenir au moins un document.</nothing>
      <more>Et {0} de plus.</more>
      <valid>La liste est valide. Documents : {0}.</valid>
      <invalid>La liste n’est pas valide.</invalid>
      <notSaved>La liste n’a pas été enregistrée. Corrigez d’abord ceci :</notSaved>
      <saved>{0} est enregistré. Documents : {1}.</saved>
      <opened>{0} est ouvert. Documents : {1}.</opened>
      <faulty>{0} est ouvert, mais n’est pas une liste valide. Documents : {1}.</faulty>
      <pasted>Lignes collées : {0}.</pasted>
      <discard>Abandonner les modifications non enregistrées ?</discard>
      <overwrite>{0} contient autre chose que ce que vous avez ouvert. Le remplacer ?</overwrite>
      <failed>L’opération a échoué. Le tableau n’a pas changé.</failed>
    </says>
  </harvestlist>
</strings>
