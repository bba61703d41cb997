<?xml version="1.0" encoding="UTF-8"?>
<!-- A model-made translation. -->
<strings>
  <tab>
    <home>Fiches</home>
    <create>Nouvelle fiche</create>
    <import>Importer</import>
    <selection>Sélection</selection>
    <deleted>Supprimées</deleted>
    <form>Formulaire</form>
    <xml>XML</xml>
    <files>Fichiers</files>
    <privileges>Partage</privileges>
    <history>Historique</history>
  </tab>
  <scope>
    <mine>Mes propres fiches</mine>
    <editable>Toutes celles que je peux modifier</editable>
    <templates>Modèles</templates>
  </scope>
  <list>
    <words>Mots à chercher</words>
    <show>Fiches à afficher</show>
    <one>{0} fiche</one>
    <many>{0} fiches</many>
    <none>Il n’y a aucune fiche à afficher ici</none>
    <start>Partir d’un modèle</start>
    <select>Sélectionner les fiches cochées</select>
    <selectAll>Tout sélectionner</selectAll>
    <untitled>Fiche sans titre</untitled>
    <public>Publique</public>
    <private>Non publique</private>
    <template>Modèle</template>
    <harvested>Moissonnée</harvested>
    <deleted>Supprimée</deleted>
    <by>par {0}</by>
  </list>
  <head>
    <view>Voir</view>
    <copy>Faire une copie</copy>
    <delete>Supprimer</delete>
    <askDelete>Supprimer cette fiche ? Vous pourrez la restaurer depuis la liste des fiches supprimées.</askDelete>
    <harvested>Cette fiche est moissonnée. Pour changer son contenu, modifiez-la à sa source ou faites-en une copie.</harvested>
    <lapsed>Rien n’a été enregistré : votre session a pris fin ou le catalogue est injoignable. Gardez cette page ouverte, connectez-vous dans un nouvel onglet et enregistrez de nouveau.</lapsed>
  </head>
  <create>
    <choose>Choisissez un modèle</choose>
    <group>Groupe propriétaire</group>
    <groupHelp>Ses relecteurs peuvent modifier et publier la fiche.</groupHelp>
    <submit>Créer la fiche</submit>
    <about>Une nouvelle fiche n’est pas publique. Quand elle est prête, choisissez sous Partage qui peut la voir.</about>
    <shipped>Ce site n’a pas de modèles propres pour vous ; voici donc les modèles standard.</shipped>
    <load>Les ajouter au site pour les adapter</load>
  </create>
  <import>
    <about>Fiches XML, fichiers MEF ou archives ZIP de fiches XML. Un MEF apporte ses propres droits, catégories et fichiers.</about>
    <submit>Importer des fichiers</submit>
    <category>Catégorie</category>
    <none value="">Aucune</none>
    <ifTaken>Si la fiche existe déjà</ifTaken>
    <more>Plus d’options</more>
    <kind>Importer comme</kind>
    <stylesheet>Conversion</stylesheet>
    <validate>Refuser les fiches non valides</validate>
    <askOverwrite>Remplacer les fiches qui ont le même identifiant ? Leurs versions actuelles restent dans l’historique.</askOverwrite>
    <overwrite>Importer et remplacer</overwrite>
    <counts>Importées : {0}. Échecs : {1}.</counts>
    <select>Sélectionner les fiches importées</select>
    <taken>Une fiche avec l’identifiant « {0} » existe déjà. Choisissez de la remplacer ou d’ajouter une copie.</taken>
  </import>
  <uuidAction>
    <nothing>La laisser telle quelle</nothing>
    <overwrite>La remplacer</overwrite>
    <generateUUID>Ajouter une copie (toujours de nouveaux identifiants)</generateUUID>
  </uuidAction>
  <isTemplate>
    <n>Fiches</n>
    <y>Modèles</y>
  </isTemplate>
  <outcome>
    <added>Ajoutée</added>
    <updated>Remplacée</updated>
    <unchanged>Inchangée</unchanged>
    <failed>Échec</failed>
  </outcome>
  <edit>
    <description>Description</description>
    <extent>Lieu et temps</extent>
    <access>Contacts et accès</access>
    <origin>Origine</origin>
    <rest>Le reste du document demeure tel quel.</rest>
    <noForm>Il n’y a pas de formulaire pour ce type de fiche. Modifiez plutôt son XML.</noForm>
    <tooLong>Il y en a {0}, trop pour un formulaire. Modifiez-les dans le XML.</tooLong>
    <dateForm>AAAA-MM-JJ</dateForm>
  </edit>
  <field>
    <title>Titre</title>
    <abstract>Résumé</abstract>
    <keywords>Mots-clés</keywords>
    <topics>Thèmes</topics>
    <boxes>Zone couverte</boxes>
    <periods>Période couverte</periods>
    <created>Date de création</created>
    <published>Date de publication</published>
    <revised>Date de révision</revised>
    <contacts>Contacts</contacts>
    <links>Liens</links>
    <formats>Formats</formats>
    <rights>Licence et conditions</rights>
    <lineage>Généalogie</lineage>
    <parent>Fiche parente</parent>
  </field>
  <hint>
    <keywords>Un par ligne.</keywords>
    <formats>Un par ligne.</formats>
    <boxes>En degrés décimaux. Les valeurs sont négatives à l’ouest de Greenwich et au sud de l’équateur.</boxes>
    <periods>Une année ou un mois suffit. Laissez la fin vide si la période est en cours.</periods>
    <lineage>D’où viennent les données et comment elles ont été produites.</lineage>
    <parent>L’identifiant de la série dont elle fait partie.</parent>
  </hint>
  <cell>
    <west>Ouest</west>
    <south>Sud</south>
    <east>Est</east>
    <north>Nord</north>
    <begin>Début</begin>
    <end>Fin</end>
    <organisation>Organisme</organisation>
    <name>Nom</name>
    <email>Courriel</email>
    <role>Rôle</role>
    <url>Adresse</url>
    <protocol>Protocole</protocol>
    <description>Description</description>
    <text>Licence ou condition</text>
  </cell>
  <add>
    <boxes>Ajouter une zone</boxes>
    <region>Ajouter une région nommée…</region>
    <periods>Ajouter une période</periods>
    <contacts>Ajouter un contact</contacts>
    <links>Ajouter un lien</links>
    <rights>Ajouter une condition</rights>
  </add>
  <problem>
    <date>Écrivez une date comme 2024-01-31, 2024-01 ou 2024.</date>
    <order>La fin précède le début.</order>
    <longitude>Écrivez un nombre entre -180 et 180.</longitude>
    <latitude>Écrivez un nombre entre -90 et 90.</latitude>
    <upsideDown>Le nord ne peut pas être sous le sud. Au sud de l’équateur, écrivez un signe moins.</upsideDown>
    <nameless>Indiquez un organisme ou un nom.</nameless>
  </problem>
  <clash>
    <who>Pendant que vous modifiiez cette fiche, {0} l’a enregistrée.</who>
    <form>Vos modifications ne sont pas encore enregistrées. Le formulaire les réunit maintenant avec les siennes : vérifiez-le et enregistrez de nouveau.</form>
    <xml>Votre texte est ci-dessous et n’est pas encore enregistré. Enregistrer de nouveau remplace sa version : recopiez d’abord ce que vous voulez en garder.</xml>
    <theirs>Ses modifications</theirs>
    <contested>Vous avez tous deux modifié ceci. L’enregistrement garde votre version.</contested>
    <typed>Votre texte n’a pas pu être enregistré. Copiez-le avant de quitter cette page.</typed>
  </clash>
  <source>
    <label>Le XML de la fiche</label>
    <check>Valider</check>
    <indent>Indenter</indent>
    <unsaved>Pas encore enregistré</unsaved>
    <line>Ligne {0}</line>
  </source>
  <validation>
    <valid>Le document est valide pour sa norme.</valid>
    <invalid>Écarts par rapport à la norme : {0}. La fiche peut quand même être enregistrée.</invalid>
    <not-validated>Non validé : il n’y a pas ici de schéma XML pour ce type de fiche.</not-validated>
    <unreadable>Ceci ne peut pas être lu comme une fiche, ni enregistré avant d’être corrigé.</unreadable>
  </validation>
  <files>
    <add>Ajouter des fichiers</add>
    <about>Données, documents ou images de tout type.</about>
    <drop>Déposez des fichiers ici</drop>
    <choose>Fichiers à envoyer</choose>
    <sending>Envoi en cours</sending>
    <upload>Envoyer</upload>
    <access>Qui peut les obtenir</access>
    <link>Écrire un lien de téléchargement dans la fiche</link>
    <overwrite>Remplacer les fichiers de même nom</overwrite>
    <askRemove>Retirer « {0} » de la fiche ? Il reste dans l’historique.</askRemove>
    <thumbnail>Vignette</thumbnail>
    <remote>La fiche désigne une image conservée ailleurs.</remote>
    <image>Image</image>
    <imageHelp>PNG, JPEG, GIF, WebP, BMP ou TIFF. Elle est redimensionnée pour vous.</imageHelp>
    <setThumbnail>Utiliser cette image</setThumbnail>
    <askUnset>Retirer la vignette ? Elle reste dans l’historique.</askUnset>
  </files>
  <access>
    <private>Ceux qui peuvent télécharger</private>
    <public>Tous ceux qui peuvent voir</public>
  </access>
  <sharing>
    <privileges>Droits</privileges>
    <categories>Catégories</categories>
    <group>Groupe</group>
    <about>Une fiche est publique quand Tout le monde peut la voir. Avertir écrit au groupe après un téléchargement. Carte propose la carte interactive. À la une place la fiche sur la page d’accueil.</about>
    <locked>Seul un relecteur peut changer les trois premières lignes. Demandez à un relecteur du groupe de la fiche de la publier.</locked>
    <unseen>Groupes dont vous n’êtes pas membre et qui gardent leurs droits : {0}.</unseen>
    <ownersOnly>Seuls les propriétaires de la fiche peuvent changer ses droits.</ownersOnly>
  </sharing>
  <operation>
    <view>Voir</view>
    <download>Télécharger</download>
    <editing>Modifier</editing>
    <notify>Avertir</notify>
    <dynamic>Carte</dynamic>
    <featured>À la une</featured>
  </operation>
  <reserved>
    <all>Tout le monde</all>
    <intranet>Intranet</intranet>
    <guest>Utilisateurs connectés</guest>
  </reserved>
  <history>
    <versions>Versions</versions>
    <version>Version {0}</version>
    <current>Actuelle</current>
    <differences>Différences</differences>
    <from>De la version</from>
    <to>À la version</to>
    <compare>Comparer</compare>
    <same>Les deux documents sont identiques.</same>
    <onlyOne>Cette fiche n’a qu’une version pour l’instant.</onlyOne>
    <leftOut>Autres lignes non affichées : {0}.</leftOut>
    <restore>Restaurer</restore>
    <restoreLocal>Restaurer comme fiche locale</restoreLocal>
    <askRestore>Faire de la version {0} la version actuelle ? La version présente reste dans l’historique.</askRestore>
    <aboutDeleted>Une fiche supprimée peut être restaurée avec ses droits, ses catégories et ses fichiers.</aboutDeleted>
    <noneDeleted>Il n’y a aucune fiche supprimée à afficher</noneDeleted>
  </history>
  <fileChange>
    <added>Fichier ajouté : {0}</added>
    <removed>Fichier retiré : {0}</removed>
  </fileChange>
  <bulk>
    <none>Rien n’est sélectionné</none>
    <how>Cochez des fiches dans votre liste ou dans les résultats d’une recherche, puis exportez-les, partagez-les ou supprimez-les ensemble.</how>
    <clear>Vider la sélection</clear>
    <drop>Retirer de la sélection</drop>
    <actions>Pour toutes ces fiches</actions>
    <export>Exporter</export>
    <include>Inclure</include>
    <download>Télécharger en MEF</download>
    <mode>Que faire</mode>
    <owner>Propriétaire</owner>
    <giveTo>Donner les fiches à</giveTo>
    <apply>Appliquer</apply>
    <askApply>Appliquer ce changement à la sélection ({0}) ?</askApply>
    <delete>Supprimer les fiches sélectionnées</delete>
    <askDelete>Supprimer {0} ? Les fiches supprimées peuvent être restaurées.</askDelete>
    <skipped>Fiches laissées telles quelles, faute de droits : {0}.</skipped>
  </bulk>
  <mode>
    <add>Ajouter ce qui est coché</add>
    <remove>Retirer ce qui est coché</remove>
    <replace>Mettre exactement ce qui est coché</replace>
  </mode>
  <mefFormat>
    <full>Les fiches avec tous leurs fichiers</full>
    <partial>Les fiches avec leurs fichiers publics</partial>
    <simple>Les fiches seules</simple>
  </mefFormat>
  <done>
    <unchanged>Rien n’a changé ; aucune nouvelle version n’a donc été créée.</unchanged>
    <fitted>Vos modifications ont été enregistrées. Certaines valeurs ont été adaptées à ce que permet la norme ; vérifiez-les.</fitted>
    <trimmed>Vos modifications ont été enregistrées. Des détails que le formulaire ne montre pas, comme un lien ou une traduction, ont disparu avec une valeur modifiée ou supprimée. L’historique les conserve.</trimmed>
    <recordCreated>La fiche a été créée. Elle n’est pas encore publique.</recordCreated>
    <recordDeleted>La fiche a été supprimée.</recordDeleted>
    <recordRestored>La fiche a été restaurée.</recordRestored>
    <versionRestored>La version {0} a été restaurée comme nouvelle version.</versionRestored>
    <templatesLoaded>Modèles ajoutés : {0}.</templatesLoaded>
    <filesAdded>Fichiers ajoutés : {0}.</filesAdded>
    <fileRemoved>Le fichier a été retiré.</fileRemoved>
    <thumbnailSet>La vignette a été enregistrée.</thumbnailSet>
    <thumbnailRemoved>La vignette a été retirée.</thumbnailRemoved>
    <recordsChanged>Fiches modifiées : {0}.</recordsChanged>
    <recordsDeleted>Fiches supprimées : {0}.</recordsDeleted>
  </done>
  <errors>
    <marked-fields>Rien n’a été enregistré. Corrigez les champs signalés et enregistrez de nouveau.</marked-fields>
    <file-taken>La fiche a déjà un fichier de ce nom. Cochez la case pour le remplacer et envoyez-le de nouveau.</file-taken>
    <selection-changed>Rien n’a été fait, car la sélection a changé. Vérifiez-la et réessayez.</selection-changed>
  </errors>
</strings>
