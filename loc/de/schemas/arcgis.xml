<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <element name="Esri" label="ArcGIS-Eigenschaften">Was ArcGIS zum Element vermerkt</element>
  <element name="SyncDate" label="Synchronisiert">Wann ArcGIS diese Angaben aus den Daten gelesen hat</element>
  <element name="SyncOnce" label="Einmal synchronisieren">Ob ArcGIS den Eintrag noch füllen muss</element>
  <element name="attwidth" label="Feldbreite">Wie viel Platz die Spalte hat</element>
  <element name="attscale" label="Nachkommastellen">Wie viele Ziffern dem Komma folgen</element>
  <element name="spindex" label="Räumlicher Index">Ob die Geometrien räumlich indiziert sind</element>
  <element name="linrefer" label="Lineare Referenzierung">Ob Linien Stationswerte tragen</element>
  <element name="HasColormap" label="Farbtabelle">Ob Werte feste Farben haben</element>
  <element name="HasPyramids" label="Pyramiden">Ob gröbere Kopien die Anzeige beschleunigen</element>
</labels>
