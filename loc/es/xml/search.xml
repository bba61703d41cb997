<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <box>
    <label>Buscar en el catálogo</label>
    <hint>Un tema, un lugar, una organización…</hint>
    <suggestions>Sugerencias</suggestions>
  </box>
  <home>
    <title>Encuentre mapas, datos y servicios</title>
    <browseOne>Ver {0} registro</browseOne>
    <browse>Explorar los {0} registros</browse>
    <featured>Destacados</featured>
    <latest>Últimos registros</latest>
    <more>Ver más</more>
    <categories>Categorías</categories>
    <sources>Fuentes</sources>
    <keywords>Palabras clave frecuentes</keywords>
    <empty>Aún no se ha publicado nada</empty>
    <emptyHelp>Los registros aparecen aquí una vez importados o recolectados, y hechos públicos.</emptyHelp>
  </home>
  <results>
    <one>{0} registro</one>
    <many>{0} registros</many>
    <none>Ningún registro coincide con esta búsqueda</none>
    <noneHelp>Pruebe con menos palabras o más generales, o quite un filtro.</noneHelp>
    <didYouMean>Quizá quiso decir:</didYouMean>
    <sort>Ordenar por</sort>
    <apply>Aplicar</apply>
    <csv>Descargar los resultados en CSV</csv>
    <rss>Seguir esta búsqueda por RSS</rss>
    <filters>Filtros y mapa</filters>
    <unfilter>Quitar este filtro</unfilter>
    <clear>Borrar todo</clear>
    <more>Más</more>
    <region>Región</region>
    <anywhere>Cualquier lugar</anywhere>
    <options>Lugar y periodo</options>
    <boxHelp>Oeste, sur, este, norte, en grados</boxHelp>
    <dateHelp>Un año, o un día como 2020-01-31</dateHelp>
  </results>
  <orders>
    <relevance>Relevancia</relevance>
    <changeDate>Más recientes</changeDate>
    <title>Título</title>
    <popularity>Más vistos</popularity>
    <rating>Mejor valorados</rating>
  </orders>
  <relations>
    <overlaps>Toca la zona</overlaps>
    <within>Está dentro de la zona</within>
    <encloses>Cubre toda la zona</encloses>
  </relations>
  <filters>
    <keyword>Palabra clave</keyword>
    <orgName>Organización</orgName>
    <type>Tipo</type>
    <format>Formato</format>
    <siteId>Fuente</siteId>
    <category>Categoría</category>
    <year>Año</year>
    <region>Región</region>
    <bbox>Zona</bbox>
    <relation>La extensión del registro</relation>
    <extFrom>Periodo desde</extFrom>
    <extTo>Periodo hasta</extTo>
    <parentUuid>Forma parte de</parentUuid>
    <operatesOn>Sirve</operatesOn>
    <featured>Destacados</featured>
    <westBL>Oeste</westBL>
    <southBL>Sur</southBL>
    <eastBL>Este</eastBL>
    <northBL>Norte</northBL>
    <title>Título</title>
    <abstract>Resumen</abstract>
    <phrase>Frase</phrase>
    <themekey>Palabra clave</themekey>
    <dateFrom>Modificado desde</dateFrom>
    <dateTo>Modificado hasta</dateTo>
  </filters>
  <selection>
    <select>Seleccionar {0}</select>
    <open>Selección</open>
    <all>Seleccionar todo</all>
    <none>Quitar la selección</none>
    <failed>No se ha podido cambiar la selección. Recargue la página e inténtelo de nuevo.</failed>
  </selection>
</strings>
