<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <codelist name="CI_DateTypeCode">
    <entry code="lastUpdate" label="Letzte Aktualisierung">Wann es zuletzt geändert wurde</entry>
    <entry code="lastRevision" label="Letzte Prüfung">Wann es zuletzt geprüft wurde</entry>
    <entry code="nextUpdate" label="Nächste Aktualisierung">Wann es wieder geändert wird</entry>
    <entry code="expiry" label="Ablauf">Wann es ungültig wird</entry>
    <entry code="validityExpires" label="Ablauf">Wann es ungültig wird</entry>
    <entry code="inForce" label="Inkrafttreten">Wann es gültig wird</entry>
    <entry code="validityBegins" label="Inkrafttreten">Wann es gültig wird</entry>
    <entry code="adopted" label="Annahme">Wann es förmlich angenommen wurde</entry>
    <entry code="released" label="Freigabe">Wann es abgegeben werden darf</entry>
    <entry code="distribution" label="Freigabe">Wann es abgegeben werden darf</entry>
    <entry code="unavailable" label="Rücknahme">Wann es zurückgezogen wurde</entry>
    <entry code="superseded" label="Ablösung">Wann es ersetzt wurde</entry>
    <entry code="deprecated" label="Abkündigung">Seit wann von der Nutzung abgeraten wird</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode">
    <entry code="completeMetadata" label="Vollständiger Eintrag">Liefert alle Metadaten</entry>
    <entry code="browseGraphic" label="Vorschaubild">Zeigt ein Bild davon</entry>
    <entry code="browsing" label="Durchsehen">Erlaubt das Stöbern darin</entry>
    <entry code="fileAccess" label="Dateizugriff">Öffnet seine Dateien</entry>
  </codelist>
  <codelist name="CI_RoleCode">
    <entry code="coAuthor" label="Mitautor">Hat es mit anderen verfasst</entry>
    <entry code="contributor" label="Mitwirkende">Hat daran mitgearbeitet</entry>
    <entry code="collaborator" label="Mitwirkende">Hat daran mitgearbeitet</entry>
    <entry code="editor" label="Redaktion">Hat es geprüft und verbessert</entry>
    <entry code="funder" label="Förderer">Hat es bezahlt oder unterstützt</entry>
    <entry code="sponsor" label="Schirmherr">Setzt sich dafür ein</entry>
    <entry code="rightsHolder" label="Rechteinhaber">Hält die Rechte daran</entry>
    <entry code="stakeholder" label="Interessenträger">Hat ein Interesse daran</entry>
    <entry code="mediator" label="Vermittler">Vermittelt den Zugang</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode">
    <entry code="isComposedOf" label="Besteht aus">Das andere ist Teil hiervon</entry>
    <entry code="revisionOf" label="Überarbeitung von">Dies ist eine neuere Fassung des anderen</entry>
    <entry code="dependency" label="Abhängigkeit">Dies braucht das andere</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode">
    <entry code="project" label="Projekt">Das Vorhaben hinter den Daten</entry>
    <entry code="instrument" label="Instrument">Ein Messgerät</entry>
    <entry code="platform" label="Plattform">Was ein Instrument trägt</entry>
    <entry code="dataCentre" label="Datenzentrum">Ein Archiv, das Daten verwahrt</entry>
    <entry code="taxon" label="Taxon">Eine Gruppe von Organismen</entry>
  </codelist>
  <codelist name="MD_RestrictionCode">
    <entry code="unrestricted" label="Unbeschränkt">Nichts schränkt es ein</entry>
    <entry code="licenceUnrestricted" label="Unbeschränkt">Nichts schränkt es ein</entry>
    <entry code="confidential" label="Vertraulich">Darf nicht öffentlich werden</entry>
    <entry code="in-confidence" label="Vertraulich">Darf nicht öffentlich werden</entry>
  </codelist>
  <codelist name="MD_ScopeCode">
    <entry code="collection" label="Sammlung">Eine Menge von Ressourcen</entry>
    <entry code="aggregate" label="Sammlung">Eine Menge von Ressourcen</entry>
    <entry code="document" label="Dokument">Ein Schriftstück</entry>
    <entry code="application" label="Anwendung">Ein Programm für eine Aufgabe</entry>
    <entry code="product" label="Produkt">Daten nach einer Spezifikation</entry>
    <entry code="initiative" label="Vorhaben">Eine Unternehmung, die Daten liefert</entry>
  </codelist>
</labels>
