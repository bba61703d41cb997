<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="dataset">obligatoire pour un jeu de données</condition>
  <condition name="mandatory">obligatoire</condition>
  <condition name="one-name">obligatoire si ni personne, ni organisme, ni fonction n’est indiqué par ailleurs</condition>
  <condition name="other-restrictions">obligatoire si une contrainte d’accès ou d’utilisation vaut otherRestrictions</condition>
  <element name="MD_Metadata" label="Métadonnées">La fiche complète qui décrit une ressource</element>
  <element name="fileIdentifier" label="Identifiant de la fiche">Distingue cette fiche de toutes les autres</element>
  <element name="language" label="Langue">La langue de rédaction de la ressource</element>
  <element name="language" context="MD_Metadata" label="Langue des métadonnées">La langue de rédaction de cette fiche</element>
  <element name="languageCode" label="Code de langue">La langue, en code ISO 639</element>
  <element name="characterSet" label="Jeu de caractères">L’encodage du texte</element>
  <element name="parentIdentifier" label="Fiche parente">La fiche dont celle-ci fait partie</element>
  <element name="hierarchyLevel" label="Type de ressource">La nature de ce qui est décrit</element>
  <element name="hierarchyLevelName" label="Nom du type de ressource">La nature de la ressource, en toutes lettres</element>
  <element name="contact" context="MD_Metadata" label="Contact pour les métadonnées">Qui tient cette fiche à jour</element>
  <element name="contact" label="Contact">À qui s’adresser à ce sujet</element>
  <element name="dateStamp" label="Date de la fiche">Date de rédaction ou de dernière modification de la fiche</element>
  <element name="metadataStandardName" label="Norme de métadonnées">La norme ou le profil que suit cette fiche</element>
  <element name="metadataStandardVersion" label="Version de la norme">La version de la norme qui est suivie</element>
  <element name="dataSetURI" label="URI du jeu de données">L’adresse pérenne du jeu de données</element>
  <element name="locale" label="Autre langue">Une langue supplémentaire des textes</element>
  <element name="PT_Locale" label="Langue et encodage">Une langue avec son pays et son jeu de caractères</element>
  <element name="PT_FreeText" label="Traduction">Le même texte dans une autre langue</element>
  <element name="CharacterString" label="Texte">Du texte libre</element>
  <element name="Decimal" label="Nombre">Une valeur numérique</element>
  <element name="Boolean" label="Oui ou non">Soit vrai, soit faux</element>
  <element name="value" label="Valeur">Ce qui a été mesuré ou relevé</element>
  <element name="spatialRepresentationInfo" label="Représentation spatiale">Comment les données modélisent l’espace</element>
  <element name="referenceSystemInfo" label="Système de référence">Le système dans lequel les positions sont exprimées</element>
  <element name="referenceSystemIdentifier" label="Identifiant du système de référence">Le code ou le nom du système, comme EPSG:4326</element>
  <element name="metadataExtensionInfo" label="Extension des métadonnées">Les éléments ajoutés à la norme</element>
  <element name="identificationInfo" label="Identification">L’essentiel sur la ressource</element>
  <element name="contentInfo" label="Contenu">Ce que contiennent les données</element>
  <element name="distributionInfo" label="Diffusion">Comment obtenir la ressource</element>
  <element name="dataQualityInfo" label="Qualité des données">Dans quelle mesure les données sont fiables</element>
  <element name="portrayalCatalogueInfo" label="Catalogue de symbolisation">Les règles de dessin des données</element>
  <element name="metadataConstraints" label="Contraintes sur les métadonnées">Limites à la consultation ou à l’usage de la fiche</element>
  <element name="applicationSchemaInfo" label="Schéma d’application">Le modèle conceptuel des données</element>
  <element name="schemaLanguage" label="Langage du schéma">La notation dans laquelle le modèle est écrit</element>
  <element name="constraintLanguage" label="Langage de contraintes">La notation des règles du modèle, comme OCL</element>
  <element name="schemaAscii" label="Fichier du schéma">Le modèle en texte, en diagramme ou pour un outil</element>
  <element name="metadataMaintenance" label="Maintenance des métadonnées">Comment cette fiche est tenue à jour</element>
  <element name="resourceMaintenance" label="Maintenance">Comment se font les mises à jour</element>
  <element name="maintenanceAndUpdateFrequency" label="Fréquence de mise à jour">Le rythme des modifications</element>
  <element name="dateOfNextUpdate" label="Prochaine mise à jour">La date prévue de la prochaine révision</element>
  <element name="updateScope" label="Portée de la mise à jour">Les parties touchées par une mise à jour</element>
  <element name="maintenanceNote" label="Remarque">Toute autre précision utile</element>
  <element name="citation" label="Référence">Les informations pour citer un document</element>
  <element name="title" label="Titre">Le nom sous lequel on le désigne</element>
  <element name="alternateTitle" label="Autre titre">Un titre abrégé, traduit ou antérieur</element>
  <element name="shortName" label="Nom court">Une abréviation du nom</element>
  <element name="date" label="Date">Le jour, le mois ou l’année d’un événement</element>
  <element name="dateTime" label="Date et heure">Le moment concerné</element>
  <element name="dateType" label="Type de date">Ce qui s’est passé à cette date</element>
  <element name="edition" label="Édition">La version du document dont il s’agit</element>
  <element name="editionDate" label="Date d’édition">La date de parution de cette édition</element>
  <element name="identifier" label="Identifiant">Une valeur qui désigne ceci sans ambiguïté</element>
  <element name="code" label="Code">La valeur elle-même, dans son jeu de codes</element>
  <element name="codeSpace" label="Espace de codes">Le registre auquel appartient le code</element>
  <element name="authority" label="Autorité">Qui attribue les codes</element>
  <element name="version" label="Version">La version dont il s’agit</element>
  <element name="name" label="Nom">Comment on l’appelle</element>
  <element name="description" label="Description">Une présentation en texte libre</element>
  <element name="definition" label="Définition">Sa signification exacte</element>
  <element name="citedResponsibleParty" label="Responsable">Une personne ou un organisme qui y joue un rôle</element>
  <element name="presentationForm" label="Forme de présentation">Carte, tableau, image ou autre</element>
  <element name="series" label="Série">La suite de publications dont il fait partie</element>
  <element name="issueIdentification" label="Numéro">Son numéro dans la série</element>
  <element name="page" label="Pages">Les pages qu’il occupe</element>
  <element name="otherCitationDetails" label="Autres détails de la référence">Ce qu’il faut encore pour le citer</element>
  <element name="collectiveTitle" label="Titre de la collection">Le titre de l’ensemble dont il fait partie</element>
  <element name="ISBN" label="ISBN">Le numéro international d’un livre</element>
  <element name="ISSN" label="ISSN">Le numéro international d’un périodique</element>
  <element name="individualName" label="Personne">Le nom de la personne</element>
  <element name="organisationName" label="Organisme">Le nom de l’institution ou de l’entreprise</element>
  <element name="positionName" label="Fonction">Le poste qu’occupe la personne</element>
  <element name="role" label="Rôle">Ce que fait cet acteur pour la ressource</element>
  <element name="contactInfo" label="Coordonnées">Comment prendre contact</element>
  <element name="phone" label="Téléphone">Le numéro à appeler</element>
  <element name="facsimile" label="Fax">Le numéro de télécopie</element>
  <element name="address" label="Adresse">Où écrire ou se rendre</element>
  <element name="deliveryPoint" label="Adresse postale">La rue et le numéro, ou une boîte postale</element>
  <element name="city" label="Ville">La localité de l’adresse</element>
  <element name="administrativeArea" label="Région ou province">La région de l’adresse</element>
  <element name="postalCode" label="Code postal">Le code postal de l’adresse</element>
  <element name="country" label="Pays">Le pays, par son nom ou son code</element>
  <element name="electronicMailAddress" label="Courriel">Où envoyer un message électronique</element>
  <element name="hoursOfService" label="Horaires">Quand on peut joindre quelqu’un</element>
  <element name="contactInstructions" label="Consignes de contact">La meilleure façon de prendre contact</element>
  <element name="onlineResource" label="Ressource en ligne">Un contenu accessible sur internet</element>
  <element name="linkage" label="Lien">L’adresse web</element>
  <element name="protocol" label="Protocole">Le mode de connexion, comme HTTP ou OGC:WMS</element>
  <element name="applicationProfile" label="Profil d’application">Le type de logiciel qui peut utiliser le lien</element>
  <element name="function" label="Fonction du lien">À quoi sert le lien</element>
  <element name="abstract" label="Résumé">Un bref aperçu du contenu</element>
  <element name="purpose" label="Objectif">Pourquoi la ressource a été créée</element>
  <element name="credit" label="Remerciements">Mention de ceux qui ont contribué</element>
  <element name="status" label="État">L’avancement du travail</element>
  <element name="graphicOverview" label="Aperçu">Une image qui donne une idée de la ressource</element>
  <element name="fileName" label="Nom du fichier">Le nom ou l’adresse du fichier</element>
  <element name="fileType" label="Type de fichier">Le format du fichier</element>
  <element name="descriptiveKeywords" label="Mots-clés">Un groupe de termes qui en indiquent le sujet</element>
  <element name="keyword" label="Mot-clé">Un mot ou une expression pour le retrouver</element>
  <element name="type" context="MD_Keywords" label="Type de mot-clé">Thèmes, lieux ou autres</element>
  <element name="type" label="Type">De quelle sorte il s’agit</element>
  <element name="thesaurusName" label="Thésaurus">Le vocabulaire d’où viennent les mots-clés</element>
  <element name="resourceSpecificUsage" label="Usage connu">Ce à quoi la ressource a servi</element>
  <element name="useLimitation" label="Limites d’utilisation">Les usages inadaptés ou interdits</element>
  <element name="resourceConstraints" label="Contraintes">Les limites d’accès et d’usage</element>
  <element name="MD_LegalConstraints" label="Contraintes légales">Les limites fixées par la loi ou la licence</element>
  <element name="accessConstraints" label="Contraintes d’accès">Ce qui limite qui peut l’obtenir</element>
  <element name="useConstraints" label="Contraintes d’utilisation">Ce qui limite l’usage qu’on peut en faire</element>
  <element name="otherConstraints" label="Autres contraintes">D’autres conditions en clair, comme une licence</element>
  <element name="MD_SecurityConstraints" label="Contraintes de sécurité">Les limites imposées pour des raisons de sécurité</element>
  <element name="classification" label="Niveau de protection">Son degré de confidentialité</element>
  <element name="classificationSystem" label="Système de classification">Le cadre qui définit les classes</element>
  <element name="handlingDescription" label="Manipulation">Les autres règles pour le protéger</element>
  <element name="aggregationInfo" label="Ressource liée">Une autre ressource en rapport avec celle-ci</element>
  <element name="associationType" label="Type de relation">La nature du lien entre les deux</element>
  <element name="initiativeType" label="Type d’initiative">Le genre d’activité qui l’a produit</element>
  <element name="spatialRepresentationType" label="Type de données spatiales">Vecteur, grille ou autre</element>
  <element name="spatialResolution" label="Résolution">Le plus fin détail que l’on distingue</element>
  <element name="equivalentScale" label="Échelle">L’échelle d’une carte papier comparable</element>
  <element name="denominator" label="Dénominateur de l’échelle">Le 50000 de 1:50000</element>
  <element name="distance" label="Distance au sol">L’espacement des mesures sur le terrain</element>
  <element name="topicCategory" label="Catégorie thématique">Le grand thème, choisi dans une liste</element>
  <element name="environmentDescription" label="Environnement de production">Les logiciels et le système qui ont servi à le créer</element>
  <element name="supplementalInformation" label="Informations complémentaires">Ce qui n’a pas sa place ailleurs</element>
  <element name="extent" label="Étendue">La zone et la période couvertes</element>
  <element name="geographicElement" label="Étendue géographique">La zone couverte</element>
  <element name="EX_GeographicBoundingBox" label="Rectangle englobant">Le rectangle qui contient toute la zone</element>
  <element name="westBoundLongitude" label="Ouest">La longitude du bord ouest</element>
  <element name="eastBoundLongitude" label="Est">La longitude du bord est</element>
  <element name="southBoundLatitude" label="Sud">La latitude du bord sud</element>
  <element name="northBoundLatitude" label="Nord">La latitude du bord nord</element>
  <element name="extentTypeCode" label="Zone incluse">Vrai si les données sont dans la zone, faux sinon</element>
  <element name="EX_GeographicDescription" label="Lieu">La zone, par son nom ou en toutes lettres</element>
  <element name="EX_BoundingPolygon" label="Polygone">Le contour de la zone</element>
  <element name="exterior" label="Contour extérieur">La ligne qui entoure un polygone</element>
  <element name="interior" label="Trou">Une partie exclue d’un polygone</element>
  <element name="pos" label="Coordonnées géographiques">Les nombres qui fixent une ou plusieurs positions</element>
  <element name="Point" label="Point">Une position unique</element>
  <element name="temporalElement" label="Étendue temporelle">La période à laquelle se rapporte le contenu</element>
  <element name="TimePeriod" label="Période">Un intervalle de temps</element>
  <element name="beginPosition" label="Début">Quand la période commence</element>
  <element name="endPosition" label="Fin">Quand la période se termine</element>
  <element name="verticalElement" label="Étendue verticale">La plage d’altitudes ou de profondeurs</element>
  <element name="minimumValue" label="Minimum">La valeur la plus basse</element>
  <element name="maximumValue" label="Maximum">La valeur la plus haute</element>
  <element name="verticalCRS" label="Système de référence vertical">Comment sont mesurées altitudes et profondeurs</element>
  <element name="verticalDatum" label="Référence verticale">La surface prise comme zéro</element>
  <element name="units" label="Unité">L’unité de mesure des valeurs</element>
  <element name="resourceFormat" label="Format">Le codage des données dans les fichiers</element>
  <element name="amendmentNumber" label="Amendement">Le correctif de la version du format</element>
  <element name="specification" label="Spécification">Le document qui fixe les exigences</element>
  <element name="fileDecompressionTechnique" label="Compression">Comment décompresser le fichier</element>
  <element name="distributor" label="Distributeur">Qui fournit la ressource</element>
  <element name="transferOptions" label="Modes de livraison">Les moyens d’obtenir les données</element>
  <element name="unitsOfDistribution" label="Unités de diffusion">Les dalles, couches ou zones livrées</element>
  <element name="transferSize" label="Taille">La taille d’une livraison, en mégaoctets</element>
  <element name="offLine" label="Support">Le support physique de livraison</element>
  <element name="mediumFormat" label="Format du support">La méthode d’écriture du support</element>
  <element name="density" label="Densité d’enregistrement">La densité d’écriture du support</element>
  <element name="volumes" label="Volumes">Le nombre de disques ou de bandes</element>
  <element name="distributionOrderProcess" label="Commande">La procédure habituelle de commande</element>
  <element name="fees" label="Frais">Ce que cela coûte</element>
  <element name="plannedAvailableDateTime" label="Disponibilité">Quand on peut l’obtenir</element>
  <element name="orderingInstructions" label="Instructions">Les démarches pour l’obtenir</element>
  <element name="turnaround" label="Délai de livraison">Le temps que prend une commande</element>
  <element name="scope" label="Champ d’application">La partie des données concernée</element>
  <element name="dataset" label="Jeu de données">Un ensemble cohérent de données</element>
  <element name="other" label="Autre">Ce qu’aucun autre choix ne couvre</element>
  <element name="lineage" label="Généalogie">L’origine des données et leurs traitements</element>
  <element name="statement" label="Historique">L’histoire des données, en bref</element>
  <element name="processStep" label="Étape de traitement">Une opération de la production des données</element>
  <element name="rationale" label="Justification">Pourquoi c’était nécessaire</element>
  <element name="processor" label="Opérateur">Qui a réalisé l’étape</element>
  <element name="source" label="Source">Ce dont il est tiré</element>
  <element name="output" label="Produit">Ce que l’étape a produit</element>
  <element name="processingInformation" label="Traitement">La procédure appliquée</element>
  <element name="softwareReference" label="Logiciel">Un programme informatique</element>
  <element name="report" label="Rapport de qualité">Les constats d’un contrôle des données</element>
  <element name="nameOfMeasure" label="Mesure de qualité">Ce qui a été contrôlé</element>
  <element name="evaluationMethodDescription" label="Méthode d’évaluation">Comment le contrôle a été fait</element>
  <element name="result" label="Résultat">Ce que le contrôle a montré</element>
  <element name="DQ_ConformanceResult" label="Conformité">Si les données respectent une spécification</element>
  <element name="DQ_QuantitativeResult" label="Résultat chiffré">L’issue d’un contrôle, en chiffres</element>
  <element name="explanation" label="Explication">Comment lire le résultat</element>
  <element name="pass" label="Conforme">Si le contrôle est réussi</element>
  <element name="valueType" label="Type de données">La nature des valeurs</element>
  <element name="DQ_CompletenessOmission" label="Omission">Ce qui manque et devrait figurer</element>
  <element name="DQ_CompletenessCommission" label="Excédent">Ce qui figure et ne le devrait pas</element>
  <element name="DQ_ConceptualConsistency" label="Cohérence logique">Si les données respectent leur modèle</element>
  <element name="DQ_DomainConsistency" label="Cohérence des domaines">Si les valeurs sont parmi celles permises</element>
  <element name="DQ_FormatConsistency" label="Cohérence du format">Si les fichiers respectent leur format</element>
  <element name="DQ_TopologicalConsistency" label="Cohérence topologique">Si les formes se raccordent correctement</element>
  <element name="DQ_AbsoluteExternalPositionalAccuracy" label="Précision de position">L’écart entre les positions et la réalité</element>
  <element name="DQ_RelativeInternalPositionalAccuracy" label="Précision relative">La justesse des objets les uns par rapport aux autres</element>
  <element name="DQ_QuantitativeAttributeAccuracy" label="Précision des attributs">La justesse des valeurs d’attributs</element>
  <element name="DQ_ThematicClassificationCorrectness" label="Justesse du classement">Si les objets sont dans les bonnes classes</element>
  <element name="DQ_TemporalValidity" label="Qualité temporelle">Si les dates sont valides, exactes et ordonnées</element>
  <element name="MD_VectorSpatialRepresentation" label="Données vectorielles">Des données faites de points, lignes et surfaces</element>
  <element name="topologyLevel" label="Niveau de topologie">À quel point les liens entre formes sont décrits</element>
  <element name="geometricObjects" label="Objets géométriques">Les formes présentes dans les données</element>
  <element name="geometricObjectType" label="Type de géométrie">La nature des formes</element>
  <element name="geometricObjectCount" label="Nombre d’objets">Combien il y en a de ce type</element>
  <element name="MD_GridSpatialRepresentation" label="Données raster">Des données faites d’une grille de cellules</element>
  <element name="MD_Georectified" label="Grille rectifiée">Une grille aux cellules régulières sur la carte</element>
  <element name="MD_Georeferenceable" label="Géoréférencement">Ce qu’il faut pour situer les données sur la Terre</element>
  <element name="numberOfDimensions" label="Nombre de dimensions">Le nombre d’axes de la grille</element>
  <element name="axisDimensionProperties" label="Axe">Une direction de la grille</element>
  <element name="dimensionSize" label="Nombre de cellules">Le nombre de cellules le long de l’axe</element>
  <element name="cellGeometry" label="Géométrie des cellules">Si une cellule représente un point ou une surface</element>
  <element name="transformationParameterAvailability" label="Paramètres disponibles">Si les valeurs qui situent la grille sont connues</element>
  <element name="checkPointAvailability" label="Points de contrôle disponibles">S’il existe des points de position connue</element>
  <element name="cornerPoints" label="Coin">La position d’un coin de la grille</element>
  <element name="centerPoint" label="Centre">La position du milieu de la grille</element>
  <element name="pointInPixel" label="Point dans le pixel">L’endroit du pixel que désignent les coordonnées</element>
  <element name="MD_FeatureCatalogueDescription" label="Catalogue d’objets">La liste des types d’objets et de leurs attributs</element>
  <element name="complianceCode" label="Conforme à ISO 19110">Si le catalogue d’objets respecte cette norme</element>
  <element name="includedWithDataset" label="Fourni avec les données">Si le catalogue d’objets accompagne les données</element>
  <element name="featureTypes" label="Type d’objet">Une classe d’objets décrits par les données</element>
  <element name="attributes" label="Attribut">Une propriété dont les valeurs sont relevées</element>
  <element name="MD_CoverageDescription" label="Contenu du raster">Ce que contiennent les cellules de la grille</element>
  <element name="MD_ImageDescription" label="Description de l’image">Ce que montre l’image et comment elle a été prise</element>
  <element name="contentType" label="Type de contenu">La nature de l’information contenue</element>
  <element name="dimension" label="Bande">Une couche de valeurs de la grille</element>
  <element name="bitsPerValue" label="Bits par valeur">Le nombre de bits par valeur de cellule</element>
  <element name="peakResponse" label="Réponse maximale">La longueur d’onde où le capteur est le plus sensible</element>
  <element name="toneGradation" label="Gradation des tons">Le nombre de valeurs distinctes</element>
  <element name="scaleFactor" label="Facteur d’échelle">Le nombre par lequel les valeurs sont multipliées</element>
  <element name="offset" label="Décalage">La valeur réelle que représente un zéro stocké</element>
  <element name="illuminationElevationAngle" label="Hauteur du soleil">L’angle de la lumière au-dessus de l’horizon</element>
  <element name="illuminationAzimuthAngle" label="Azimut du soleil">La direction de la lumière par rapport au nord</element>
  <element name="imagingCondition" label="Qualité de l’image">Ce qui influe sur l’utilité de l’image</element>
  <element name="cloudCoverPercentage" label="Couverture nuageuse">Le pourcentage masqué par les nuages</element>
  <element name="processingLevelCode" label="Niveau de traitement">Le degré de correction de l’image</element>
  <element name="compressionGenerationQuantity" label="Cycles de compression">Le nombre de compressions avec perte</element>
  <element name="triangulationIndicator" label="Triangulée">Si l’image a été triangulée</element>
  <element name="radiometricCalibrationDataAvailability" label="Étalonnage radiométrique">S’il existe des données pour étalonner la luminance</element>
  <element name="cameraCalibrationInformationAvailability" label="Étalonnage de la caméra">Si les constantes de la caméra sont connues</element>
  <element name="filmDistortionInformationAvailability" label="Déformation du film">Si la déformation du film est connue</element>
  <element name="lensDistortionInformationAvailability" label="Distorsion de l’objectif">Si la distorsion de l’objectif est connue</element>
  <element name="acquisitionInformation" label="Acquisition">Comment les données ont été recueillies</element>
  <element name="instrument" label="Instrument">L’appareil qui a fait les mesures</element>
  <element name="platform" label="Plateforme">Le satellite, navire ou site qui porte l’instrument</element>
  <element name="sponsor" label="Financement">Qui a financé le travail, et à quel titre</element>
  <element name="SV_ServiceIdentification" label="Identification du service">L’essentiel sur le service</element>
  <element name="serviceType" label="Type de service">La nature du service, comme consultation ou téléchargement</element>
  <element name="couplingType" label="Couplage">À quel point le service est lié à des données précises</element>
  <element name="operatesOn" label="Données servies">Un jeu de données qu’exploite le service</element>
  <element name="containsOperations" label="Opération">Une tâche qui peut être exécutée</element>
  <element name="DCP" label="Plateforme informatique">La technologie d’appel de l’opération</element>
  <element name="connectPoint" label="Point d’accès">L’adresse où envoyer les requêtes</element>
  <element name="parameters" label="Paramètre">Une valeur que l’opération reçoit ou renvoie</element>
  <element name="direction" label="Sens">Si le paramètre est en entrée, en sortie ou les deux</element>
  <element name="optionality" label="Obligation">S’il faut le fournir, et quand</element>
  <element name="repeatability" label="Répétition">Combien de fois il peut figurer</element>
  <element name="dependsOn" label="Prérequis">Ce qu’il faut au préalable</element>
  <element name="domainValue" label="Valeurs permises">Les valeurs qu’il peut prendre</element>
  <element name="rangeElementDescription" label="Sens des valeurs">Ce que représentent certaines valeurs de cellule</element>
</labels>
