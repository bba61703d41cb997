<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">verpflichtend</condition>
  <element name="current" label="Bezug des Datums">Ob das Datum den Geländezustand oder die Veröffentlichung meint</element>
  <element name="theme" label="Thematische Schlagwörter">Begriffe für die behandelten Themen</element>
  <element name="place" label="Ortsschlagwörter">Namen der abgedeckten Orte</element>
  <element name="temporal" label="Zeitschlagwörter">Namen der abgedeckten Zeiträume</element>
  <element name="stratum" label="Schichtschlagwörter">Namen der abgedeckten vertikalen Schichten</element>
  <element name="pubinfo" label="Veröffentlichung">Wo und von wem es veröffentlicht wurde</element>
  <element name="pubplace" label="Erscheinungsort">Die Stadt, in der es erschien</element>
  <element name="time" label="Uhrzeit">Die Tageszeit</element>
  <element name="mdattim" label="Einzeldaten">Mehrere einzelne Datumsangaben</element>
  <element name="mettc" label="Zeitkonvention">Ob Zeiten Ortszeit oder Weltzeit sind</element>
  <element name="metainfo" label="Über diesen Eintrag">Weitere Angaben, die zum Eintrag gehören</element>
  <element name="metrd" label="Zuletzt geprüft">Wann der Eintrag zuletzt geprüft wurde</element>
  <element name="metprof" label="Profil">Die verwendete Variante des Standards</element>
  <element name="cnttdd" label="Schreibtelefon">Die Nummer für Gehörlose</element>
  <element name="complete" label="Vollständigkeit">Was nach welcher Regel weggelassen wurde</element>
  <element name="horizpa" label="Horizontale Genauigkeit">Wie nah Kartenpositionen an den wahren liegen</element>
  <element name="vertacc" label="Höhengenauigkeit">Wie nah Höhen an den wahren liegen</element>
  <element name="typesrc" label="Medium der Quelle">Worauf die Quelle vorlag</element>
  <element name="srccitea" label="Kürzel der Quelle">Der Kurzname der Quelle in den Arbeitsschritten</element>
  <element name="srccontr" label="Beitrag der Quelle">Was der Quelle entnommen wurde</element>
  <element name="indspref" label="Indirekter Raumbezug">Wie Orte ohne Koordinaten angegeben sind</element>
  <element name="rowcount" label="Zeilen">Wie viele Zellen es von oben nach unten sind</element>
  <element name="colcount" label="Spalten">Wie viele Zellen es von links nach rechts sind</element>
  <element name="vrtcount" label="Schichten">Wie viele Zellen es in der Tiefe sind</element>
  <element name="horizsys" label="Lagebezugssystem">Wie Positionen auf der Oberfläche angegeben sind</element>
  <element name="geograph" label="Geografische Koordinaten">Positionen als Breite und Länge</element>
  <element name="latres" label="Auflösung der Breite">Der kleinste Schritt in der Breite</element>
  <element name="longres" label="Auflösung der Länge">Der kleinste Schritt in der Länge</element>
  <element name="planar" label="Ebene Koordinaten">Positionen in einer ebenen Karte</element>
  <element name="plance" label="Kodierungsverfahren">Wie die Werte notiert sind</element>
  <element name="absres" label="Auflösung in x">Der kleinste Schritt von West nach Ost</element>
  <element name="ordres" label="Auflösung in y">Der kleinste Schritt von Süd nach Nord</element>
  <element name="distbrep" label="Strecke und Richtung">Positionen aus Entfernung und Richtung</element>
  <element name="local" label="Lokales Koordinatensystem">Ein System ohne festen Erdbezug</element>
  <element name="mapproj" label="Kartenprojektion">Wie die Erde in die Ebene abgebildet wird</element>
  <element name="mapprojp" label="Projektionsparameter">Die Werte, die diese Projektion festlegen</element>
  <element name="stdparll" label="Standardparallel">Eine Breite, auf der der Maßstab stimmt</element>
  <element name="longcm" label="Mittelmeridian">Die Länge in der Mitte der Projektion</element>
  <element name="latprjo" label="Ursprungsbreite">Die Breite, von der die Projektion ausgeht</element>
  <element name="feast" label="Ostverschiebung">Was zu jedem x addiert wird</element>
  <element name="fnorth" label="Nordverschiebung">Was zu jedem y addiert wird</element>
  <element name="gridsys" label="Gittersystem">Ein genormter Satz projizierter Zonen, etwa UTM</element>
  <element name="utmzone" label="Zone">Welche Zone des Gittersystems gilt</element>
  <element name="geodetic" label="Geodätisches Modell">Die angenommene Form der Erde</element>
  <element name="horizdn" label="Geodätisches Datum">Der Rahmen, der Koordinaten an die Erde bindet</element>
  <element name="ellips" label="Ellipsoid">Der Körper, der die Erde annähert</element>
  <element name="semiaxis" label="Große Halbachse">Der Radius des Ellipsoids am Äquator</element>
  <element name="denflat" label="Inverse Abplattung">Der Kehrwert der Abplattung des Ellipsoids</element>
  <element name="altsys" label="Höhensystem">Wie Höhen gemessen werden</element>
  <element name="depthsys" label="Tiefensystem">Wie Tiefen gemessen werden</element>
  <element name="gringlat" label="Breite">Grad nördlich des Äquators</element>
  <element name="gringlon" label="Länge">Grad östlich von Greenwich</element>
  <element name="eainfo" label="Attribute">Was die Tabellen und ihre Spalten enthalten</element>
  <element name="overview" label="Überblick">Eine Übersicht der Tabellen und Spalten</element>
  <element name="attrdefs" label="Definiert von">Wer die Definition festgelegt hat</element>
  <element name="edom" label="Aufgezählte Werte">Werte einer festen Liste mit ihrer Bedeutung</element>
  <element name="rdom" label="Wertebereich">Der kleinste und größte zulässige Wert</element>
  <element name="codesetd" label="Codeliste">Eine veröffentlichte Liste, aus der die Werte stammen</element>
  <element name="udom" label="Freie Werte">Werte, die keine Liste und kein Bereich beschreibt</element>
  <element name="attrmfrq" label="Messhäufigkeit">Wie oft Werte hinzukommen</element>
  <element name="resdesc" label="Bezeichnung im Vertrieb">Wie die Vertriebsstelle die Ressource nennt</element>
  <element name="distliab" label="Haftung">Wofür die Vertriebsstelle einsteht und wofür nicht</element>
  <element name="custom" label="Sonderbestellungen">Wie man eine angepasste Lieferung anfordert</element>
  <element name="nondig" label="Analoge Form">Wie es auf Papier oder Film erhältlich ist</element>
  <element name="computer" label="Verbindung">Wie der Rechner mit den Daten erreichbar ist</element>
  <element name="taxonomy" label="Erfasste Organismen">Die Gruppen von Lebewesen, um die es geht</element>
  <element name="taxoncl" label="Taxon">Eine Organismengruppe mit ihren Untergruppen</element>
  <element name="taxonrn" label="Rang">Die Stufe, etwa Familie oder Art</element>
  <element name="taxonrv" label="Wissenschaftlicher Name">Der lateinische Name der Gruppe</element>
  <element name="common" label="Trivialname">Der umgangssprachliche Name der Gruppe</element>
  <element name="kingdom" label="Reich">Die umfassendste Gruppe, etwa Pflanzen</element>
  <element name="phylum" label="Stamm">Der Rang unter dem Reich</element>
  <element name="class" label="Klasse">Der Rang unter dem Stamm</element>
  <element name="order" label="Ordnung">Der Rang unter der Klasse</element>
  <element name="family" label="Familie">Der Rang unter der Ordnung</element>
  <element name="genus" label="Gattung">Der Rang unter der Familie</element>
  <element name="species" label="Art">Der Rang unter der Gattung</element>
  <element name="method" label="Methoden">Wie im Gelände oder Labor gearbeitet wurde</element>
</labels>
