<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <element name="Esri" label="ArcGIS-eigenschappen">Wat ArcGIS over het item bijhoudt</element>
  <element name="SyncDate" label="Gesynchroniseerd">Wanneer ArcGIS dit voor het laatst uit de gegevens las</element>
  <element name="SyncOnce" label="Eenmaal synchroniseren">Of ArcGIS het record nog moet invullen</element>
  <element name="attwidth" label="Breedte">Hoeveel ruimte de kolom heeft</element>
  <element name="attscale" label="Decimalen">Hoeveel cijfers na de komma staan</element>
  <element name="spindex" label="Ruimtelijke index">Of de vormen op plaats zijn geïndexeerd</element>
  <element name="linrefer" label="Lineaire referentie">Of lijnen meetwaarden dragen</element>
  <element name="HasColormap" label="Kleurentabel">Of waarden vaste kleuren hebben</element>
  <element name="HasPyramids" label="Piramiden">Of grovere kopieën het tekenen versnellen</element>
</labels>
