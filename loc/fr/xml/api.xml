<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <api>
    <resource name="landing">API des fiches</resource>
    <resource name="items">Fiches</resource>
    <resource name="collections">Collections</resource>
    <resource name="conformance">Conformité</resource>
    <resource name="openapi">Définition de l’API</resource>
    <resource name="collection">Catalogue</resource>
    <resource name="queryables">Propriétés interrogeables</resource>
    <resource name="sortables">Propriétés de tri</resource>
    <about>Le catalogue pour les programmes, selon OGC API - Records. Chacune de ces pages existe aussi en JSON.</about>
    <parameter name="q">Mots</parameter>
    <parameter name="bbox">Zone (ouest,sud,est,nord)</parameter>
    <parameter name="datetime">Date ou période (début/fin)</parameter>
    <parameter name="type">Type</parameter>
    <one>{0} fiche</one>
    <many>{0} fiches</many>
    <details>Tous les détails</details>
    <aboutPage>À propos de cette page</aboutPage>
    <recordPage>Page de la fiche</recordPage>
    <prev>Précédent</prev>
    <next>Suivant</next>
  </api>
</strings>
