<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <map>
    <name>Mapa</name>
    <zoomIn>Acercar</zoomIn>
    <zoomOut>Alejar</zoomOut>
    <draw>Dibujar una zona</draw>
    <view>Buscar en la vista</view>
    <credit>Fronteras de 2008: thematicmapping.org, CC BY-SA</credit>
  </map>
  <hit>
    <untitled>Registro sin título</untitled>
    <restricted>No público</restricted>
    <source>Fuente: {0}</source>
    <rated>Valoración: {0} de 5</rated>
  </hit>
</strings>
