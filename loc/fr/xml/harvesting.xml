<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <harvesting>
    <add>Ajouter une source</add>
    <none>Aucune source pour l’instant</none>
    <source>Source</source>
    <all>Tout cocher</all>
    <chosen>Pour la sélection :</chosen>
    <lastRun>Dernière exécution</lastRun>
    <schedule>Planification</schedule>
    <active>Active</active>
    <inactive>Inactive</inactive>
    <run>Lancer</run>
    <dryRun>Simulation</dryRun>
    <dryRunHelp>Une simulation ne modifie rien. Elle montre ce que ferait une vraie exécution.</dryRunHelp>
    <stop>Arrêter</stop>
    <activate>Activer</activate>
    <deactivate>Désactiver</deactivate>
    <refresh>Actualiser</refresh>
    <never>Jamais lancée</never>
    <neverHelp>Lancez-la maintenant, ou activez-la pour suivre sa planification.</neverHelp>
    <utc>{0} UTC</utc>
    <progress>{0} pour l’instant</progress>
    <progressOf>{0} sur {1}</progressOf>
    <failed>L’exécution a échoué.</failed>
    <attention>Sources à examiner</attention>
    <removeChosen>Supprimer les sources cochées, avec toutes leurs fiches et leurs rapports ?</removeChosen>
    <removeOne>Supprimer « {0} », avec ses rapports et ses fiches ({1}) ?</removeOne>
    <held>Suppressions en attente : {0}</held>
    <heldHelp>La source ne liste plus ces fiches, mais c’est peut-être une erreur de sa part. Elles restent jusqu’à votre confirmation.</heldHelp>
    <heldList>Quelles fiches</heldList>
    <confirm>Confirmer les suppressions</confirm>
    <confirmQuestion>Supprimer ces fiches ({0}) ? Elles pourront être restaurées.</confirmQuestion>
    <report>Rapport d’exécution</report>
    <chart>Fiches par exécution</chart>
    <runs>Exécutions passées</runs>
    <began>Début</began>
    <result>Résultat</result>
    <csv>Télécharger en CSV</csv>
    <removedRecords>Fiches supprimées</removedRecords>
    <noneRemoved>Cette source n’a aucune fiche supprimée.</noneRemoved>
    <local>Restaurer comme fiches de ce site</local>
    <localHelp>Sinon, elles retournent à la source et la suivent de nouveau.</localHelp>
    <restoreChosen>Restaurer la sélection</restoreChosen>
    <restoreAll>Tout restaurer</restoreAll>
  </harvesting>
  <status>
    <queued>En attente</queued>
    <running>En cours</running>
    <ok>Réussie</ok>
    <partial>Partielle</partial>
    <held>À confirmer</held>
    <failed>Échec</failed>
    <stopped>Arrêtée</stopped>
    <interrupted>Interrompue</interrupted>
  </status>
  <outcome>
    <total>Listées</total>
    <added>Ajoutées</added>
    <updated>Mises à jour</updated>
    <unchanged>Inchangées</unchanged>
    <removed>Supprimées</removed>
    <failures>Échecs</failures>
    <unknownSchema>Norme inconnue</unknownSchema>
    <unretrievable>Non récupérées</unretrievable>
    <badFormat>Illisibles</badFormat>
    <doesNotValidate>Non valides</doesNotValidate>
    <duplicate>Doublons</duplicate>
    <skipped>Ignorées</skipped>
    <held>Retenues</held>
    <warning>Avertissement</warning>
  </outcome>
  <done>
    <activated>Sources activées : {0}.</activated>
    <deactivated>Sources désactivées : {0}.</deactivated>
    <started>Exécutions lancées : {0}.</started>
    <stopped>Exécutions arrêtées : {0}.</stopped>
    <sourcesRemoved>Sources supprimées : {0}.</sourcesRemoved>
    <confirmed>Fiches supprimées : {0}.</confirmed>
    <restored>Fiches restaurées : {0}.</restored>
    <notRestored>Tout a été restauré, sauf ci-dessous ({0}). Restaurez-en une seule pour savoir pourquoi.</notRestored>
    <noneChosen>Cochez d’abord au moins une source.</noneChosen>
  </done>
</strings>
