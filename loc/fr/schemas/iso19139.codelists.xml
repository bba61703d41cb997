<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <codelist name="CI_DateTypeCode">
    <entry code="creation" label="Création">Quand la ressource a été créée</entry>
    <entry code="publication" label="Publication">Quand la ressource a été rendue publique</entry>
    <entry code="revision" label="Révision">Quand la ressource a été revue ou modifiée</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode">
    <entry code="download" label="Téléchargement">Récupère les données</entry>
    <entry code="information" label="Information">En dit plus sur la ressource</entry>
    <entry code="offlineAccess" label="Accès hors ligne">Indique comment demander la ressource</entry>
    <entry code="order" label="Commande">Passe une commande</entry>
    <entry code="search" label="Recherche">Interroge la ressource</entry>
  </codelist>
  <codelist name="CI_PresentationFormCode">
    <entry code="documentDigital" label="Document numérique">Surtout du texte, en fichier</entry>
    <entry code="documentHardcopy" label="Document imprimé">Surtout du texte, sur papier</entry>
    <entry code="imageDigital" label="Image numérique">Une image, en fichier</entry>
    <entry code="imageHardcopy" label="Image imprimée">Une image, sur papier ou film</entry>
    <entry code="mapDigital" label="Carte numérique">Une carte, en fichier</entry>
    <entry code="mapHardcopy" label="Carte imprimée">Une carte, sur papier</entry>
    <entry code="modelDigital" label="Modèle numérique">Un modèle, en fichier</entry>
    <entry code="modelHardcopy" label="Maquette">Un modèle que l’on peut toucher</entry>
    <entry code="profileDigital" label="Profil numérique">Une coupe, en fichier</entry>
    <entry code="profileHardcopy" label="Profil imprimé">Une coupe, sur papier</entry>
    <entry code="tableDigital" label="Tableau numérique">Des lignes et colonnes, en fichier</entry>
    <entry code="tableHardcopy" label="Tableau imprimé">Des lignes et colonnes, sur papier</entry>
    <entry code="videoDigital" label="Vidéo numérique">Des images animées, en fichier</entry>
    <entry code="videoHardcopy" label="Film">Des images animées, sur pellicule</entry>
  </codelist>
  <codelist name="CI_RoleCode">
    <entry code="resourceProvider" label="Fournisseur">Fournit la ressource</entry>
    <entry code="custodian" label="Gestionnaire">Prend soin de la ressource</entry>
    <entry code="owner" label="Propriétaire">Possède la ressource</entry>
    <entry code="user" label="Utilisateur">Se sert de la ressource</entry>
    <entry code="distributor" label="Distributeur">Diffuse la ressource</entry>
    <entry code="originator" label="Créateur">A créé la ressource</entry>
    <entry code="pointOfContact" label="Point de contact">Répond aux questions sur la ressource</entry>
    <entry code="principalInvestigator" label="Chercheur principal">A dirigé la recherche</entry>
    <entry code="processor" label="Opérateur">A transformé les données</entry>
    <entry code="publisher" label="Éditeur">A publié la ressource</entry>
    <entry code="author" label="Auteur">A rédigé la ressource</entry>
  </codelist>
  <codelist name="DQ_EvaluationMethodTypeCode">
    <entry code="directInternal" label="Directe, interne">Contrôlé avec les données elles-mêmes</entry>
    <entry code="directExternal" label="Directe, externe">Contrôlé avec d’autres données</entry>
    <entry code="indirect" label="Indirecte">Estimé d’après ce que l’on sait des données</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode">
    <entry code="crossReference" label="Renvoi">L’un renvoie à l’autre</entry>
    <entry code="largerWorkCitation" label="Ensemble plus vaste">Ceci fait partie de l’autre</entry>
    <entry code="partOfSeamlessDatabase" label="Partie d’une même base">Les deux forment un tout</entry>
    <entry code="source" label="Source">Ceci est tiré de l’autre</entry>
    <entry code="stereoMate" label="Couple stéréo">L’autre image d’un couple</entry>
  </codelist>
  <codelist name="DS_InitiativeTypeCode">
    <entry code="campaign" label="Campagne">Une suite d’actions planifiées</entry>
    <entry code="collection" label="Collection">Des données réunies dans un but</entry>
    <entry code="exercise" label="Exercice">Un entraînement</entry>
    <entry code="experiment" label="Expérience">La mise à l’épreuve d’une idée</entry>
    <entry code="investigation" label="Enquête">Une recherche méthodique</entry>
    <entry code="mission" label="Mission">Une sortie de collecte de données</entry>
    <entry code="sensor" label="Capteur">Un appareil de mesure</entry>
    <entry code="operation" label="Opération">Une action parmi d’autres</entry>
    <entry code="platform" label="Plateforme">Ce qui porte un capteur</entry>
    <entry code="process" label="Processus">Une méthode par étapes</entry>
    <entry code="program" label="Programme">Un plan de travail de longue durée</entry>
    <entry code="project" label="Projet">Un travail à but défini</entry>
    <entry code="study" label="Étude">L’examen attentif d’un sujet</entry>
    <entry code="task" label="Tâche">Un travail précis</entry>
    <entry code="trial" label="Essai">Un test en conditions réelles</entry>
  </codelist>
  <codelist name="MD_CellGeometryCode">
    <entry code="point" label="Point">Une cellule représente un point</entry>
    <entry code="area" label="Surface">Une cellule représente toute son emprise</entry>
  </codelist>
  <codelist name="MD_CharacterSetCode">
    <entry code="ucs2" label="UCS-2">Texte encodé en UCS-2</entry>
    <entry code="ucs4" label="UCS-4">Texte encodé en UCS-4</entry>
    <entry code="utf7" label="UTF-7">Texte encodé en UTF-7</entry>
    <entry code="utf8" label="UTF-8">Texte encodé en UTF-8</entry>
    <entry code="utf16" label="UTF-16">Texte encodé en UTF-16</entry>
    <entry code="8859part1" label="ISO 8859-1">Texte encodé en ISO 8859-1</entry>
    <entry code="8859part2" label="ISO 8859-2">Texte encodé en ISO 8859-2</entry>
    <entry code="8859part3" label="ISO 8859-3">Texte encodé en ISO 8859-3</entry>
    <entry code="8859part4" label="ISO 8859-4">Texte encodé en ISO 8859-4</entry>
    <entry code="8859part5" label="ISO 8859-5">Texte encodé en ISO 8859-5</entry>
    <entry code="8859part6" label="ISO 8859-6">Texte encodé en ISO 8859-6</entry>
    <entry code="8859part7" label="ISO 8859-7">Texte encodé en ISO 8859-7</entry>
    <entry code="8859part8" label="ISO 8859-8">Texte encodé en ISO 8859-8</entry>
    <entry code="8859part9" label="ISO 8859-9">Texte encodé en ISO 8859-9</entry>
    <entry code="8859part10" label="ISO 8859-10">Texte encodé en ISO 8859-10</entry>
    <entry code="8859part11" label="ISO 8859-11">Texte encodé en ISO 8859-11</entry>
    <entry code="8859part13" label="ISO 8859-13">Texte encodé en ISO 8859-13</entry>
    <entry code="8859part14" label="ISO 8859-14">Texte encodé en ISO 8859-14</entry>
    <entry code="8859part15" label="ISO 8859-15">Texte encodé en ISO 8859-15</entry>
    <entry code="8859part16" label="ISO 8859-16">Texte encodé en ISO 8859-16</entry>
    <entry code="jis" label="JIS">Texte encodé en JIS</entry>
    <entry code="shiftJIS" label="Shift JIS">Texte encodé en Shift JIS</entry>
    <entry code="eucJP" label="EUC-JP">Texte encodé en EUC-JP</entry>
    <entry code="usAscii" label="US-ASCII">Texte encodé en US-ASCII</entry>
    <entry code="ebcdic" label="EBCDIC">Texte encodé en EBCDIC</entry>
    <entry code="eucKR" label="EUC-KR">Texte encodé en EUC-KR</entry>
    <entry code="big5" label="Big5">Texte encodé en Big5</entry>
    <entry code="GB2312" label="GB 2312">Texte encodé en GB 2312</entry>
  </codelist>
  <codelist name="MD_ClassificationCode">
    <entry code="unclassified" label="Non classifié">Tout le monde peut le voir</entry>
    <entry code="restricted" label="Diffusion restreinte">Pas pour tout le monde</entry>
    <entry code="confidential" label="Confidentiel">Réservé aux personnes de confiance</entry>
    <entry code="secret" label="Secret">Réservé à quelques-uns</entry>
    <entry code="topSecret" label="Très secret">Le niveau le plus strict</entry>
  </codelist>
  <codelist name="MD_CoverageContentTypeCode">
    <entry code="image" label="Image">Des nombres qui forment une image</entry>
    <entry code="thematicClassification" label="Classes">Des codes qui désignent des catégories</entry>
    <entry code="physicalMeasurement" label="Mesures">Des grandeurs en unités réelles</entry>
  </codelist>
  <codelist name="MD_DimensionNameTypeCode">
    <entry code="row" label="Ligne">L’axe des y</entry>
    <entry code="column" label="Colonne">L’axe des x</entry>
    <entry code="vertical" label="Verticale">L’axe des z</entry>
    <entry code="track" label="Trace">Le long du trajet du capteur</entry>
    <entry code="crossTrack" label="Travers de trace">En travers du trajet du capteur</entry>
    <entry code="line" label="Ligne de balayage">Un balayage du capteur</entry>
    <entry code="sample" label="Échantillon">Une mesure dans un balayage</entry>
    <entry code="time" label="Temps">L’axe du temps</entry>
  </codelist>
  <codelist name="MD_GeometricObjectTypeCode">
    <entry code="complex" label="Complexe">Plusieurs sortes de formes réunies</entry>
    <entry code="composite" label="Composite">Des formes de même nature reliées</entry>
    <entry code="curve" label="Ligne">Une forme qui n’a qu’une longueur</entry>
    <entry code="point" label="Point">Une position sans étendue</entry>
    <entry code="solid" label="Solide">Une forme dotée d’un volume</entry>
    <entry code="surface" label="Surface">Une forme dotée d’une aire</entry>
  </codelist>
  <codelist name="MD_ImagingConditionCode">
    <entry code="blurredImage" label="Flou">Une partie de l’image n’est pas nette</entry>
    <entry code="cloud" label="Nuages">En partie masquée par des nuages</entry>
    <entry code="degradingObliquity" label="Oblique">Dégradée par un angle rasant</entry>
    <entry code="fog" label="Brouillard">En partie masquée par le brouillard</entry>
    <entry code="heavySmokeOrDust" label="Fumée ou poussière">En partie masquée par la fumée ou la poussière</entry>
    <entry code="night" label="Nuit">Prise dans l’obscurité</entry>
    <entry code="rain" label="Pluie">Prise sous la pluie</entry>
    <entry code="semiDarkness" label="Pénombre">Prise par faible lumière</entry>
    <entry code="shadow" label="Ombre">En partie dans l’ombre</entry>
    <entry code="snow" label="Neige">En partie masquée par la neige</entry>
    <entry code="terrainMasking" label="Masque du relief">En partie masquée par le relief</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode">
    <entry code="discipline" label="Discipline">Un domaine d’étude</entry>
    <entry code="place" label="Lieu">Un endroit</entry>
    <entry code="stratum" label="Strate">Une couche verticale</entry>
    <entry code="temporal" label="Temps">Une période</entry>
    <entry code="theme" label="Thème">Un sujet</entry>
  </codelist>
  <codelist name="MD_MaintenanceFrequencyCode">
    <entry code="continual" label="En continu">Mis à jour en permanence</entry>
    <entry code="daily" label="Quotidienne">Chaque jour</entry>
    <entry code="weekly" label="Hebdomadaire">Chaque semaine</entry>
    <entry code="fortnightly" label="Par quinzaine">Toutes les deux semaines</entry>
    <entry code="monthly" label="Mensuelle">Chaque mois</entry>
    <entry code="quarterly" label="Trimestrielle">Tous les trois mois</entry>
    <entry code="biannually" label="Semestrielle">Tous les six mois</entry>
    <entry code="annually" label="Annuelle">Chaque année</entry>
    <entry code="asNeeded" label="Selon les besoins">Quand il y a lieu</entry>
    <entry code="irregular" label="Irrégulière">À intervalles inégaux</entry>
    <entry code="notPlanned" label="Non prévue">Aucune mise à jour n’est envisagée</entry>
    <entry code="unknown" label="Inconnue">Le rythme n’est pas connu</entry>
  </codelist>
  <codelist name="MD_MediumFormatCode">
    <entry code="cpio" label="cpio">Écrit au format cpio</entry>
    <entry code="tar" label="tar">Écrit au format tar</entry>
    <entry code="highSierra" label="High Sierra">Écrit au format High Sierra</entry>
    <entry code="iso9660" label="ISO 9660">Écrit au format ISO 9660</entry>
    <entry code="iso9660RockRidge" label="ISO 9660 Rock Ridge">Écrit au format ISO 9660 Rock Ridge</entry>
    <entry code="iso9660AppleHFS" label="ISO 9660 Apple HFS">Écrit au format ISO 9660 Apple HFS</entry>
  </codelist>
  <codelist name="MD_MediumNameCode">
    <entry code="cdRom" label="CD-ROM">Mode de livraison : CD-ROM</entry>
    <entry code="dvd" label="DVD">Mode de livraison : DVD</entry>
    <entry code="dvdRom" label="DVD-ROM">Mode de livraison : DVD-ROM</entry>
    <entry code="3halfInchFloppy" label="Disquette 3½ pouces">Mode de livraison : Disquette 3½ pouces</entry>
    <entry code="5quarterInchFloppy" label="Disquette 5¼ pouces">Mode de livraison : Disquette 5¼ pouces</entry>
    <entry code="7trackTape" label="Bande 7 pistes">Mode de livraison : Bande 7 pistes</entry>
    <entry code="9trackTape" label="Bande 9 pistes">Mode de livraison : Bande 9 pistes</entry>
    <entry code="3480Cartridge" label="Cartouche 3480">Mode de livraison : Cartouche 3480</entry>
    <entry code="3490Cartridge" label="Cartouche 3490">Mode de livraison : Cartouche 3490</entry>
    <entry code="3580Cartridge" label="Cartouche 3580">Mode de livraison : Cartouche 3580</entry>
    <entry code="4mmCartridgeTape" label="Cartouche 4 mm">Mode de livraison : Cartouche 4 mm</entry>
    <entry code="8mmCartridgeTape" label="Cartouche 8 mm">Mode de livraison : Cartouche 8 mm</entry>
    <entry code="1quarterInchCartridgeTape" label="Cartouche QIC">Mode de livraison : Cartouche QIC</entry>
    <entry code="digitalLinearTape" label="DLT">Mode de livraison : DLT</entry>
    <entry code="onLine" label="En ligne">Mode de livraison : En ligne</entry>
    <entry code="satellite" label="Liaison satellite">Mode de livraison : Liaison satellite</entry>
    <entry code="telephoneLink" label="Ligne téléphonique">Mode de livraison : Ligne téléphonique</entry>
    <entry code="hardcopy" label="Papier">Mode de livraison : Papier</entry>
  </codelist>
  <codelist name="MD_ObligationCode">
    <entry code="mandatory" label="Obligatoire">Toujours requis</entry>
    <entry code="optional" label="Facultatif">Peut être omis</entry>
    <entry code="conditional" label="Conditionnel">Requis dans certains cas</entry>
  </codelist>
  <codelist name="MD_PixelOrientationCode">
    <entry code="center" label="Centre">Le milieu du pixel</entry>
    <entry code="lowerLeft" label="En bas à gauche">Le coin inférieur gauche du pixel</entry>
    <entry code="lowerRight" label="En bas à droite">Le coin inférieur droit du pixel</entry>
    <entry code="upperRight" label="En haut à droite">Le coin supérieur droit du pixel</entry>
    <entry code="upperLeft" label="En haut à gauche">Le coin supérieur gauche du pixel</entry>
  </codelist>
  <codelist name="MD_ProgressCode">
    <entry code="completed" label="Terminé">Le travail est achevé</entry>
    <entry code="historicalArchive" label="Archivé">Conservé aux archives</entry>
    <entry code="obsolete" label="Obsolète">N’est plus d’actualité</entry>
    <entry code="onGoing" label="En cours">Toujours mis à jour</entry>
    <entry code="planned" label="Prévu">Une date est fixée pour le travail</entry>
    <entry code="required" label="Nécessaire">Doit être créé ou mis à jour</entry>
    <entry code="underDevelopment" label="En développement">En cours de création</entry>
  </codelist>
  <codelist name="MD_RestrictionCode">
    <entry code="copyright" label="Droit d’auteur">Les droits de l’auteur s’appliquent</entry>
    <entry code="patent" label="Brevet">Un brevet s’applique</entry>
    <entry code="patentPending" label="Brevet en instance">Un brevet a été demandé</entry>
    <entry code="trademark" label="Marque">Un nom ou signe déposé s’applique</entry>
    <entry code="license" label="Licence">Une autorisation formelle est requise</entry>
    <entry code="intellectualPropertyRights" label="Propriété intellectuelle">Le titulaire en contrôle la diffusion et le profit</entry>
    <entry code="restricted" label="Restreint">Non destiné au grand public</entry>
    <entry code="otherRestrictions" label="Autres restrictions">Voir les autres contraintes</entry>
  </codelist>
  <codelist name="MD_ScopeCode">
    <entry code="attribute" label="Attribut">Les valeurs d’une propriété</entry>
    <entry code="attributeType" label="Type d’attribut">Une sorte de propriété</entry>
    <entry code="collectionHardware" label="Matériel de collecte">L’équipement qui recueille les données</entry>
    <entry code="collectionSession" label="Session de collecte">Une séance de recueil de données</entry>
    <entry code="dataset" label="Jeu de données">Un ensemble de données géographiques</entry>
    <entry code="series" label="Série">Des jeux de données conçus sur un même plan</entry>
    <entry code="nonGeographicDataset" label="Jeu de données non géographiques">Des données sans positions</entry>
    <entry code="dimensionGroup" label="Groupe de dimensions">Un ensemble d’axes</entry>
    <entry code="feature" label="Objet">Un élément des données</entry>
    <entry code="featureType" label="Type d’objet">Une classe d’objets</entry>
    <entry code="propertyType" label="Type de propriété">Une sorte de caractéristique</entry>
    <entry code="fieldSession" label="Campagne de terrain">Une séance de travail sur le terrain</entry>
    <entry code="software" label="Logiciel">Un programme informatique</entry>
    <entry code="service" label="Service">Un système qui répond à des requêtes</entry>
    <entry code="model" label="Modèle">L’imitation d’une chose réelle ou supposée</entry>
    <entry code="tile" label="Dalle">Un morceau d’une zone plus vaste</entry>
  </codelist>
  <codelist name="MD_SpatialRepresentationTypeCode">
    <entry code="vector" label="Vecteur">Points, lignes et surfaces</entry>
    <entry code="grid" label="Grille">Des lignes et colonnes de cellules</entry>
    <entry code="textTable" label="Texte ou tableau">Des mots ou des lignes de valeurs</entry>
    <entry code="tin" label="TIN">Un maillage de triangles irréguliers</entry>
    <entry code="stereoModel" label="Modèle stéréoscopique">Le relief tiré de deux images</entry>
    <entry code="video" label="Vidéo">Des images animées</entry>
  </codelist>
  <codelist name="MD_TopicCategoryCode">
    <entry code="farming" label="Agriculture">Cultures, élevage et aquaculture</entry>
    <entry code="biota" label="Faune et flore">Vie sauvage, végétation et habitats</entry>
    <entry code="boundaries" label="Limites">Frontières et limites administratives</entry>
    <entry code="climatologyMeteorologyAtmosphere" label="Climat et météo">L’atmosphère et ses phénomènes</entry>
    <entry code="economy" label="Économie">Industrie, commerce et emploi</entry>
    <entry code="elevation" label="Altitude">Hauteurs et profondeurs</entry>
    <entry code="environment" label="Environnement">Pollution, protection et ressources naturelles</entry>
    <entry code="geoscientificInformation" label="Sciences de la Terre">Roches, sols, minéraux et séismes</entry>
    <entry code="health" label="Santé">Maladies, soins et sécurité</entry>
    <entry code="imageryBaseMapsEarthCover" label="Imagerie et fonds de carte">Images, cartes topographiques et occupation du sol</entry>
    <entry code="intelligenceMilitary" label="Défense">Bases, armées et renseignement</entry>
    <entry code="inlandWaters" label="Eaux intérieures">Rivières, lacs et glaciers</entry>
    <entry code="location" label="Localisation">Adresses, toponymes et points géodésiques</entry>
    <entry code="oceans" label="Océans">Mers, marées et côtes</entry>
    <entry code="planningCadastre" label="Aménagement et cadastre">Usage du sol, zonage et parcelles</entry>
    <entry code="society" label="Société">Population, éducation et culture</entry>
    <entry code="structure" label="Constructions">Bâtiments et autres ouvrages</entry>
    <entry code="transportation" label="Transports">Routes, voies ferrées, aéroports et navigation</entry>
    <entry code="utilitiesCommunication" label="Réseaux et communications">Énergie, eau, déchets et télécommunications</entry>
  </codelist>
  <codelist name="MD_TopologyLevelCode">
    <entry code="geometryOnly" label="Géométrie seule">Des formes sans liens</entry>
    <entry code="topology1D" label="Topologie 1D">Des lignes reliées par des nœuds</entry>
    <entry code="planarGraph" label="Graphe planaire">Un réseau plan sans croisements</entry>
    <entry code="fullPlanarGraph" label="Graphe planaire complet">Un réseau plan avec ses faces</entry>
    <entry code="surfaceGraph" label="Graphe de surface">Un réseau sur une surface</entry>
    <entry code="fullSurfaceGraph" label="Graphe de surface complet">Un réseau sur une surface, avec ses faces</entry>
    <entry code="topology3D" label="Topologie 3D">Des formes reliées dans l’espace</entry>
    <entry code="fullTopology3D" label="Topologie 3D complète">Des formes reliées qui remplissent l’espace</entry>
    <entry code="abstract" label="Abstraite">Des liens sans formes</entry>
  </codelist>
  <codelist name="DCPList">
    <entry code="XML" label="XML">Appelé par XML</entry>
    <entry code="CORBA" label="CORBA">Appelé par CORBA</entry>
    <entry code="JAVA" label="Java">Appelé par Java</entry>
    <entry code="COM" label="COM">Appelé par COM</entry>
    <entry code="SQL" label="SQL">Appelé par SQL</entry>
    <entry code="WebServices" label="Services web">Appelé par Services web</entry>
  </codelist>
  <codelist name="SV_CouplingType">
    <entry code="loose" label="Lâche">Non lié à des données précises</entry>
    <entry code="mixed" label="Mixte">Exploite ses données et d’autres</entry>
    <entry code="tight" label="Étroit">N’exploite que ses propres données</entry>
  </codelist>
  <codelist name="SV_ParameterDirection">
    <entry code="in" label="Entrée">Envoyé au service</entry>
    <entry code="out" label="Sortie">Renvoyé par le service</entry>
    <entry code="in/out" label="Entrée et sortie">Envoyé puis renvoyé</entry>
  </codelist>
</labels>
