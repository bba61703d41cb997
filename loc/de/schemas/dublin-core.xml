<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <element name="creator" label="Urheber">Wer die Ressource hauptsächlich erstellt hat</element>
  <element name="contributor" label="Mitwirkende">Wer sonst daran mitgearbeitet hat</element>
  <element name="publisher" label="Herausgeber">Wer es veröffentlicht</element>
  <element name="subject" label="Thema">Ein Thema der Ressource</element>
  <element name="rights" label="Rechte">Wem es gehört und was andere damit tun dürfen</element>
  <element name="license" label="Lizenz">Die Bedingungen für die Nutzung</element>
  <element name="rightsHolder" label="Rechteinhaber">Wer die Rechte daran hält</element>
  <element name="created" label="Erstellt">Wann es erstellt wurde</element>
  <element name="modified" label="Geändert">Wann es geändert wurde</element>
  <element name="issued" label="Veröffentlicht">Wann es veröffentlicht wurde</element>
  <element name="dateSubmitted" label="Eingereicht">Wann es eingereicht wurde</element>
  <element name="dateAccepted" label="Angenommen">Wann es angenommen wurde</element>
  <element name="dateCopyrighted" label="Copyright-Datum">Wann der Urheberschutz begann</element>
  <element name="valid" label="Gültig">Die Zeit, für die es gilt</element>
  <element name="extent" label="Umfang">Wie groß oder lang es ist</element>
  <element name="isPartOf" label="Teil von">Das größere Werk, das es enthält</element>
  <element name="hasPart" label="Enthält">Eine Ressource, die darin enthalten ist</element>
  <element name="isVersionOf" label="Version von">Die Ressource, deren Fassung es ist</element>
  <element name="hasVersion" label="Hat Version">Eine andere Fassung davon</element>
  <element name="isFormatOf" label="Anderes Format">Derselbe Inhalt in anderer Form</element>
  <element name="references" label="Verweist auf">Etwas, worauf es verweist</element>
  <element name="isReferencedBy" label="Referenziert von">Eine Ressource, die darauf verweist</element>
  <element name="replaces" label="Ersetzt">Die Ressource, die es ablöst</element>
  <element name="isReplacedBy" label="Ersetzt durch">Die Ressource, durch die es abgelöst wird</element>
  <element name="isRequiredBy" label="Benötigt von">Eine Ressource, die es braucht</element>
  <element name="tableOfContents" label="Inhaltsverzeichnis">Die Liste seiner Teile</element>
  <element name="audience" label="Zielgruppe">Für wen es gedacht ist</element>
  <element name="accrualMethod" label="Zuwachs">Wie die Sammlung ergänzt wird</element>
  <element name="LowerCorner" label="Untere Ecke">Die kleinsten Koordinaten des Rechtecks</element>
  <element name="UpperCorner" label="Obere Ecke">Die größten Koordinaten des Rechtecks</element>
</labels>
