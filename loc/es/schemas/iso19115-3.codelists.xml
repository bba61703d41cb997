<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <codelist name="CI_DateTypeCode">
    <entry code="lastUpdate" label="Última actualización">Cuándo se cambió por última vez</entry>
    <entry code="lastRevision" label="Última revisión">Cuándo se revisó por última vez</entry>
    <entry code="nextUpdate" label="Próxima actualización">Cuándo se cambiará de nuevo</entry>
    <entry code="expiry" label="Caducidad">Cuándo deja de ser válido</entry>
    <entry code="validityExpires" label="Caducidad">Cuándo deja de ser válido</entry>
    <entry code="inForce" label="Entrada en vigor">Cuándo empieza a ser válido</entry>
    <entry code="validityBegins" label="Entrada en vigor">Cuándo empieza a ser válido</entry>
    <entry code="adopted" label="Adopción">Cuándo se aceptó formalmente</entry>
    <entry code="released" label="Difusión">Cuándo puede distribuirse</entry>
    <entry code="distribution" label="Difusión">Cuándo puede distribuirse</entry>
    <entry code="unavailable" label="Retirada">Cuándo se retiró</entry>
    <entry code="superseded" label="Sustitución">Cuándo se sustituyó</entry>
    <entry code="deprecated" label="Desuso">Cuándo se desaconsejó su uso</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode">
    <entry code="completeMetadata" label="Registro completo">Ofrece todos los metadatos</entry>
    <entry code="browseGraphic" label="Vista previa">Muestra una imagen</entry>
    <entry code="browsing" label="Navegación">Permite explorarlo</entry>
    <entry code="fileAccess" label="Acceso a archivos">Abre sus archivos</entry>
  </codelist>
  <codelist name="CI_RoleCode">
    <entry code="coAuthor" label="Coautor">Lo redactó con otros</entry>
    <entry code="contributor" label="Colaborador">Ayudó a crearlo</entry>
    <entry code="collaborator" label="Colaborador">Ayudó a crearlo</entry>
    <entry code="editor" label="Revisor">Lo revisó y corrigió</entry>
    <entry code="funder" label="Financiador">Lo pagó o respaldó</entry>
    <entry code="sponsor" label="Patrocinador">Lo respalda</entry>
    <entry code="rightsHolder" label="Titular de los derechos">Posee sus derechos</entry>
    <entry code="stakeholder" label="Parte interesada">Tiene interés en él</entry>
    <entry code="mediator" label="Mediador">Facilita el acceso</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode">
    <entry code="isComposedOf" label="Compuesto de">El otro es parte de esto</entry>
    <entry code="revisionOf" label="Revisión de">Esto es una forma más reciente del otro</entry>
    <entry code="dependency" label="Dependencia">Esto necesita al otro</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode">
    <entry code="project" label="Proyecto">La actividad que originó los datos</entry>
    <entry code="instrument" label="Instrumento">Un aparato de medida</entry>
    <entry code="platform" label="Plataforma">Lo que lleva un instrumento</entry>
    <entry code="dataCentre" label="Centro de datos">Un archivo que guarda datos</entry>
    <entry code="taxon" label="Taxón">Un grupo de organismos</entry>
  </codelist>
  <codelist name="MD_RestrictionCode">
    <entry code="unrestricted" label="Sin restricciones">Nada lo limita</entry>
    <entry code="licenceUnrestricted" label="Sin restricciones">Nada lo limita</entry>
    <entry code="confidential" label="Confidencial">No debe hacerse público</entry>
    <entry code="in-confidence" label="Confidencial">No debe hacerse público</entry>
  </codelist>
  <codelist name="MD_ScopeCode">
    <entry code="collection" label="Colección">Un conjunto de recursos</entry>
    <entry code="aggregate" label="Colección">Un conjunto de recursos</entry>
    <entry code="document" label="Documento">Una obra escrita</entry>
    <entry code="application" label="Aplicación">Un programa para una tarea</entry>
    <entry code="product" label="Producto">Datos hechos según una especificación</entry>
    <entry code="initiative" label="Iniciativa">Una actividad que produce datos</entry>
  </codelist>
</labels>
