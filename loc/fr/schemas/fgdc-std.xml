<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">obligatoire</condition>
  <element name="current" label="Nature de la date">Si la date est celle du terrain ou de la publication</element>
  <element name="theme" label="Mots-clés thématiques">Les termes des sujets traités</element>
  <element name="place" label="Mots-clés de lieu">Les noms des lieux couverts</element>
  <element name="temporal" label="Mots-clés temporels">Les noms des périodes couvertes</element>
  <element name="stratum" label="Mots-clés de strate">Les noms des couches verticales couvertes</element>
  <element name="pubinfo" label="Publication">Où et par qui il a été publié</element>
  <element name="pubplace" label="Lieu de publication">La ville où il a été publié</element>
  <element name="time" label="Heure">L’heure de la journée</element>
  <element name="mdattim" label="Dates">Plusieurs dates distinctes</element>
  <element name="mettc" label="Convention horaire">Si les heures sont locales ou universelles</element>
  <element name="metainfo" label="À propos de la fiche">D’autres informations gardées avec la fiche</element>
  <element name="metrd" label="Date de vérification">Quand la fiche a été vérifiée pour la dernière fois</element>
  <element name="metprof" label="Profil">La variante de la norme utilisée</element>
  <element name="cnttdd" label="Téléphone texte">Le numéro pour les personnes sourdes</element>
  <element name="complete" label="Exhaustivité">Ce qui a été omis, et selon quelle règle</element>
  <element name="horizpa" label="Précision horizontale">L’écart entre positions planes et réalité</element>
  <element name="vertacc" label="Précision verticale">L’écart entre altitudes et réalité</element>
  <element name="typesrc" label="Support de la source">Le support sur lequel était la source</element>
  <element name="srccitea" label="Abréviation de la source">Le nom court de la source dans les étapes</element>
  <element name="srccontr" label="Apport de la source">Ce qui a été tiré de la source</element>
  <element name="indspref" label="Localisation indirecte">Comment les lieux sont donnés sans coordonnées</element>
  <element name="rowcount" label="Lignes">Le nombre de cellules de haut en bas</element>
  <element name="colcount" label="Colonnes">Le nombre de cellules de gauche à droite</element>
  <element name="vrtcount" label="Couches">Le nombre de cellules en profondeur</element>
  <element name="horizsys" label="Système de coordonnées horizontal">Comment sont données les positions en surface</element>
  <element name="geograph" label="Coordonnées géographiques">Des positions en latitude et longitude</element>
  <element name="latres" label="Résolution en latitude">Le plus petit pas en latitude</element>
  <element name="longres" label="Résolution en longitude">Le plus petit pas en longitude</element>
  <element name="planar" label="Coordonnées planes">Des positions sur une carte plane</element>
  <element name="plance" label="Méthode de codage">Comment les valeurs sont notées</element>
  <element name="absres" label="Résolution en x">Le plus petit pas d’ouest en est</element>
  <element name="ordres" label="Résolution en y">Le plus petit pas du sud au nord</element>
  <element name="distbrep" label="Distance et gisement">Des positions données par distance et direction</element>
  <element name="local" label="Système de coordonnées local">Un système non rattaché à la Terre</element>
  <element name="mapproj" label="Projection">Comment la Terre est mise à plat sur la carte</element>
  <element name="mapprojp" label="Paramètres de projection">Les valeurs qui définissent cette projection</element>
  <element name="stdparll" label="Parallèle automécoïque">Une latitude où l’échelle est exacte</element>
  <element name="longcm" label="Méridien central">La longitude au centre de la projection</element>
  <element name="latprjo" label="Latitude d’origine">La latitude d’où part la projection</element>
  <element name="feast" label="Fausse abscisse">Ce qui est ajouté à chaque x</element>
  <element name="fnorth" label="Fausse ordonnée">Ce qui est ajouté à chaque y</element>
  <element name="gridsys" label="Système de carroyage">Un jeu normalisé de zones projetées, comme UTM</element>
  <element name="utmzone" label="Fuseau">La zone du carroyage utilisée</element>
  <element name="geodetic" label="Modèle géodésique">La forme retenue pour la Terre</element>
  <element name="horizdn" label="Système géodésique">Le repère qui rattache les coordonnées à la Terre</element>
  <element name="ellips" label="Ellipsoïde">La figure qui représente la Terre</element>
  <element name="semiaxis" label="Demi-grand axe">Le rayon de l’ellipsoïde à l’équateur</element>
  <element name="denflat" label="Aplatissement inverse">L’inverse de l’aplatissement de l’ellipsoïde</element>
  <element name="altsys" label="Système d’altitudes">Comment les altitudes sont mesurées</element>
  <element name="depthsys" label="Système de profondeurs">Comment les profondeurs sont mesurées</element>
  <element name="gringlat" label="Latitude">Les degrés au nord de l’équateur</element>
  <element name="gringlon" label="Longitude">Les degrés à l’est de Greenwich</element>
  <element name="eainfo" label="Attributs">Ce que contiennent les tables et leurs colonnes</element>
  <element name="overview" label="Vue d’ensemble">Un résumé des tables et de leurs colonnes</element>
  <element name="attrdefs" label="Défini par">Qui a établi la définition</element>
  <element name="edom" label="Valeurs énumérées">Des valeurs d’une liste fermée, avec leur sens</element>
  <element name="rdom" label="Plage">Les valeurs extrêmes permises</element>
  <element name="codesetd" label="Jeu de codes">Une liste publiée d’où viennent les valeurs</element>
  <element name="udom" label="Valeurs libres">Des valeurs qu’aucune liste ni plage ne décrit</element>
  <element name="attrmfrq" label="Fréquence de mesure">Le rythme d’ajout des valeurs</element>
  <element name="resdesc" label="Référence du distributeur">Le nom de la ressource chez le distributeur</element>
  <element name="distliab" label="Responsabilité">Ce dont le distributeur répond ou non</element>
  <element name="custom" label="Commandes sur mesure">Comment demander une livraison adaptée</element>
  <element name="nondig" label="Forme non numérique">Comment l’obtenir sur papier ou sur film</element>
  <element name="computer" label="Connexion">Comment joindre l’ordinateur qui héberge les données</element>
  <element name="taxonomy" label="Couverture taxonomique">Les groupes d’êtres vivants concernés</element>
  <element name="taxoncl" label="Taxon">Un groupe d’organismes et ses subdivisions</element>
  <element name="taxonrn" label="Rang">Le niveau, comme la famille ou l’espèce</element>
  <element name="taxonrv" label="Nom scientifique">Le nom latin du groupe</element>
  <element name="common" label="Nom vernaculaire">Le nom courant du groupe</element>
  <element name="kingdom" label="Règne">Le groupe le plus large, comme les plantes</element>
  <element name="phylum" label="Embranchement">Le rang sous le règne</element>
  <element name="class" label="Classe">Le rang sous l’embranchement</element>
  <element name="order" label="Ordre">Le rang sous la classe</element>
  <element name="family" label="Famille">Le rang sous l’ordre</element>
  <element name="genus" label="Genre">Le rang sous la famille</element>
  <element name="species" label="Espèce">Le rang sous le genre</element>
  <element name="method" label="Méthodes">Comment le travail a été fait sur le terrain ou au laboratoire</element>
</labels>
