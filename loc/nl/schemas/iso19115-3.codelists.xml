<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <codelist name="CI_DateTypeCode">
    <entry code="lastUpdate" label="Laatste bijwerking">Wanneer het voor het laatst is gewijzigd</entry>
    <entry code="lastRevision" label="Laatste controle">Wanneer het voor het laatst is nagekeken</entry>
    <entry code="nextUpdate" label="Volgende bijwerking">Wanneer het weer wordt gewijzigd</entry>
    <entry code="expiry" label="Verval">Wanneer het niet meer geldt</entry>
    <entry code="validityExpires" label="Verval">Wanneer het niet meer geldt</entry>
    <entry code="inForce" label="Inwerkingtreding">Wanneer het gaat gelden</entry>
    <entry code="validityBegins" label="Inwerkingtreding">Wanneer het gaat gelden</entry>
    <entry code="adopted" label="Vaststelling">Wanneer het formeel is aanvaard</entry>
    <entry code="released" label="Vrijgave">Wanneer het verspreid mag worden</entry>
    <entry code="distribution" label="Vrijgave">Wanneer het verspreid mag worden</entry>
    <entry code="unavailable" label="Intrekking">Wanneer het is ingetrokken</entry>
    <entry code="superseded" label="Vervanging">Wanneer het is vervangen</entry>
    <entry code="deprecated" label="Afgeraden">Sinds wanneer het gebruik wordt afgeraden</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode">
    <entry code="completeMetadata" label="Volledig record">Geeft alle metadata</entry>
    <entry code="browseGraphic" label="Voorbeeldafbeelding">Toont er een afbeelding van</entry>
    <entry code="browsing" label="Bladeren">Laat u erdoor bladeren</entry>
    <entry code="fileAccess" label="Bestandstoegang">Opent de bestanden</entry>
  </codelist>
  <codelist name="CI_RoleCode">
    <entry code="coAuthor" label="Medeauteur">Schreef het met anderen</entry>
    <entry code="contributor" label="Bijdrager">Hielp het te maken</entry>
    <entry code="collaborator" label="Bijdrager">Hielp het te maken</entry>
    <entry code="editor" label="Redacteur">Heeft het nagekeken en verbeterd</entry>
    <entry code="funder" label="Financier">Heeft het betaald of gesteund</entry>
    <entry code="sponsor" label="Sponsor">Steunt het</entry>
    <entry code="rightsHolder" label="Rechthebbende">Heeft de rechten erop</entry>
    <entry code="stakeholder" label="Belanghebbende">Heeft er belang bij</entry>
    <entry code="mediator" label="Bemiddelaar">Regelt de toegang ertoe</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode">
    <entry code="isComposedOf" label="Bestaat uit">De ander is deel hiervan</entry>
    <entry code="revisionOf" label="Herziening van">Dit is een nieuwere vorm van de ander</entry>
    <entry code="dependency" label="Afhankelijkheid">Dit heeft de ander nodig</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode">
    <entry code="project" label="Project">De activiteit achter de gegevens</entry>
    <entry code="instrument" label="Instrument">Een meetapparaat</entry>
    <entry code="platform" label="Platform">Wat een instrument draagt</entry>
    <entry code="dataCentre" label="Datacentrum">Een archief dat gegevens bewaart</entry>
    <entry code="taxon" label="Taxon">Een groep organismen</entry>
  </codelist>
  <codelist name="MD_RestrictionCode">
    <entry code="unrestricted" label="Onbeperkt">Niets beperkt het</entry>
    <entry code="licenceUnrestricted" label="Onbeperkt">Niets beperkt het</entry>
    <entry code="confidential" label="Vertrouwelijk">Mag niet openbaar worden</entry>
    <entry code="in-confidence" label="Vertrouwelijk">Mag niet openbaar worden</entry>
  </codelist>
  <codelist name="MD_ScopeCode">
    <entry code="collection" label="Collectie">Een verzameling bronnen</entry>
    <entry code="aggregate" label="Collectie">Een verzameling bronnen</entry>
    <entry code="document" label="Document">Een geschreven stuk</entry>
    <entry code="application" label="Toepassing">Een programma voor een taak</entry>
    <entry code="product" label="Product">Gegevens gemaakt volgens een specificatie</entry>
    <entry code="initiative" label="Initiatief">Een activiteit die gegevens oplevert</entry>
  </codelist>
</labels>
