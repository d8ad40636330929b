<dataStore>
  <id>spate-store-demo_outlets</id>
  <name>demo_outlets</name>
  <type>GeoPackage</type>
  <enabled>true</enabled>
  <workspace>
    <id>spate-workspace</id>
  </workspace>
  <connectionParameters>
    <entry key="dbtype">geopkg</entry>
    <entry key="database">file:data/spate/demo_outlets.gpkg</entry>
    <entry key="namespace">urn:spate</entry>
    <entry key="read_only">true</entry>
  </connectionParameters>
</dataStore>
