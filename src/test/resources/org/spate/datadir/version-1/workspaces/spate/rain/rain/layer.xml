<layer>
  <name>rain</name>
  <id>spate-layer-rain</id>
  <type>RASTER</type>
  <resource class="coverage">
    <id>spate-resource-rain</id>
  </resource>
  <enabled>true</enabled>
</layer>
