<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <element name="Esri" label="Propiedades de ArcGIS">Lo que ArcGIS anota sobre el elemento</element>
  <element name="SyncDate" label="Sincronización">Cuándo leyó ArcGIS esta información de los datos</element>
  <element name="SyncOnce" label="Sincronizar una vez">Si ArcGIS aún debe rellenar el registro</element>
  <element name="attwidth" label="Anchura">Cuánto espacio tiene la columna</element>
  <element name="attscale" label="Decimales">Cuántas cifras siguen a la coma</element>
  <element name="spindex" label="Índice espacial">Si las formas están indexadas por lugar</element>
  <element name="linrefer" label="Referenciación lineal">Si las líneas llevan medidas</element>
  <element name="HasColormap" label="Paleta">Si los valores tienen colores asignados</element>
  <element name="HasPyramids" label="Pirámides">Si hay copias reducidas para dibujar deprisa</element>
</labels>
