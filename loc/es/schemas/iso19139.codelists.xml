<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <codelist name="CI_DateTypeCode">
    <entry code="creation" label="Creación">Cuándo se creó el recurso</entry>
    <entry code="publication" label="Publicación">Cuándo se hizo público el recurso</entry>
    <entry code="revision" label="Revisión">Cuándo se revisó o cambió el recurso</entry>
  </codelist>
  <codelist name="CI_OnLineFunctionCode">
    <entry code="download" label="Descarga">Obtiene los datos</entry>
    <entry code="information" label="Información">Cuenta más sobre el recurso</entry>
    <entry code="offlineAccess" label="Acceso sin conexión">Indica cómo solicitar el recurso</entry>
    <entry code="order" label="Pedido">Realiza un pedido</entry>
    <entry code="search" label="Búsqueda">Busca en el recurso</entry>
  </codelist>
  <codelist name="CI_PresentationFormCode">
    <entry code="documentDigital" label="Documento digital">Sobre todo texto, en archivo</entry>
    <entry code="documentHardcopy" label="Documento impreso">Sobre todo texto, en papel</entry>
    <entry code="imageDigital" label="Imagen digital">Una imagen, en archivo</entry>
    <entry code="imageHardcopy" label="Imagen impresa">Una imagen, en papel o película</entry>
    <entry code="mapDigital" label="Mapa digital">Un mapa, en archivo</entry>
    <entry code="mapHardcopy" label="Mapa impreso">Un mapa, en papel</entry>
    <entry code="modelDigital" label="Modelo digital">Un modelo, en archivo</entry>
    <entry code="modelHardcopy" label="Maqueta">Un modelo que se puede tocar</entry>
    <entry code="profileDigital" label="Perfil digital">Un corte, en archivo</entry>
    <entry code="profileHardcopy" label="Perfil impreso">Un corte, en papel</entry>
    <entry code="tableDigital" label="Tabla digital">Filas y columnas, en archivo</entry>
    <entry code="tableHardcopy" label="Tabla impresa">Filas y columnas, en papel</entry>
    <entry code="videoDigital" label="Vídeo digital">Imágenes en movimiento, en archivo</entry>
    <entry code="videoHardcopy" label="Película">Imágenes en movimiento, en película</entry>
  </codelist>
  <codelist name="CI_RoleCode">
    <entry code="resourceProvider" label="Proveedor">Suministra el recurso</entry>
    <entry code="custodian" label="Custodio">Cuida del recurso</entry>
    <entry code="owner" label="Propietario">Posee el recurso</entry>
    <entry code="user" label="Usuario">Utiliza el recurso</entry>
    <entry code="distributor" label="Distribuidor">Reparte el recurso</entry>
    <entry code="originator" label="Creador">Creó el recurso</entry>
    <entry code="pointOfContact" label="Punto de contacto">Responde a preguntas sobre el recurso</entry>
    <entry code="principalInvestigator" label="Investigador principal">Dirigió la investigación</entry>
    <entry code="processor" label="Procesador">Transformó los datos</entry>
    <entry code="publisher" label="Editor">Publicó el recurso</entry>
    <entry code="author" label="Autor">Redactó el recurso</entry>
  </codelist>
  <codelist name="DQ_EvaluationMethodTypeCode">
    <entry code="directInternal" label="Directo, interno">Comprobado con los propios datos</entry>
    <entry code="directExternal" label="Directo, externo">Comprobado con otros datos</entry>
    <entry code="indirect" label="Indirecto">Estimado por lo que se sabe de los datos</entry>
  </codelist>
  <codelist name="DS_AssociationTypeCode">
    <entry code="crossReference" label="Referencia cruzada">Uno remite al otro</entry>
    <entry code="largerWorkCitation" label="Obra mayor">Esto es parte del otro</entry>
    <entry code="partOfSeamlessDatabase" label="Parte de una misma base">Ambos forman un todo</entry>
    <entry code="source" label="Fuente">Esto se hizo a partir del otro</entry>
    <entry code="stereoMate" label="Par estereoscópico">La otra imagen de un par</entry>
  </codelist>
  <codelist name="DS_InitiativeTypeCode">
    <entry code="campaign" label="Campaña">Una serie de acciones planificadas</entry>
    <entry code="collection" label="Colección">Datos reunidos con un fin</entry>
    <entry code="exercise" label="Ejercicio">Una práctica</entry>
    <entry code="experiment" label="Experimento">La prueba de una idea</entry>
    <entry code="investigation" label="Investigación">Una indagación sistemática</entry>
    <entry code="mission" label="Misión">Una salida para recoger datos</entry>
    <entry code="sensor" label="Sensor">Un aparato que mide</entry>
    <entry code="operation" label="Operación">Una acción entre varias</entry>
    <entry code="platform" label="Plataforma">Lo que lleva un sensor</entry>
    <entry code="process" label="Proceso">Un método por pasos</entry>
    <entry code="program" label="Programa">Un plan de trabajo duradero</entry>
    <entry code="project" label="Proyecto">Un trabajo con una meta fijada</entry>
    <entry code="study" label="Estudio">Un examen atento de un tema</entry>
    <entry code="task" label="Tarea">Un trabajo concreto</entry>
    <entry code="trial" label="Ensayo">Una prueba en la práctica</entry>
  </codelist>
  <codelist name="MD_CellGeometryCode">
    <entry code="point" label="Punto">Una celda representa un punto</entry>
    <entry code="area" label="Área">Una celda representa todo lo que cubre</entry>
  </codelist>
  <codelist name="MD_CharacterSetCode">
    <entry code="ucs2" label="UCS-2">Texto codificado en UCS-2</entry>
    <entry code="ucs4" label="UCS-4">Texto codificado en UCS-4</entry>
    <entry code="utf7" label="UTF-7">Texto codificado en UTF-7</entry>
    <entry code="utf8" label="UTF-8">Texto codificado en UTF-8</entry>
    <entry code="utf16" label="UTF-16">Texto codificado en UTF-16</entry>
    <entry code="8859part1" label="ISO 8859-1">Texto codificado en ISO 8859-1</entry>
    <entry code="8859part2" label="ISO 8859-2">Texto codificado en ISO 8859-2</entry>
    <entry code="8859part3" label="ISO 8859-3">Texto codificado en ISO 8859-3</entry>
    <entry code="8859part4" label="ISO 8859-4">Texto codificado en ISO 8859-4</entry>
    <entry code="8859part5" label="ISO 8859-5">Texto codificado en ISO 8859-5</entry>
    <entry code="8859part6" label="ISO 8859-6">Texto codificado en ISO 8859-6</entry>
    <entry code="8859part7" label="ISO 8859-7">Texto codificado en ISO 8859-7</entry>
    <entry code="8859part8" label="ISO 8859-8">Texto codificado en ISO 8859-8</entry>
    <entry code="8859part9" label="ISO 8859-9">Texto codificado en ISO 8859-9</entry>
    <entry code="8859part10" label="ISO 8859-10">Texto codificado en ISO 8859-10</entry>
    <entry code="8859part11" label="ISO 8859-11">Texto codificado en ISO 8859-11</entry>
    <entry code="8859part13" label="ISO 8859-13">Texto codificado en ISO 8859-13</entry>
    <entry code="8859part14" label="ISO 8859-14">Texto codificado en ISO 8859-14</entry>
    <entry code="8859part15" label="ISO 8859-15">Texto codificado en ISO 8859-15</entry>
    <entry code="8859part16" label="ISO 8859-16">Texto codificado en ISO 8859-16</entry>
    <entry code="jis" label="JIS">Texto codificado en JIS</entry>
    <entry code="shiftJIS" label="Shift JIS">Texto codificado en Shift JIS</entry>
    <entry code="eucJP" label="EUC-JP">Texto codificado en EUC-JP</entry>
    <entry code="usAscii" label="US-ASCII">Texto codificado en US-ASCII</entry>
    <entry code="ebcdic" label="EBCDIC">Texto codificado en EBCDIC</entry>
    <entry code="eucKR" label="EUC-KR">Texto codificado en EUC-KR</entry>
    <entry code="big5" label="Big5">Texto codificado en Big5</entry>
    <entry code="GB2312" label="GB 2312">Texto codificado en GB 2312</entry>
  </codelist>
  <codelist name="MD_ClassificationCode">
    <entry code="unclassified" label="No clasificado">Cualquiera puede verlo</entry>
    <entry code="restricted" label="Restringido">No es para todos</entry>
    <entry code="confidential" label="Confidencial">Solo para personas de confianza</entry>
    <entry code="secret" label="Secreto">Para unos pocos elegidos</entry>
    <entry code="topSecret" label="Alto secreto">El nivel más estricto</entry>
  </codelist>
  <codelist name="MD_CoverageContentTypeCode">
    <entry code="image" label="Imagen">Números que forman una imagen</entry>
    <entry code="thematicClassification" label="Clases">Códigos que representan categorías</entry>
    <entry code="physicalMeasurement" label="Mediciones">Magnitudes en unidades reales</entry>
  </codelist>
  <codelist name="MD_DimensionNameTypeCode">
    <entry code="row" label="Fila">El eje y</entry>
    <entry code="column" label="Columna">El eje x</entry>
    <entry code="vertical" label="Vertical">El eje z</entry>
    <entry code="track" label="Trayectoria">A lo largo del recorrido del sensor</entry>
    <entry code="crossTrack" label="Transversal">A través del recorrido del sensor</entry>
    <entry code="line" label="Línea">Un barrido del sensor</entry>
    <entry code="sample" label="Muestra">Una lectura de un barrido</entry>
    <entry code="time" label="Tiempo">El eje del tiempo</entry>
  </codelist>
  <codelist name="MD_GeometricObjectTypeCode">
    <entry code="complex" label="Complejo">Varias clases de formas juntas</entry>
    <entry code="composite" label="Compuesto">Formas unidas de una misma clase</entry>
    <entry code="curve" label="Línea">Una forma solo con longitud</entry>
    <entry code="point" label="Punto">Una posición sin tamaño</entry>
    <entry code="solid" label="Sólido">Una forma con volumen</entry>
    <entry code="surface" label="Superficie">Una forma con área</entry>
  </codelist>
  <codelist name="MD_ImagingConditionCode">
    <entry code="blurredImage" label="Borrosa">Parte de la imagen no es nítida</entry>
    <entry code="cloud" label="Nubes">Oculta en parte por nubes</entry>
    <entry code="degradingObliquity" label="Oblicua">Degradada por un ángulo bajo</entry>
    <entry code="fog" label="Niebla">Oculta en parte por niebla</entry>
    <entry code="heavySmokeOrDust" label="Humo o polvo">Oculta en parte por humo o polvo</entry>
    <entry code="night" label="Noche">Tomada a oscuras</entry>
    <entry code="rain" label="Lluvia">Tomada con lluvia</entry>
    <entry code="semiDarkness" label="Penumbra">Tomada con poca luz</entry>
    <entry code="shadow" label="Sombra">En parte en sombra</entry>
    <entry code="snow" label="Nieve">Oculta en parte por nieve</entry>
    <entry code="terrainMasking" label="Ocultación por relieve">Oculta en parte por el relieve</entry>
  </codelist>
  <codelist name="MD_KeywordTypeCode">
    <entry code="discipline" label="Disciplina">Un campo de estudio</entry>
    <entry code="place" label="Lugar">Un sitio</entry>
    <entry code="stratum" label="Estrato">Una capa vertical</entry>
    <entry code="temporal" label="Tiempo">Un periodo</entry>
    <entry code="theme" label="Tema">Un asunto</entry>
  </codelist>
  <codelist name="MD_MaintenanceFrequencyCode">
    <entry code="continual" label="Continua">Se actualiza sin cesar</entry>
    <entry code="daily" label="Diaria">Cada día</entry>
    <entry code="weekly" label="Semanal">Cada semana</entry>
    <entry code="fortnightly" label="Quincenal">Cada dos semanas</entry>
    <entry code="monthly" label="Mensual">Cada mes</entry>
    <entry code="quarterly" label="Trimestral">Cada tres meses</entry>
    <entry code="biannually" label="Semestral">Cada seis meses</entry>
    <entry code="annually" label="Anual">Cada año</entry>
    <entry code="asNeeded" label="Según necesidad">Cuando hace falta</entry>
    <entry code="irregular" label="Irregular">A intervalos desiguales</entry>
    <entry code="notPlanned" label="No prevista">No se piensa actualizar</entry>
    <entry code="unknown" label="Desconocida">No se sabe cada cuánto</entry>
  </codelist>
  <codelist name="MD_MediumFormatCode">
    <entry code="cpio" label="cpio">Grabado como cpio</entry>
    <entry code="tar" label="tar">Grabado como tar</entry>
    <entry code="highSierra" label="High Sierra">Grabado como High Sierra</entry>
    <entry code="iso9660" label="ISO 9660">Grabado como ISO 9660</entry>
    <entry code="iso9660RockRidge" label="ISO 9660 Rock Ridge">Grabado como ISO 9660 Rock Ridge</entry>
    <entry code="iso9660AppleHFS" label="ISO 9660 Apple HFS">Grabado como ISO 9660 Apple HFS</entry>
  </codelist>
  <codelist name="MD_MediumNameCode">
    <entry code="cdRom" label="CD-ROM">Medio de entrega: CD-ROM</entry>
    <entry code="dvd" label="DVD">Medio de entrega: DVD</entry>
    <entry code="dvdRom" label="DVD-ROM">Medio de entrega: DVD-ROM</entry>
    <entry code="3halfInchFloppy" label="Disquete de 3½ pulgadas">Medio de entrega: Disquete de 3½ pulgadas</entry>
    <entry code="5quarterInchFloppy" label="Disquete de 5¼ pulgadas">Medio de entrega: Disquete de 5¼ pulgadas</entry>
    <entry code="7trackTape" label="Cinta de 7 pistas">Medio de entrega: Cinta de 7 pistas</entry>
    <entry code="9trackTape" label="Cinta de 9 pistas">Medio de entrega: Cinta de 9 pistas</entry>
    <entry code="3480Cartridge" label="Cartucho 3480">Medio de entrega: Cartucho 3480</entry>
    <entry code="3490Cartridge" label="Cartucho 3490">Medio de entrega: Cartucho 3490</entry>
    <entry code="3580Cartridge" label="Cartucho 3580">Medio de entrega: Cartucho 3580</entry>
    <entry code="4mmCartridgeTape" label="Cartucho 4 mm">Medio de entrega: Cartucho 4 mm</entry>
    <entry code="8mmCartridgeTape" label="Cartucho 8 mm">Medio de entrega: Cartucho 8 mm</entry>
    <entry code="1quarterInchCartridgeTape" label="Cartucho QIC">Medio de entrega: Cartucho QIC</entry>
    <entry code="digitalLinearTape" label="DLT">Medio de entrega: DLT</entry>
    <entry code="onLine" label="En línea">Medio de entrega: En línea</entry>
    <entry code="satellite" label="Enlace por satélite">Medio de entrega: Enlace por satélite</entry>
    <entry code="telephoneLink" label="Línea telefónica">Medio de entrega: Línea telefónica</entry>
    <entry code="hardcopy" label="Papel">Medio de entrega: Papel</entry>
  </codelist>
  <codelist name="MD_ObligationCode">
    <entry code="mandatory" label="Obligatorio">Siempre necesario</entry>
    <entry code="optional" label="Opcional">Puede omitirse</entry>
    <entry code="conditional" label="Condicional">Necesario en algunos casos</entry>
  </codelist>
  <codelist name="MD_PixelOrientationCode">
    <entry code="center" label="Centro">El medio del píxel</entry>
    <entry code="lowerLeft" label="Abajo a la izquierda">La esquina inferior izquierda del píxel</entry>
    <entry code="lowerRight" label="Abajo a la derecha">La esquina inferior derecha del píxel</entry>
    <entry code="upperRight" label="Arriba a la derecha">La esquina superior derecha del píxel</entry>
    <entry code="upperLeft" label="Arriba a la izquierda">La esquina superior izquierda del píxel</entry>
  </codelist>
  <codelist name="MD_ProgressCode">
    <entry code="completed" label="Completado">El trabajo está hecho</entry>
    <entry code="historicalArchive" label="Archivado">Guardado en un archivo</entry>
    <entry code="obsolete" label="Obsoleto">Ya no es de utilidad</entry>
    <entry code="onGoing" label="En curso">Se sigue actualizando</entry>
    <entry code="planned" label="Planificado">Hay fecha fijada para el trabajo</entry>
    <entry code="required" label="Necesario">Debe crearse o actualizarse</entry>
    <entry code="underDevelopment" label="En desarrollo">Se está creando</entry>
  </codelist>
  <codelist name="MD_RestrictionCode">
    <entry code="copyright" label="Derechos de autor">Rigen los derechos del autor</entry>
    <entry code="patent" label="Patente">Rige una patente</entry>
    <entry code="patentPending" label="Patente en trámite">Se ha solicitado una patente</entry>
    <entry code="trademark" label="Marca registrada">Rige un nombre o signo registrado</entry>
    <entry code="license" label="Licencia">Se necesita un permiso formal</entry>
    <entry code="intellectualPropertyRights" label="Propiedad intelectual">El titular controla su difusión y beneficio</entry>
    <entry code="restricted" label="Restringido">No es para el público general</entry>
    <entry code="otherRestrictions" label="Otras restricciones">Véanse las otras restricciones</entry>
  </codelist>
  <codelist name="MD_ScopeCode">
    <entry code="attribute" label="Atributo">Los valores de una propiedad</entry>
    <entry code="attributeType" label="Tipo de atributo">Una clase de propiedad</entry>
    <entry code="collectionHardware" label="Equipo de captura">El equipo que recoge datos</entry>
    <entry code="collectionSession" label="Sesión de captura">Una tanda de recogida de datos</entry>
    <entry code="dataset" label="Conjunto de datos">Un grupo de datos geográficos</entry>
    <entry code="series" label="Serie">Conjuntos de datos con un mismo diseño</entry>
    <entry code="nonGeographicDataset" label="Conjunto de datos no geográficos">Datos sin posiciones</entry>
    <entry code="dimensionGroup" label="Grupo de dimensiones">Un conjunto de ejes</entry>
    <entry code="feature" label="Objeto">Una cosa de los datos</entry>
    <entry code="featureType" label="Tipo de objeto">Una clase de cosas</entry>
    <entry code="propertyType" label="Tipo de propiedad">Una clase de característica</entry>
    <entry code="fieldSession" label="Sesión de campo">Una tanda de trabajo de campo</entry>
    <entry code="software" label="Software">Un programa informático</entry>
    <entry code="service" label="Servicio">Algo que responde a peticiones</entry>
    <entry code="model" label="Modelo">Una imitación de algo real o supuesto</entry>
    <entry code="tile" label="Tesela">Una pieza de una zona mayor</entry>
  </codelist>
  <codelist name="MD_SpatialRepresentationTypeCode">
    <entry code="vector" label="Vectorial">Puntos, líneas y áreas</entry>
    <entry code="grid" label="Malla">Filas y columnas de celdas</entry>
    <entry code="textTable" label="Texto o tabla">Palabras o filas de valores</entry>
    <entry code="tin" label="TIN">Una red de triángulos irregulares</entry>
    <entry code="stereoModel" label="Modelo estereoscópico">Relieve a partir de dos imágenes</entry>
    <entry code="video" label="Vídeo">Imágenes en movimiento</entry>
  </codelist>
  <codelist name="MD_TopicCategoryCode">
    <entry code="farming" label="Agricultura">Cultivos, ganadería y acuicultura</entry>
    <entry code="biota" label="Flora y fauna">Vida silvestre, vegetación y hábitats</entry>
    <entry code="boundaries" label="Límites">Fronteras y límites administrativos</entry>
    <entry code="climatologyMeteorologyAtmosphere" label="Clima y tiempo">La atmósfera y sus fenómenos</entry>
    <entry code="economy" label="Economía">Industria, comercio y empleo</entry>
    <entry code="elevation" label="Elevación">Alturas y profundidades</entry>
    <entry code="environment" label="Medio ambiente">Contaminación, conservación y recursos naturales</entry>
    <entry code="geoscientificInformation" label="Ciencias de la Tierra">Rocas, suelos, minerales y terremotos</entry>
    <entry code="health" label="Salud">Enfermedades, asistencia y seguridad</entry>
    <entry code="imageryBaseMapsEarthCover" label="Imágenes y mapas base">Imágenes, mapas topográficos y cubierta del suelo</entry>
    <entry code="intelligenceMilitary" label="Defensa">Bases, ejércitos e inteligencia</entry>
    <entry code="inlandWaters" label="Aguas interiores">Ríos, lagos y glaciares</entry>
    <entry code="location" label="Localización">Direcciones, topónimos y vértices geodésicos</entry>
    <entry code="oceans" label="Océanos">Mares, mareas y costas</entry>
    <entry code="planningCadastre" label="Planeamiento y catastro">Uso del suelo, zonificación y parcelas</entry>
    <entry code="society" label="Sociedad">Población, educación y cultura</entry>
    <entry code="structure" label="Construcciones">Edificios y otras obras</entry>
    <entry code="transportation" label="Transporte">Carreteras, ferrocarriles, aeropuertos y navegación</entry>
    <entry code="utilitiesCommunication" label="Suministros y comunicaciones">Energía, agua, residuos y telecomunicaciones</entry>
  </codelist>
  <codelist name="MD_TopologyLevelCode">
    <entry code="geometryOnly" label="Solo geometría">Formas sin relaciones</entry>
    <entry code="topology1D" label="Topología 1D">Líneas unidas en nodos</entry>
    <entry code="planarGraph" label="Grafo plano">Una red plana sin cruces</entry>
    <entry code="fullPlanarGraph" label="Grafo plano completo">Una red plana con sus caras</entry>
    <entry code="surfaceGraph" label="Grafo de superficie">Una red sobre una superficie</entry>
    <entry code="fullSurfaceGraph" label="Grafo de superficie completo">Una red sobre una superficie, con sus caras</entry>
    <entry code="topology3D" label="Topología 3D">Formas relacionadas en el espacio</entry>
    <entry code="fullTopology3D" label="Topología 3D completa">Formas relacionadas que llenan el espacio</entry>
    <entry code="abstract" label="Abstracta">Relaciones sin formas</entry>
  </codelist>
  <codelist name="DCPList">
    <entry code="XML" label="XML">Se invoca mediante XML</entry>
    <entry code="CORBA" label="CORBA">Se invoca mediante CORBA</entry>
    <entry code="JAVA" label="Java">Se invoca mediante Java</entry>
    <entry code="COM" label="COM">Se invoca mediante COM</entry>
    <entry code="SQL" label="SQL">Se invoca mediante SQL</entry>
    <entry code="WebServices" label="Servicios web">Se invoca mediante Servicios web</entry>
  </codelist>
  <codelist name="SV_CouplingType">
    <entry code="loose" label="Débil">No ligado a datos concretos</entry>
    <entry code="mixed" label="Mixto">Trabaja con datos propios y ajenos</entry>
    <entry code="tight" label="Fuerte">Solo trabaja con sus datos</entry>
  </codelist>
  <codelist name="SV_ParameterDirection">
    <entry code="in" label="Entrada">Se envía al servicio</entry>
    <entry code="out" label="Salida">Lo devuelve el servicio</entry>
    <entry code="in/out" label="Entrada y salida">Se envía y se devuelve</entry>
  </codelist>
</labels>
