<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <map>
    <name>Map</name>
    <zoomIn>Zoom in</zoomIn>
    <zoomOut>Zoom out</zoomOut>
    <draw>Draw an area</draw>
    <view>Search this view</view>
    <credit>Borders of 2008: thematicmapping.org, CC BY-SA</credit>
  </map>
  <hit>
    <untitled>Untitled record</untitled>
    <restricted>Not public</restricted>
    <source>Source: {0}</source>
    <rated>Rated {0} out of 5</rated>
  </hit>
</strings>
