<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <element name="Esri" label="Propriétés ArcGIS">Ce qu’ArcGIS note sur l’élément</element>
  <element name="SyncDate" label="Synchronisation">Quand ArcGIS a relu ces informations dans les données</element>
  <element name="SyncOnce" label="Synchroniser une fois">Si ArcGIS doit encore remplir la fiche</element>
  <element name="attwidth" label="Largeur">La place dont dispose la colonne</element>
  <element name="attscale" label="Décimales">Le nombre de chiffres après la virgule</element>
  <element name="spindex" label="Index spatial">Si les formes sont indexées par lieu</element>
  <element name="linrefer" label="Référencement linéaire">Si les lignes portent des mesures</element>
  <element name="HasColormap" label="Palette">Si les valeurs ont des couleurs définies</element>
  <element name="HasPyramids" label="Pyramides">Si des copies réduites accélèrent l’affichage</element>
</labels>
