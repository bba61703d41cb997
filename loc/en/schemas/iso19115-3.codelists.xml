<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <codelist name="CI_DateTypeCode" same="iso19139/CI_DateTypeCode">
    <entry code="lastUpdate" label="Last update">When it was last changed</entry>
    <entry code="lastRevision" label="Last review">When it was last checked</entry>
    <entry code="nextUpdate" label="Next update">When it will next be changed</entry>
    <entry code="expiry" label="Expiry">When it stops being valid</entry>
    <entry code="validityExpires" label="Expiry">When it stops being valid</entry>
    <entry code="inForce" label="In force">When it starts being valid</entry>
    <entry code="validityBegins" label="In force">When it starts being valid</entry>
    <entry code="adopted" label="Adoption">When it was formally accepted</entry>
    <entry code="released" label="Release">When it may be handed out</entry>
    <entry code="distribution" label="Release">When it may be handed out</entry>
    <entry code="unavailable" label="Withdrawal">When it was taken away</entry>
    <entry code="superseded" label="Superseded">When it was replaced</entry>
    <entry code="deprecated" label="Deprecated">When its use stopped being advised</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode" same="iso19139/CI_OnLineFunctionCode">
    <entry code="completeMetadata" label="Full record">Gives all the metadata</entry>
    <entry code="browseGraphic" label="Preview image">Shows a picture of it</entry>
    <entry code="browsing" label="Browsing">Lets you look through it</entry>
    <entry code="fileAccess" label="File access">Opens its files</entry>
  </codelist>
  <codelist name="CI_RoleCode" same="iso19139/CI_RoleCode">
    <entry code="coAuthor" label="Co-author">Wrote it with others</entry>
    <entry code="contributor" label="Contributor">Helped to make it</entry>
    <entry code="collaborator" label="Contributor">Helped to make it</entry>
    <entry code="editor" label="Editor">Reviewed and corrected it</entry>
    <entry code="funder" label="Funder">Paid for or backed it</entry>
    <entry code="sponsor" label="Sponsor">Speaks for it</entry>
    <entry code="rightsHolder" label="Rights holder">Holds the rights to it</entry>
    <entry code="stakeholder" label="Stakeholder">Has an interest in it</entry>
    <entry code="mediator" label="Mediator">Arranges access to it</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode" same="iso19139/DS_AssociationTypeCode">
    <entry code="isComposedOf" label="Made up of">The other is a part of this</entry>
    <entry code="revisionOf" label="Revision of">This is a newer form of the other</entry>
    <entry code="dependency" label="Dependency">This needs the other</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode" same="iso19139/MD_KeywordTypeCode">
    <entry code="project" label="Project">The undertaking behind the data</entry>
    <entry code="instrument" label="Instrument">A measuring device</entry>
    <entry code="platform" label="Platform">What carries an instrument</entry>
    <entry code="dataCentre" also="dataCenter" label="Data centre">An archive that holds data</entry>
    <entry code="taxon" label="Taxon">A group of organisms</entry>
  </codelist>
  <codelist name="MD_RestrictionCode" same="iso19139/MD_RestrictionCode">
    <entry code="unrestricted" label="Unrestricted">Nothing limits it</entry>
    <entry code="licenceUnrestricted" label="Unrestricted">Nothing limits it</entry>
    <entry code="confidential" label="Confidential">Must not be made public</entry>
    <entry code="in-confidence" label="Confidential">Must not be made public</entry>
  </codelist>
  <codelist name="MD_ScopeCode" same="iso19139/MD_ScopeCode">
    <entry code="collection" label="Collection">A set of resources</entry>
    <entry code="aggregate" label="Collection">A set of resources</entry>
    <entry code="document" label="Document">A written work</entry>
    <entry code="application" label="Application">A program for a task</entry>
    <entry code="product" label="Product">Data made to a specification</entry>
    <entry code="initiative" label="Initiative">An undertaking that yields data</entry>
  </codelist>
</labels>
