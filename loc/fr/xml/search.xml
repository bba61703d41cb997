<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <box>
    <label>Rechercher dans le catalogue</label>
    <hint>Un thème, un lieu, un organisme…</hint>
    <suggestions>Suggestions</suggestions>
  </box>
  <home>
    <title>Trouvez des cartes, des données et des services</title>
    <browseOne>Voir la fiche ({0})</browseOne>
    <browse>Parcourir les {0} fiches</browse>
    <featured>À la une</featured>
    <latest>Dernières fiches</latest>
    <more>Voir plus</more>
    <categories>Catégories</categories>
    <sources>Sources</sources>
    <keywords>Mots-clés fréquents</keywords>
    <empty>Rien n’est encore publié</empty>
    <emptyHelp>Les fiches apparaissent ici une fois importées ou moissonnées, puis rendues publiques.</emptyHelp>
  </home>
  <results>
    <one>{0} fiche</one>
    <many>{0} fiches</many>
    <none>Aucune fiche ne correspond à cette recherche</none>
    <noneHelp>Essayez des mots moins nombreux ou plus généraux, ou retirez un filtre.</noneHelp>
    <didYouMean>Vouliez-vous dire :</didYouMean>
    <sort>Trier par</sort>
    <apply>Appliquer</apply>
    <csv>Télécharger les résultats en CSV</csv>
    <rss>Suivre cette recherche par RSS</rss>
    <filters>Filtres et carte</filters>
    <unfilter>Retirer ce filtre</unfilter>
    <clear>Tout effacer</clear>
    <more>Plus</more>
    <region>Région</region>
    <anywhere>Partout</anywhere>
    <options>Lieu et période</options>
    <boxHelp>Ouest, sud, est, nord, en degrés</boxHelp>
    <dateHelp>Une année, ou un jour comme 2020-01-31</dateHelp>
  </results>
  <orders>
    <relevance>Pertinence</relevance>
    <changeDate>Plus récentes</changeDate>
    <title>Titre</title>
    <popularity>Plus consultées</popularity>
    <rating>Mieux notées</rating>
  </orders>
  <relations>
    <overlaps>Touche la zone</overlaps>
    <within>Est dans la zone</within>
    <encloses>Couvre toute la zone</encloses>
  </relations>
  <filters>
    <keyword>Mot-clé</keyword>
    <orgName>Organisme</orgName>
    <type>Type</type>
    <format>Format</format>
    <siteId>Source</siteId>
    <category>Catégorie</category>
    <year>Année</year>
    <region>Région</region>
    <bbox>Zone</bbox>
    <relation>L’emprise de la fiche</relation>
    <extFrom>Période à partir de</extFrom>
    <extTo>Période jusqu’à</extTo>
    <parentUuid>Fait partie de</parentUuid>
    <operatesOn>Diffuse</operatesOn>
    <featured>À la une</featured>
    <westBL>Ouest</westBL>
    <southBL>Sud</southBL>
    <eastBL>Est</eastBL>
    <northBL>Nord</northBL>
    <title>Titre</title>
    <abstract>Résumé</abstract>
    <phrase>Expression</phrase>
    <themekey>Mot-clé</themekey>
    <dateFrom>Modifié depuis</dateFrom>
    <dateTo>Modifié jusqu’au</dateTo>
  </filters>
  <selection>
    <select>Sélectionner {0}</select>
    <open>Sélection</open>
    <all>Tout sélectionner</all>
    <none>Tout désélectionner</none>
    <failed>La sélection n’a pas pu être modifiée. Rechargez la page et réessayez.</failed>
  </selection>
</strings>
