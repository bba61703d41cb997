<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">obligatorio</condition>
  <element name="current" label="Base de la fecha">Si la fecha es la del terreno o la de publicación</element>
  <element name="theme" label="Palabras clave temáticas">Términos de los temas tratados</element>
  <element name="place" label="Palabras clave de lugar">Nombres de los lugares que abarca</element>
  <element name="temporal" label="Palabras clave temporales">Nombres de los periodos que abarca</element>
  <element name="stratum" label="Palabras clave de estrato">Nombres de las capas verticales que abarca</element>
  <element name="pubinfo" label="Publicación">Dónde y por quién se publicó</element>
  <element name="pubplace" label="Lugar de publicación">La ciudad donde se publicó</element>
  <element name="time" label="Hora">La hora del día</element>
  <element name="mdattim" label="Fechas">Varias fechas sueltas</element>
  <element name="mettc" label="Convención horaria">Si las horas son locales o universales</element>
  <element name="metainfo" label="Acerca del registro">Otros datos guardados con el registro</element>
  <element name="metrd" label="Fecha de revisión">Cuándo se revisó el registro por última vez</element>
  <element name="metprof" label="Perfil">La variante de la norma que se usa</element>
  <element name="cnttdd" label="Teléfono de texto">El número para personas sordas</element>
  <element name="complete" label="Compleción">Qué se omitió y con qué criterio</element>
  <element name="horizpa" label="Exactitud horizontal">Cuánto se acercan las posiciones planas a las reales</element>
  <element name="vertacc" label="Exactitud vertical">Cuánto se acercan las alturas a las reales</element>
  <element name="typesrc" label="Soporte de la fuente">En qué soporte estaba la fuente</element>
  <element name="srccitea" label="Abreviatura de la fuente">El nombre corto de la fuente en los pasos</element>
  <element name="srccontr" label="Aportación de la fuente">Qué se tomó de la fuente</element>
  <element name="indspref" label="Localización indirecta">Cómo se indican los lugares sin coordenadas</element>
  <element name="rowcount" label="Filas">Cuántas celdas hay de arriba abajo</element>
  <element name="colcount" label="Columnas">Cuántas celdas hay de lado a lado</element>
  <element name="vrtcount" label="Capas">Cuántas celdas hay en profundidad</element>
  <element name="horizsys" label="Sistema de coordenadas horizontal">Cómo se dan las posiciones en superficie</element>
  <element name="geograph" label="Coordenadas geográficas">Posiciones en latitud y longitud</element>
  <element name="latres" label="Resolución en latitud">El menor paso en latitud</element>
  <element name="longres" label="Resolución en longitud">El menor paso en longitud</element>
  <element name="planar" label="Coordenadas planas">Posiciones en un mapa plano</element>
  <element name="plance" label="Método de codificación">Cómo se anotan los valores</element>
  <element name="absres" label="Resolución en x">El menor paso de oeste a este</element>
  <element name="ordres" label="Resolución en y">El menor paso de sur a norte</element>
  <element name="distbrep" label="Distancia y rumbo">Posiciones dadas por distancia y dirección</element>
  <element name="local" label="Sistema de coordenadas local">Un sistema no ligado a la Tierra</element>
  <element name="mapproj" label="Proyección">Cómo se aplana la Tierra en el mapa</element>
  <element name="mapprojp" label="Parámetros de la proyección">Los valores que definen esta proyección</element>
  <element name="stdparll" label="Paralelo estándar">Una latitud en la que la escala es exacta</element>
  <element name="longcm" label="Meridiano central">La longitud en el centro de la proyección</element>
  <element name="latprjo" label="Latitud de origen">La latitud desde la que se mide la proyección</element>
  <element name="feast" label="Falso este">Lo que se suma a cada x</element>
  <element name="fnorth" label="Falso norte">Lo que se suma a cada y</element>
  <element name="gridsys" label="Sistema de cuadrícula">Un conjunto normalizado de zonas proyectadas, como UTM</element>
  <element name="utmzone" label="Huso">Qué zona de la cuadrícula se usa</element>
  <element name="geodetic" label="Modelo geodésico">La forma que se supone a la Tierra</element>
  <element name="horizdn" label="Datum horizontal">El marco que liga las coordenadas a la Tierra</element>
  <element name="ellips" label="Elipsoide">La figura que representa a la Tierra</element>
  <element name="semiaxis" label="Semieje mayor">El radio del elipsoide en el ecuador</element>
  <element name="denflat" label="Aplanamiento inverso">El inverso del aplanamiento del elipsoide</element>
  <element name="altsys" label="Sistema de alturas">Cómo se miden las alturas</element>
  <element name="depthsys" label="Sistema de profundidades">Cómo se miden las profundidades</element>
  <element name="gringlat" label="Latitud">Grados al norte del ecuador</element>
  <element name="gringlon" label="Longitud">Grados al este de Greenwich</element>
  <element name="eainfo" label="Atributos">Qué contienen las tablas y sus columnas</element>
  <element name="overview" label="Visión general">Un resumen de las tablas y sus columnas</element>
  <element name="attrdefs" label="Definido por">Quién estableció la definición</element>
  <element name="edom" label="Valores enumerados">Valores de una lista cerrada, con su significado</element>
  <element name="rdom" label="Rango">Los valores mínimo y máximo permitidos</element>
  <element name="codesetd" label="Conjunto de códigos">Una lista publicada de la que proceden los valores</element>
  <element name="udom" label="Valores libres">Valores que ninguna lista ni rango describe</element>
  <element name="attrmfrq" label="Frecuencia de medición">Cada cuánto se añaden valores</element>
  <element name="resdesc" label="Referencia del distribuidor">Cómo llama el distribuidor al recurso</element>
  <element name="distliab" label="Responsabilidad">De qué responde y de qué no el distribuidor</element>
  <element name="custom" label="Pedidos a medida">Cómo solicitar una entrega adaptada</element>
  <element name="nondig" label="Forma no digital">Cómo obtenerlo en papel o película</element>
  <element name="computer" label="Conexión">Cómo llegar al ordenador que aloja los datos</element>
  <element name="taxonomy" label="Cobertura taxonómica">Los grupos de seres vivos de que tratan los datos</element>
  <element name="taxoncl" label="Taxón">Un grupo de organismos y sus subdivisiones</element>
  <element name="taxonrn" label="Rango taxonómico">El nivel, como familia o especie</element>
  <element name="taxonrv" label="Nombre científico">El nombre latino del grupo</element>
  <element name="common" label="Nombre común">El nombre corriente del grupo</element>
  <element name="kingdom" label="Reino">El grupo más amplio, como las plantas</element>
  <element name="phylum" label="Filo">El rango bajo el reino</element>
  <element name="class" label="Clase">El rango bajo el filo</element>
  <element name="order" label="Orden">El rango bajo la clase</element>
  <element name="family" label="Familia">El rango bajo el orden</element>
  <element name="genus" label="Género">El rango bajo la familia</element>
  <element name="species" label="Especie">El rango bajo el género</element>
  <element name="method" label="Métodos">Cómo se trabajó en el campo o en el laboratorio</element>
</labels>
