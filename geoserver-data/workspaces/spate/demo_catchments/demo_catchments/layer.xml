<layer>
  <name>demo_catchments</name>
  <id>spate-layer-demo_catchments</id>
  <type>VECTOR</type>
  <resource class="featureType">
    <id>spate-resource-demo_catchments</id>
  </resource>
  <enabled>true</enabled>
</layer>
