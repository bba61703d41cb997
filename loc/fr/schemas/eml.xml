<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">obligatoire</condition>
  <element name="givenName" label="Prénom">Le prénom de la personne</element>
  <element name="surName" label="Nom de famille">Le nom de famille de la personne</element>
  <element name="salutation" label="Civilité">Un titre comme Dr</element>
  <element name="access" label="Règles d’accès">Qui peut le lire ou le modifier</element>
  <element name="allow" label="Autoriser">Une règle qui accorde un droit</element>
  <element name="deny" label="Refuser">Une règle qui retire un droit</element>
  <element name="principal" label="Utilisateur ou groupe">Qui la règle concerne</element>
  <element name="permission" label="Permission">Le droit, comme lire ou écrire</element>
  <element name="dataTable" label="Table de données">Des données en lignes et colonnes</element>
  <element name="otherEntity" label="Autres données">Un fichier qui n’est ni table, ni grille, ni couche vectorielle</element>
  <element name="physical" label="Fichier">Comment les données sont stockées</element>
  <element name="authentication" label="Somme de contrôle">Une valeur qui atteste que le fichier est intact</element>
  <element name="inline" label="Données intégrées">Des données contenues dans la fiche même</element>
  <element name="textFormat" label="Structure du texte">Le découpage du fichier texte en champs</element>
  <element name="attributeOrientation" label="Orientation">Si les attributs sont en colonnes ou en lignes</element>
  <element name="fieldDelimiter" label="Séparateur de champs">Le caractère entre deux valeurs</element>
  <element name="recordDelimiter" label="Fin de ligne">Les caractères qui terminent une ligne</element>
  <element name="quoteCharacter" label="Guillemet">Le caractère qui encadre une valeur</element>
  <element name="numHeaderLines" label="Lignes d’en-tête">Le nombre de lignes avant les données</element>
  <element name="numFooterLines" label="Lignes de pied">Le nombre de lignes après les données</element>
  <element name="numPhysicalLinesPerRecord" label="Lignes par enregistrement">Le nombre de lignes d’un enregistrement</element>
  <element name="numberOfRecords" label="Nombre de lignes">Le nombre de lignes de données</element>
  <element name="caseSensitive" label="Sensible à la casse">Si les majuscules comptent</element>
  <element name="attributeLabel" label="Libellé">Un nom destiné à la lecture</element>
  <element name="measurementScale" label="Échelle de mesure">Comment les valeurs se comparent</element>
  <element name="nominal" label="Nominale">Des catégories sans ordre</element>
  <element name="ordinal" label="Ordinale">Des catégories ordonnées</element>
  <element name="interval" label="Intervalle">Des nombres à pas égaux, sans zéro absolu</element>
  <element name="ratio" label="Rapport">Des nombres avec un zéro absolu</element>
  <element name="precision" label="Précision">La finesse des valeurs</element>
  <element name="formatString" label="Modèle">La forme que suit chaque valeur</element>
  <element name="missingValueCode" label="Valeur manquante">Ce qui est noté en l’absence de valeur</element>
  <element name="project" label="Projet">La recherche dont sont issues les données</element>
  <element name="studyAreaDescription" label="Zone d’étude">Le lieu où la recherche a été menée</element>
  <element name="designDescription" label="Plan d’étude">Comment la recherche a été conçue</element>
  <element name="sampling" label="Échantillonnage">Comment les échantillons ont été choisis et prélevés</element>
  <element name="qualityControl" label="Contrôle qualité">Ce qui a été fait pour trouver et corriger les erreurs</element>
  <element name="protocol" label="Protocole">Une procédure établie pour le travail</element>
  <element name="section" label="Section">Une partie d’un texte plus long</element>
  <element name="itemizedlist" label="Liste">Plusieurs points à la suite</element>
  <element name="listitem" label="Élément">Un point d’une liste</element>
  <element name="introduction" label="Introduction">Ce qu’il faut savoir avant d’utiliser les données</element>
  <element name="annotation" label="Annotation">Un énoncé dans les termes d’une ontologie</element>
  <element name="propertyURI" label="Propriété">La relation énoncée</element>
  <element name="valueURI" label="Terme">Le concept désigné</element>
  <element name="describes" label="Décrit">La partie de la fiche concernée</element>
  <element name="article" label="Article">Un texte paru dans une revue</element>
  <element name="journal" label="Revue">Le périodique où il est paru</element>
  <element name="volume" label="Volume">Le volume où il est paru</element>
  <element name="book" label="Livre">Un livre ou une partie d’un livre</element>
  <element name="thesis" label="Thèse">Un travail rédigé pour un diplôme</element>
  <element name="implementation" label="Implémentation">Une réalisation du logiciel</element>
  <element name="programmingLanguage" label="Langage de programmation">Le langage du logiciel</element>
  <element name="changeHistory" label="Historique des modifications">Ce qui a été modifié, et quand</element>
  <element name="oldValue" label="Valeur précédente">Ce qu’il en était avant la modification</element>
  <element name="numberOfBands" label="Nombre de bandes">Le nombre de couches de valeurs de la grille</element>
  <element name="rasterOrigin" label="Origine de la grille">Le coin où se trouve la première cellule</element>
  <element name="collection" label="Collection">Les spécimens sur lesquels portent les données</element>
  <element name="constraint" label="Contrainte">Une règle que respectent les valeurs de la table</element>
  <element name="primaryKey" label="Clé primaire">Les colonnes qui distinguent les lignes</element>
  <element name="foreignKey" label="Clé étrangère">Les colonnes qui renvoient à une autre table</element>
</labels>
