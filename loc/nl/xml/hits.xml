<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <map>
    <name>Kaart</name>
    <zoomIn>Inzoomen</zoomIn>
    <zoomOut>Uitzoomen</zoomOut>
    <draw>Gebied tekenen</draw>
    <view>Zoek in dit beeld</view>
    <credit>Grenzen van 2008: thematicmapping.org, CC BY-SA</credit>
  </map>
  <hit>
    <untitled>Record zonder titel</untitled>
    <restricted>Niet openbaar</restricted>
    <source>Bron: {0}</source>
    <rated>Beoordeeld met {0} van 5</rated>
  </hit>
</strings>
