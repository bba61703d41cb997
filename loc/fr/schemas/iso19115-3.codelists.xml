<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <codelist name="CI_DateTypeCode">
    <entry code="lastUpdate" label="Dernière mise à jour">Sa dernière modification</entry>
    <entry code="lastRevision" label="Dernière révision">Sa dernière vérification</entry>
    <entry code="nextUpdate" label="Prochaine mise à jour">Sa prochaine modification</entry>
    <entry code="expiry" label="Expiration">Quand il cesse d’être valable</entry>
    <entry code="validityExpires" label="Expiration">Quand il cesse d’être valable</entry>
    <entry code="inForce" label="Entrée en vigueur">Quand il devient valable</entry>
    <entry code="validityBegins" label="Entrée en vigueur">Quand il devient valable</entry>
    <entry code="adopted" label="Adoption">Quand il a été officiellement accepté</entry>
    <entry code="released" label="Diffusion">Quand il peut être diffusé</entry>
    <entry code="distribution" label="Diffusion">Quand il peut être diffusé</entry>
    <entry code="unavailable" label="Retrait">Quand il a été retiré</entry>
    <entry code="superseded" label="Remplacement">Quand il a été remplacé</entry>
    <entry code="deprecated" label="Dépréciation">Quand son usage a été déconseillé</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode">
    <entry code="completeMetadata" label="Fiche complète">Donne toutes les métadonnées</entry>
    <entry code="browseGraphic" label="Aperçu">En montre une image</entry>
    <entry code="browsing" label="Consultation">Permet de le parcourir</entry>
    <entry code="fileAccess" label="Accès aux fichiers">Ouvre ses fichiers</entry>
  </codelist>
  <codelist name="CI_RoleCode">
    <entry code="coAuthor" label="Coauteur">L’a rédigé avec d’autres</entry>
    <entry code="contributor" label="Contributeur">A aidé à le créer</entry>
    <entry code="collaborator" label="Contributeur">A aidé à le créer</entry>
    <entry code="editor" label="Réviseur">L’a relu et corrigé</entry>
    <entry code="funder" label="Financeur">L’a financé ou soutenu</entry>
    <entry code="sponsor" label="Parrain">Le soutient</entry>
    <entry code="rightsHolder" label="Titulaire des droits">En détient les droits</entry>
    <entry code="stakeholder" label="Partie prenante">Y a un intérêt</entry>
    <entry code="mediator" label="Intermédiaire">En organise l’accès</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode">
    <entry code="isComposedOf" label="Composé de">L’autre fait partie de ceci</entry>
    <entry code="revisionOf" label="Révision de">Ceci est une forme plus récente de l’autre</entry>
    <entry code="dependency" label="Dépendance">Ceci a besoin de l’autre</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode">
    <entry code="project" label="Projet">L’activité à l’origine des données</entry>
    <entry code="instrument" label="Instrument">Un appareil de mesure</entry>
    <entry code="platform" label="Plateforme">Ce qui porte un instrument</entry>
    <entry code="dataCentre" label="Centre de données">Une archive qui conserve des données</entry>
    <entry code="taxon" label="Taxon">Un groupe d’organismes</entry>
  </codelist>
  <codelist name="MD_RestrictionCode">
    <entry code="unrestricted" label="Sans restriction">Rien ne le limite</entry>
    <entry code="licenceUnrestricted" label="Sans restriction">Rien ne le limite</entry>
    <entry code="confidential" label="Confidentiel">Ne doit pas être rendu public</entry>
    <entry code="in-confidence" label="Confidentiel">Ne doit pas être rendu public</entry>
  </codelist>
  <codelist name="MD_ScopeCode">
    <entry code="collection" label="Collection">Un ensemble de ressources</entry>
    <entry code="aggregate" label="Collection">Un ensemble de ressources</entry>
    <entry code="document" label="Document">Un écrit</entry>
    <entry code="application" label="Application">Un programme pour une tâche</entry>
    <entry code="product" label="Produit">Des données faites selon une spécification</entry>
    <entry code="initiative" label="Initiative">Une activité qui produit des données</entry>
  </codelist>
</labels>
