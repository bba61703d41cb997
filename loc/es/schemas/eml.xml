<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">obligatorio</condition>
  <element name="givenName" label="Nombre de pila">El nombre propio de la persona</element>
  <element name="surName" label="Apellidos">Los apellidos de la persona</element>
  <element name="salutation" label="Tratamiento">Un título como Dr.</element>
  <element name="access" label="Reglas de acceso">Quién puede leerlo o cambiarlo</element>
  <element name="allow" label="Permitir">Una regla que concede un derecho</element>
  <element name="deny" label="Denegar">Una regla que niega un derecho</element>
  <element name="principal" label="Usuario o grupo">A quién se refiere la regla</element>
  <element name="permission" label="Permiso">El derecho, como leer o escribir</element>
  <element name="dataTable" label="Tabla de datos">Datos en filas y columnas</element>
  <element name="otherEntity" label="Otros datos">Un archivo que no es tabla, malla ni capa vectorial</element>
  <element name="physical" label="Archivo">Cómo se almacenan los datos</element>
  <element name="authentication" label="Suma de verificación">Un valor que muestra que el archivo está intacto</element>
  <element name="inline" label="Datos incrustados">Datos contenidos en el propio registro</element>
  <element name="textFormat" label="Estructura del texto">Cómo se divide en campos el archivo de texto</element>
  <element name="attributeOrientation" label="Orientación">Si los atributos van en columnas o en filas</element>
  <element name="fieldDelimiter" label="Separador de campos">El carácter entre dos valores</element>
  <element name="recordDelimiter" label="Fin de línea">Los caracteres que terminan una fila</element>
  <element name="quoteCharacter" label="Carácter de comillas">El carácter que encierra un valor</element>
  <element name="numHeaderLines" label="Líneas de cabecera">Cuántas líneas preceden a los datos</element>
  <element name="numFooterLines" label="Líneas de pie">Cuántas líneas siguen a los datos</element>
  <element name="numPhysicalLinesPerRecord" label="Líneas por fila">Cuántas líneas ocupa una fila</element>
  <element name="numberOfRecords" label="Número de filas">Cuántas filas de datos hay</element>
  <element name="caseSensitive" label="Distingue mayúsculas">Si las mayúsculas importan</element>
  <element name="attributeLabel" label="Etiqueta">Un nombre pensado para leerse</element>
  <element name="measurementScale" label="Escala de medida">Cómo pueden compararse los valores</element>
  <element name="nominal" label="Nominal">Categorías sin orden</element>
  <element name="ordinal" label="Ordinal">Categorías ordenadas</element>
  <element name="interval" label="Intervalo">Números a pasos iguales, sin cero absoluto</element>
  <element name="ratio" label="Razón">Números con un cero absoluto</element>
  <element name="precision" label="Precisión">Con qué finura se dan los valores</element>
  <element name="formatString" label="Patrón">La forma que sigue cada valor</element>
  <element name="missingValueCode" label="Valor ausente">Lo que se anota cuando no hay valor</element>
  <element name="project" label="Proyecto">La investigación de la que proceden los datos</element>
  <element name="studyAreaDescription" label="Área de estudio">El lugar donde se hizo la investigación</element>
  <element name="designDescription" label="Diseño del estudio">Cómo se planificó la investigación</element>
  <element name="sampling" label="Muestreo">Cómo se eligieron y tomaron las muestras</element>
  <element name="qualityControl" label="Control de calidad">Qué se hizo para hallar y corregir errores</element>
  <element name="protocol" label="Protocolo">Un procedimiento establecido de trabajo</element>
  <element name="section" label="Sección">Una parte de un texto más largo</element>
  <element name="itemizedlist" label="Lista">Varios puntos, uno tras otro</element>
  <element name="listitem" label="Elemento">Un punto de una lista</element>
  <element name="introduction" label="Introducción">Qué saber antes de usar los datos</element>
  <element name="annotation" label="Anotación">Una afirmación en los términos de una ontología</element>
  <element name="propertyURI" label="Propiedad">La relación que se afirma</element>
  <element name="valueURI" label="Término">El concepto al que se apunta</element>
  <element name="describes" label="Describe">La parte del registro de que se trata</element>
  <element name="article" label="Artículo">Un trabajo publicado en una revista</element>
  <element name="journal" label="Revista">La publicación en que apareció</element>
  <element name="volume" label="Volumen">El volumen en que apareció</element>
  <element name="book" label="Libro">Un libro o una parte de él</element>
  <element name="thesis" label="Tesis">Un trabajo escrito para obtener un título</element>
  <element name="implementation" label="Implementación">Una realización del software</element>
  <element name="programmingLanguage" label="Lenguaje de programación">En qué está escrito el software</element>
  <element name="changeHistory" label="Historial de cambios">Qué se ha cambiado y cuándo</element>
  <element name="oldValue" label="Valor anterior">Lo que había antes del cambio</element>
  <element name="numberOfBands" label="Número de bandas">Cuántas capas de valores tiene la malla</element>
  <element name="rasterOrigin" label="Origen de la malla">La esquina donde está la primera celda</element>
  <element name="collection" label="Colección">Los especímenes de que tratan los datos</element>
  <element name="constraint" label="Restricción">Una regla que cumplen los valores de la tabla</element>
  <element name="primaryKey" label="Clave primaria">Las columnas que distinguen las filas</element>
  <element name="foreignKey" label="Clave externa">Las columnas que apuntan a otra tabla</element>
</labels>
