<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <map>
    <name>Carte</name>
    <zoomIn>Zoom avant</zoomIn>
    <zoomOut>Zoom arrière</zoomOut>
    <draw>Tracer une zone</draw>
    <view>Chercher dans la vue</view>
    <credit>Frontières de 2008 : thematicmapping.org, CC BY-SA</credit>
  </map>
  <hit>
    <untitled>Fiche sans titre</untitled>
    <restricted>Non publique</restricted>
    <source>Source : {0}</source>
    <rated>Note : {0} sur 5</rated>
  </hit>
</strings>
