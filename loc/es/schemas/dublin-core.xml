<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <element name="creator" label="Autor">Quién creó principalmente el recurso</element>
  <element name="contributor" label="Colaborador">Alguien más que ayudó a crearlo</element>
  <element name="publisher" label="Editor">Quién lo pone a disposición</element>
  <element name="subject" label="Materia">Un tema del recurso</element>
  <element name="rights" label="Derechos">De quién es y qué pueden hacer otros con él</element>
  <element name="license" label="Licencia">Las condiciones en que puede usarse</element>
  <element name="rightsHolder" label="Titular de los derechos">Quién posee sus derechos</element>
  <element name="created" label="Fecha de creación">Cuándo se creó</element>
  <element name="modified" label="Fecha de modificación">Cuándo se modificó</element>
  <element name="issued" label="Fecha de publicación">Cuándo se hizo público</element>
  <element name="dateSubmitted" label="Fecha de envío">Cuándo se presentó</element>
  <element name="dateAccepted" label="Fecha de aceptación">Cuándo se aprobó</element>
  <element name="dateCopyrighted" label="Fecha de los derechos de autor">Cuándo empezaron sus derechos de autor</element>
  <element name="valid" label="Vigencia">El tiempo durante el que es válido</element>
  <element name="extent" label="Tamaño">Su volumen o duración</element>
  <element name="isPartOf" label="Forma parte de">La obra mayor que lo contiene</element>
  <element name="hasPart" label="Contiene">Un recurso que incluye</element>
  <element name="isVersionOf" label="Versión de">El recurso del que es una versión</element>
  <element name="hasVersion" label="Tiene versión">Otra de sus versiones</element>
  <element name="isFormatOf" label="Otro formato">El mismo contenido en otra forma</element>
  <element name="references" label="Remite a">Algo a lo que hace referencia</element>
  <element name="isReferencedBy" label="Citado por">Un recurso que remite a él</element>
  <element name="replaces" label="Sustituye a">El recurso al que reemplaza</element>
  <element name="isReplacedBy" label="Sustituido por">El recurso que lo reemplaza</element>
  <element name="isRequiredBy" label="Requerido por">Un recurso que lo necesita</element>
  <element name="tableOfContents" label="Índice">La lista de sus partes</element>
  <element name="audience" label="Público">A quién va dirigido</element>
  <element name="accrualMethod" label="Incorporaciones">Cómo se añaden elementos a la colección</element>
  <element name="LowerCorner" label="Esquina inferior">Las coordenadas mínimas del rectángulo</element>
  <element name="UpperCorner" label="Esquina superior">Las coordenadas máximas del rectángulo</element>
</labels>
