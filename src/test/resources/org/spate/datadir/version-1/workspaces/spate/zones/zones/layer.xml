<layer>
  <name>zones</name>
  <id>spate-layer-zones</id>
  <type>VECTOR</type>
  <resource class="featureType">
    <id>spate-resource-zones</id>
  </resource>
  <enabled>true</enabled>
</layer>
