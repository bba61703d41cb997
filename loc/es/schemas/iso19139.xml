<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="dataset">obligatorio para un conjunto de datos</condition>
  <condition name="mandatory">obligatorio</condition>
  <condition name="one-name">obligatorio si no se indica otra persona, organización o cargo</condition>
  <condition name="other-restrictions">obligatorio si una restricción de acceso o de uso es otherRestrictions</condition>
  <element name="MD_Metadata" label="Metadatos">El registro completo que describe un recurso</element>
  <element name="fileIdentifier" label="Identificador del registro">Distingue este registro de todos los demás</element>
  <element name="language" label="Idioma">El idioma en que está escrito el recurso</element>
  <element name="language" context="MD_Metadata" label="Idioma de los metadatos">El idioma en que está escrito este registro</element>
  <element name="languageCode" label="Código de idioma">El idioma, como código ISO 639</element>
  <element name="characterSet" label="Juego de caracteres">Cómo está codificado el texto</element>
  <element name="parentIdentifier" label="Registro padre">El registro del que este forma parte</element>
  <element name="hierarchyLevel" label="Tipo de recurso">Qué clase de cosa se describe</element>
  <element name="hierarchyLevelName" label="Nombre del tipo de recurso">La clase de recurso, en palabras</element>
  <element name="contact" context="MD_Metadata" label="Contacto de los metadatos">Quién se ocupa de este registro</element>
  <element name="contact" label="Contacto">A quién preguntar sobre esto</element>
  <element name="dateStamp" label="Fecha del registro">Cuándo se redactó o modificó por última vez el registro</element>
  <element name="metadataStandardName" label="Norma de metadatos">La norma o el perfil que sigue este registro</element>
  <element name="metadataStandardVersion" label="Versión de la norma">Qué versión de la norma se sigue</element>
  <element name="dataSetURI" label="URI del conjunto de datos">La dirección permanente del conjunto de datos</element>
  <element name="locale" label="Otro idioma">Un idioma adicional de los textos</element>
  <element name="PT_Locale" label="Idioma y codificación">Un idioma con su país y su juego de caracteres</element>
  <element name="PT_FreeText" label="Traducción">El mismo texto en otro idioma</element>
  <element name="CharacterString" label="Texto">Texto de redacción libre</element>
  <element name="Decimal" label="Número">Un valor numérico</element>
  <element name="Boolean" label="Sí o no">Verdadero o falso</element>
  <element name="value" label="Valor">Lo que se midió o anotó</element>
  <element name="spatialRepresentationInfo" label="Representación espacial">Cómo modelan el espacio los datos</element>
  <element name="referenceSystemInfo" label="Sistema de referencia">El sistema en que se expresan las posiciones</element>
  <element name="referenceSystemIdentifier" label="Identificador del sistema de referencia">El código o nombre del sistema, como EPSG:4326</element>
  <element name="metadataExtensionInfo" label="Extensión de los metadatos">Elementos añadidos a la norma</element>
  <element name="identificationInfo" label="Identificación">Los datos básicos del recurso</element>
  <element name="contentInfo" label="Contenido">Lo que contienen los datos</element>
  <element name="distributionInfo" label="Distribución">Cómo obtener el recurso</element>
  <element name="dataQualityInfo" label="Calidad de los datos">Hasta qué punto son fiables los datos</element>
  <element name="portrayalCatalogueInfo" label="Catálogo de representación">Las reglas para dibujar los datos</element>
  <element name="metadataConstraints" label="Restricciones de los metadatos">Límites para ver o usar este registro</element>
  <element name="applicationSchemaInfo" label="Esquema de aplicación">El modelo conceptual de los datos</element>
  <element name="schemaLanguage" label="Lenguaje del esquema">La notación en que está escrito el modelo</element>
  <element name="constraintLanguage" label="Lenguaje de restricciones">La notación de las reglas del modelo, como OCL</element>
  <element name="schemaAscii" label="Archivo del esquema">El modelo como texto, diagrama o archivo de una herramienta</element>
  <element name="metadataMaintenance" label="Mantenimiento de los metadatos">Cómo se mantiene al día este registro</element>
  <element name="resourceMaintenance" label="Mantenimiento">Cómo se hacen las actualizaciones</element>
  <element name="maintenanceAndUpdateFrequency" label="Frecuencia de actualización">Cada cuánto se hacen cambios</element>
  <element name="dateOfNextUpdate" label="Próxima actualización">Cuándo está prevista la próxima revisión</element>
  <element name="updateScope" label="Alcance de la actualización">A qué partes afecta una actualización</element>
  <element name="maintenanceNote" label="Nota">Cualquier otra aclaración útil</element>
  <element name="citation" label="Cita">Los datos para citar una obra</element>
  <element name="title" label="Título">El nombre por el que se conoce</element>
  <element name="alternateTitle" label="Otro título">Un título abreviado, traducido o anterior</element>
  <element name="shortName" label="Nombre corto">Una abreviatura del nombre</element>
  <element name="date" label="Fecha">El día, mes o año de un hecho</element>
  <element name="dateTime" label="Fecha y hora">El momento de que se trata</element>
  <element name="dateType" label="Tipo de fecha">Qué ocurrió en esa fecha</element>
  <element name="edition" label="Edición">De qué edición de la obra se trata</element>
  <element name="editionDate" label="Fecha de edición">Cuándo salió esta edición</element>
  <element name="identifier" label="Identificador">Un valor que designa esto sin ambigüedad</element>
  <element name="code" label="Código">El valor en sí, dentro de su conjunto de códigos</element>
  <element name="codeSpace" label="Espacio de códigos">El registro al que pertenece el código</element>
  <element name="authority" label="Autoridad">Quién asigna los códigos</element>
  <element name="version" label="Versión">A qué versión se refiere</element>
  <element name="name" label="Nombre">Cómo se llama</element>
  <element name="description" label="Descripción">Una explicación en texto libre</element>
  <element name="definition" label="Definición">Qué significa exactamente</element>
  <element name="citedResponsibleParty" label="Parte responsable">Una persona u organización que interviene</element>
  <element name="presentationForm" label="Forma de presentación">Si es un mapa, una tabla, una imagen u otra cosa</element>
  <element name="series" label="Serie">La colección de publicaciones a la que pertenece</element>
  <element name="issueIdentification" label="Número de la serie">Su número dentro de la serie</element>
  <element name="page" label="Páginas">Las páginas que ocupa</element>
  <element name="otherCitationDetails" label="Otros datos de la cita">Lo demás que necesita una cita</element>
  <element name="collectiveTitle" label="Título de la colección">El título del conjunto al que pertenece</element>
  <element name="ISBN" label="ISBN">El número internacional de un libro</element>
  <element name="ISSN" label="ISSN">El número internacional de una revista</element>
  <element name="individualName" label="Persona">El nombre de la persona</element>
  <element name="organisationName" label="Organización">El nombre de la institución o empresa</element>
  <element name="positionName" label="Cargo">El puesto que ocupa la persona</element>
  <element name="role" label="Rol">Qué hace esta parte respecto al recurso</element>
  <element name="contactInfo" label="Datos de contacto">Cómo ponerse en contacto</element>
  <element name="phone" label="Teléfono">El número al que llamar</element>
  <element name="facsimile" label="Fax">El número al que enviar un fax</element>
  <element name="address" label="Dirección">Adónde escribir o acudir</element>
  <element name="deliveryPoint" label="Domicilio">La calle y el número, o un apartado postal</element>
  <element name="city" label="Ciudad">La localidad de la dirección</element>
  <element name="administrativeArea" label="Estado o provincia">La región de la dirección</element>
  <element name="postalCode" label="Código postal">El código postal de la dirección</element>
  <element name="country" label="País">El país, por nombre o código</element>
  <element name="electronicMailAddress" label="Correo electrónico">Adónde enviar un mensaje electrónico</element>
  <element name="hoursOfService" label="Horario de atención">Cuándo se puede contactar</element>
  <element name="contactInstructions" label="Instrucciones de contacto">La mejor forma de contactar</element>
  <element name="onlineResource" label="Recurso en línea">Algo accesible por internet</element>
  <element name="linkage" label="Enlace">La dirección web</element>
  <element name="protocol" label="Protocolo">Cómo conectarse, como HTTP u OGC:WMS</element>
  <element name="applicationProfile" label="Perfil de aplicación">El tipo de programa que puede usar el enlace</element>
  <element name="function" label="Función del enlace">Para qué sirve el enlace</element>
  <element name="abstract" label="Resumen">Una breve síntesis del contenido</element>
  <element name="purpose" label="Propósito">Para qué se creó el recurso</element>
  <element name="credit" label="Créditos">Reconocimiento a quienes contribuyeron</element>
  <element name="status" label="Estado">En qué punto está el trabajo</element>
  <element name="graphicOverview" label="Vista previa">Una imagen que da una idea del recurso</element>
  <element name="fileName" label="Nombre del archivo">El nombre o la dirección del archivo</element>
  <element name="fileType" label="Tipo de archivo">El formato del archivo</element>
  <element name="descriptiveKeywords" label="Palabras clave">Un grupo de términos que indican de qué trata</element>
  <element name="keyword" label="Palabra clave">Una palabra o frase para encontrarlo</element>
  <element name="type" context="MD_Keywords" label="Tipo de palabra clave">Si los términos son temas, lugares u otros</element>
  <element name="type" label="Tipo">De qué clase es</element>
  <element name="thesaurusName" label="Tesauro">El vocabulario del que proceden las palabras clave</element>
  <element name="resourceSpecificUsage" label="Uso conocido">Para qué se ha usado el recurso</element>
  <element name="useLimitation" label="Limitaciones de uso">Para qué no sirve o no se permite</element>
  <element name="resourceConstraints" label="Restricciones">Límites de acceso y uso</element>
  <element name="MD_LegalConstraints" label="Restricciones legales">Límites fijados por ley o licencia</element>
  <element name="accessConstraints" label="Restricciones de acceso">Qué limita quién puede obtenerlo</element>
  <element name="useConstraints" label="Restricciones de uso">Qué limita cómo puede usarse</element>
  <element name="otherConstraints" label="Otras restricciones">Otras condiciones en texto, como una licencia</element>
  <element name="MD_SecurityConstraints" label="Restricciones de seguridad">Límites impuestos por motivos de seguridad</element>
  <element name="classification" label="Nivel de seguridad">Su grado de confidencialidad</element>
  <element name="classificationSystem" label="Sistema de clasificación">El esquema que define las clases</element>
  <element name="handlingDescription" label="Manejo">Otras reglas para protegerlo</element>
  <element name="aggregationInfo" label="Recurso relacionado">Otro recurso vinculado con este</element>
  <element name="associationType" label="Tipo de relación">Cómo se vinculan ambos</element>
  <element name="initiativeType" label="Tipo de iniciativa">La clase de actividad que lo produjo</element>
  <element name="spatialRepresentationType" label="Tipo de datos espaciales">Si es vectorial, ráster u otra cosa</element>
  <element name="spatialResolution" label="Resolución">El detalle más fino que se distingue</element>
  <element name="equivalentScale" label="Escala">La escala de un mapa impreso comparable</element>
  <element name="denominator" label="Denominador de la escala">El 50000 de 1:50000</element>
  <element name="distance" label="Distancia en el terreno">La separación de las muestras en el terreno</element>
  <element name="topicCategory" label="Categoría temática">El tema general, de una lista cerrada</element>
  <element name="environmentDescription" label="Entorno de producción">El software y el sistema con que se creó</element>
  <element name="supplementalInformation" label="Información adicional">Lo que no cabe en otro lugar</element>
  <element name="extent" label="Extensión">La zona y el periodo que abarca</element>
  <element name="geographicElement" label="Extensión geográfica">La zona que abarca</element>
  <element name="EX_GeographicBoundingBox" label="Rectángulo envolvente">El rectángulo que contiene toda la zona</element>
  <element name="westBoundLongitude" label="Oeste">La longitud del borde oeste</element>
  <element name="eastBoundLongitude" label="Este">La longitud del borde este</element>
  <element name="southBoundLatitude" label="Sur">La latitud del borde sur</element>
  <element name="northBoundLatitude" label="Norte">La latitud del borde norte</element>
  <element name="extentTypeCode" label="Zona incluida">Verdadero si los datos están dentro de la zona, falso si fuera</element>
  <element name="EX_GeographicDescription" label="Lugar">La zona, por su nombre o en palabras</element>
  <element name="EX_BoundingPolygon" label="Polígono">El contorno de la zona</element>
  <element name="exterior" label="Borde exterior">La línea que rodea un polígono</element>
  <element name="interior" label="Hueco">Una parte excluida de un polígono</element>
  <element name="pos" label="Coordenadas">Los números que fijan una o más posiciones</element>
  <element name="Point" label="Punto">Una sola posición</element>
  <element name="temporalElement" label="Extensión temporal">El tiempo al que se refiere el contenido</element>
  <element name="TimePeriod" label="Periodo">Un intervalo de tiempo</element>
  <element name="beginPosition" label="Inicio">Cuándo empieza el periodo</element>
  <element name="endPosition" label="Fin">Cuándo termina el periodo</element>
  <element name="verticalElement" label="Extensión vertical">El rango de alturas o profundidades</element>
  <element name="minimumValue" label="Mínimo">El valor más bajo</element>
  <element name="maximumValue" label="Máximo">El valor más alto</element>
  <element name="verticalCRS" label="Sistema de referencia vertical">Cómo se miden alturas y profundidades</element>
  <element name="verticalDatum" label="Datum vertical">La superficie que se toma como cero</element>
  <element name="units" label="Unidad">En qué se miden los valores</element>
  <element name="resourceFormat" label="Formato">Cómo se codifican los datos en archivos</element>
  <element name="amendmentNumber" label="Enmienda">La corrección de la versión del formato</element>
  <element name="specification" label="Especificación">El documento que fija los requisitos</element>
  <element name="fileDecompressionTechnique" label="Compresión">Cómo descomprimir el archivo</element>
  <element name="distributor" label="Distribuidor">Quién suministra el recurso</element>
  <element name="transferOptions" label="Opciones de entrega">Las formas de obtener los datos</element>
  <element name="unitsOfDistribution" label="Unidades de distribución">Las hojas, capas o zonas en que se entrega</element>
  <element name="transferSize" label="Tamaño">El tamaño de una entrega, en megabytes</element>
  <element name="offLine" label="Soporte">El soporte físico en que se entrega</element>
  <element name="mediumFormat" label="Formato del soporte">Cómo se grabó el soporte</element>
  <element name="density" label="Densidad de grabación">Con qué densidad se grabó el soporte</element>
  <element name="volumes" label="Volúmenes">Cuántos discos o cintas hay</element>
  <element name="distributionOrderProcess" label="Pedido">La forma habitual de pedirlo</element>
  <element name="fees" label="Tarifas">Cuánto cuesta</element>
  <element name="plannedAvailableDateTime" label="Disponibilidad">Cuándo puede obtenerse</element>
  <element name="orderingInstructions" label="Instrucciones">Los pasos para conseguirlo</element>
  <element name="turnaround" label="Plazo de entrega">Cuánto tarda un pedido</element>
  <element name="scope" label="Ámbito">La parte de los datos a la que se aplica</element>
  <element name="dataset" label="Conjunto de datos">Un grupo de datos que forman una unidad</element>
  <element name="other" label="Otro">Lo que ninguna otra opción cubre</element>
  <element name="lineage" label="Linaje">De dónde proceden los datos y qué se hizo con ellos</element>
  <element name="statement" label="Declaración">La historia de los datos, en breve</element>
  <element name="processStep" label="Paso del proceso">Una operación en la elaboración de los datos</element>
  <element name="rationale" label="Justificación">Por qué fue necesario</element>
  <element name="processor" label="Procesador">Quién realizó el paso</element>
  <element name="source" label="Fuente">De qué se deriva</element>
  <element name="output" label="Producto">Lo que produjo el paso</element>
  <element name="processingInformation" label="Procesamiento">El procedimiento aplicado</element>
  <element name="softwareReference" label="Software">Un programa informático</element>
  <element name="report" label="Informe de calidad">Los hallazgos de una revisión de los datos</element>
  <element name="nameOfMeasure" label="Medida de calidad">Qué se comprobó</element>
  <element name="evaluationMethodDescription" label="Método de evaluación">Cómo se hizo la comprobación</element>
  <element name="result" label="Resultado">Qué mostró la comprobación</element>
  <element name="DQ_ConformanceResult" label="Conformidad">Si los datos cumplen una especificación</element>
  <element name="DQ_QuantitativeResult" label="Resultado cuantitativo">El resultado de una comprobación, en cifras</element>
  <element name="explanation" label="Explicación">Cómo interpretar el resultado</element>
  <element name="pass" label="Conforme">Si se superó la comprobación</element>
  <element name="valueType" label="Tipo de dato">La clase de valor que contiene</element>
  <element name="DQ_CompletenessOmission" label="Omisión">Cuánto falta de lo que debería estar</element>
  <element name="DQ_CompletenessCommission" label="Comisión">Cuánto hay que no debería estar</element>
  <element name="DQ_ConceptualConsistency" label="Consistencia lógica">Si los datos respetan su modelo</element>
  <element name="DQ_DomainConsistency" label="Consistencia de dominio">Si los valores están entre los permitidos</element>
  <element name="DQ_FormatConsistency" label="Consistencia de formato">Si los archivos respetan su formato</element>
  <element name="DQ_TopologicalConsistency" label="Consistencia topológica">Si las formas se unen como deben</element>
  <element name="DQ_AbsoluteExternalPositionalAccuracy" label="Exactitud posicional">Cuánto se acercan las posiciones a las reales</element>
  <element name="DQ_RelativeInternalPositionalAccuracy" label="Exactitud relativa">Lo bien situados que están los objetos entre sí</element>
  <element name="DQ_QuantitativeAttributeAccuracy" label="Exactitud de los atributos">Lo correctos que son los valores de los atributos</element>
  <element name="DQ_ThematicClassificationCorrectness" label="Corrección de la clasificación">Si los objetos están en las clases correctas</element>
  <element name="DQ_TemporalValidity" label="Calidad temporal">Si las fechas son válidas, exactas y ordenadas</element>
  <element name="MD_VectorSpatialRepresentation" label="Datos vectoriales">Datos formados por puntos, líneas y áreas</element>
  <element name="topologyLevel" label="Nivel de topología">Hasta dónde se registran las relaciones entre formas</element>
  <element name="geometricObjects" label="Objetos geométricos">Las formas que hay en los datos</element>
  <element name="geometricObjectType" label="Tipo de geometría">La clase de forma</element>
  <element name="geometricObjectCount" label="Número de objetos">Cuántos hay de esta clase</element>
  <element name="MD_GridSpatialRepresentation" label="Datos ráster">Datos formados por una malla de celdas</element>
  <element name="MD_Georectified" label="Malla rectificada">Una malla de celdas regulares sobre el mapa</element>
  <element name="MD_Georeferenceable" label="Georreferenciación">Lo necesario para situar los datos en la Tierra</element>
  <element name="numberOfDimensions" label="Número de dimensiones">Cuántos ejes tiene la malla</element>
  <element name="axisDimensionProperties" label="Eje">Una dirección de la malla</element>
  <element name="dimensionSize" label="Número de celdas">Cuántas celdas hay a lo largo del eje</element>
  <element name="cellGeometry" label="Geometría de celda">Si una celda representa un punto o un área</element>
  <element name="transformationParameterAvailability" label="Parámetros disponibles">Si se conocen los valores que sitúan la malla</element>
  <element name="checkPointAvailability" label="Puntos de control disponibles">Si hay puntos de posición conocida</element>
  <element name="cornerPoints" label="Esquina">Dónde está una esquina de la malla</element>
  <element name="centerPoint" label="Centro">Dónde está el centro de la malla</element>
  <element name="pointInPixel" label="Punto en el píxel">El lugar del píxel al que se refieren las coordenadas</element>
  <element name="MD_FeatureCatalogueDescription" label="Catálogo de objetos">La lista de tipos de objeto y sus atributos</element>
  <element name="complianceCode" label="Conforme con ISO 19110">Si el catálogo de objetos cumple esa norma</element>
  <element name="includedWithDataset" label="Incluido con los datos">Si el catálogo de objetos acompaña a los datos</element>
  <element name="featureTypes" label="Tipo de objeto">Una clase de cosas que describen los datos</element>
  <element name="attributes" label="Atributo">Una propiedad cuyos valores se registran</element>
  <element name="MD_CoverageDescription" label="Contenido del ráster">Qué contienen las celdas de la malla</element>
  <element name="MD_ImageDescription" label="Descripción de la imagen">Qué muestra la imagen y cómo se tomó</element>
  <element name="contentType" label="Tipo de contenido">Qué clase de información contiene</element>
  <element name="dimension" label="Banda">Una capa de valores de la malla</element>
  <element name="bitsPerValue" label="Bits por valor">Cuántos bits ocupa el valor de cada celda</element>
  <element name="peakResponse" label="Respuesta máxima">La longitud de onda de mayor sensibilidad del sensor</element>
  <element name="toneGradation" label="Gradación tonal">Cuántos valores distintos hay</element>
  <element name="scaleFactor" label="Factor de escala">El número por el que se multiplican los valores</element>
  <element name="offset" label="Desplazamiento">El valor real que representa un cero almacenado</element>
  <element name="illuminationElevationAngle" label="Elevación solar">El ángulo de la luz sobre el horizonte</element>
  <element name="illuminationAzimuthAngle" label="Acimut solar">La dirección de la luz respecto al norte</element>
  <element name="imagingCondition" label="Calidad de la imagen">Qué afecta a la utilidad de la imagen</element>
  <element name="cloudCoverPercentage" label="Cobertura de nubes">El porcentaje oculto por nubes</element>
  <element name="processingLevelCode" label="Nivel de procesamiento">Hasta qué punto se ha corregido la imagen</element>
  <element name="compressionGenerationQuantity" label="Ciclos de compresión">Cuántas veces se comprimió con pérdida</element>
  <element name="triangulationIndicator" label="Triangulada">Si la imagen se ha triangulado</element>
  <element name="radiometricCalibrationDataAvailability" label="Calibración radiométrica">Si hay datos para calibrar el brillo</element>
  <element name="cameraCalibrationInformationAvailability" label="Calibración de la cámara">Si se conocen las constantes de la cámara</element>
  <element name="filmDistortionInformationAvailability" label="Distorsión de la película">Si se conoce la distorsión de la película</element>
  <element name="lensDistortionInformationAvailability" label="Distorsión de la lente">Si se conoce la distorsión de la lente</element>
  <element name="acquisitionInformation" label="Adquisición">Cómo se captaron los datos</element>
  <element name="instrument" label="Instrumento">El aparato que tomó las medidas</element>
  <element name="platform" label="Plataforma">El satélite, buque o estación que lleva el instrumento</element>
  <element name="sponsor" label="Financiación">Quién pagó el trabajo y con qué ayuda</element>
  <element name="SV_ServiceIdentification" label="Identificación del servicio">Los datos básicos del servicio</element>
  <element name="serviceType" label="Tipo de servicio">La clase de servicio, como visualización o descarga</element>
  <element name="couplingType" label="Acoplamiento">Cuán ligado está el servicio a unos datos concretos</element>
  <element name="operatesOn" label="Datos servidos">Un conjunto de datos con el que trabaja el servicio</element>
  <element name="containsOperations" label="Operación">Una tarea que puede realizarse</element>
  <element name="DCP" label="Plataforma informática">La tecnología con que se invoca la operación</element>
  <element name="connectPoint" label="Punto de conexión">La dirección a la que enviar peticiones</element>
  <element name="parameters" label="Parámetro">Un valor que la operación recibe o devuelve</element>
  <element name="direction" label="Sentido">Si el parámetro es de entrada, de salida o ambos</element>
  <element name="optionality" label="Obligatoriedad">Si debe indicarse y cuándo</element>
  <element name="repeatability" label="Repetición">Cuántas veces puede aparecer</element>
  <element name="dependsOn" label="Requiere">Lo que se necesita antes</element>
  <element name="domainValue" label="Valores permitidos">Los valores que puede tomar</element>
  <element name="rangeElementDescription" label="Significado de los valores">Qué representan ciertos valores de celda</element>
</labels>
