<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <map>
    <name>Karte</name>
    <zoomIn>Vergrößern</zoomIn>
    <zoomOut>Verkleinern</zoomOut>
    <draw>Gebiet zeichnen</draw>
    <view>Im Ausschnitt suchen</view>
    <credit>Grenzen von 2008: thematicmapping.org, CC BY-SA</credit>
  </map>
  <hit>
    <untitled>Datensatz ohne Titel</untitled>
    <restricted>Nicht öffentlich</restricted>
    <source>Quelle: {0}</source>
    <rated>Mit {0} von 5 bewertet</rated>
  </hit>
</strings>
