<dataStore>
  <id>spate-store-zones</id>
  <name>zones</name>
  <type>GeoPackage</type>
  <enabled>true</enabled>
  <workspace>
    <id>spate-workspace</id>
  </workspace>
  <connectionParameters>
    <entry key="dbtype">geopkg</entry>
    <entry key="database">file:data/spate/zones.gpkg</entry>
    <entry key="namespace">urn:spate</entry>
    <entry key="read_only">true</entry>
  </connectionParameters>
</dataStore>
