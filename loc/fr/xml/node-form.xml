<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <node>
    <paste>Collez l’adresse de la source</paste>
    <pasteHelp>Un catalogue, un service, un dossier web ou un dossier de ce serveur. Son type sera reconnu.</pasteHelp>
    <recognise>Continuer</recognise>
    <chooseType>Ou choisissez son type</chooseType>
    <recognised>Type reconnu : {0}. Vérifiez le formulaire, puis enregistrez.</recognised>
    <source>Source</source>
    <options>Options</options>
    <searches>Que moissonner</searches>
    <searchesHelp>Les résultats de toutes les recherches sont moissonnés. Une recherche vide trouve tout.</searchesHelp>
    <search>Recherche {0}</search>
    <addSearch>Ajouter une recherche</addSearch>
    <dropSearch>Retirer cette recherche</dropSearch>
    <privileges>Droits</privileges>
    <privilegesHelp>Ce que chaque groupe peut faire des fiches moissonnées.</privilegesHelp>
    <group>Groupe</group>
    <policies>Groupes de la source</policies>
    <policiesHelp>Copiez les droits d’un groupe distant. Le groupe « all » est le public. Videz un nom pour retirer sa ligne.</policiesHelp>
    <remoteGroup>Groupe distant</remoteGroup>
    <policy>Règle</policy>
    <addPolicy>Autre groupe</addPolicy>
    <categories>Catégories</categories>
    <noStylesheet>Aucune</noStylesheet>
    <saveAndRun>Enregistrer et lancer</saveAndRun>
    <test>Tester la connexion</test>
    <tested>La connexion fonctionne. Rien n’est encore enregistré.</tested>
    <expected>Fiches à la source : {0}.</expected>
  </node>
  <operation>
    <view>Voir</view>
    <dynamic>Carte interactive</dynamic>
    <featured>À la une</featured>
  </operation>
  <policy>
    <copy>Copier, si le groupe existe ici</copy>
    <createAndCopy>Créer le groupe et copier</createAndCopy>
    <copyToIntranet>Copier vers l’intranet (« all » seul)</copyToIntranet>
  </policy>
  <unit>
    <days>jours</days>
    <weeks>semaines</weeks>
    <months>mois</months>
  </unit>
  <label>
    <site.name>Nom</site.name>
    <site.url>Adresse</site.url>
    <site.icon>Logo</site.icon>
    <site.useAccount>La source demande une connexion</site.useAccount>
    <site.useAccount.username>Identifiant</site.useAccount.username>
    <site.useAccount.password>Mot de passe</site.useAccount.password>
    <options.every>Minutes entre deux exécutions</options.every>
    <options.oneRunOnly>Une seule exécution</options.oneRunOnly>
    <options.keepActive>Rester active après un échec</options.keepActive>
    <options.validate>N’accepter que les fiches valides</options.validate>
    <content.importxslt>Conversion</content.importxslt>
  </label>
  <help>
    <site.name>Les visiteurs le voient près des fiches.</site.name>
    <options.every>Tant que la source est active. Un jour vaut 1440.</options.every>
    <content.importxslt>Une feuille de style appliquée à chaque fiche.</content.importxslt>
  </help>
</strings>
