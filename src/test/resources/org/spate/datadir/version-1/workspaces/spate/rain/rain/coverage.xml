<coverage>
  <id>spate-resource-rain</id>
  <name>rain</name>
  <nativeName>rain</nativeName>
  <namespace>
    <id>spate-namespace</id>
  </namespace>
  <title>rain (evap_mm)</title>
  <nativeCRS>GEOGCS[&quot;WGS 84&quot;, DATUM[&quot;World Geodetic System 1984&quot;, SPHEROID[&quot;WGS 84&quot;, 6378137.0, 298.257223563, AUTHORITY[&quot;EPSG&quot;,&quot;7030&quot;]], AUTHORITY[&quot;EPSG&quot;,&quot;6326&quot;]], PRIMEM[&quot;Greenwich&quot;, 0.0, AUTHORITY[&quot;EPSG&quot;,&quot;8901&quot;]], UNIT[&quot;degree&quot;, 0.017453292519943295], AXIS[&quot;Geodetic longitude&quot;, EAST], AXIS[&quot;Geodetic latitude&quot;, NORTH], AUTHORITY[&quot;EPSG&quot;,&quot;4326&quot;]]</nativeCRS>
  <srs>EPSG:4326</srs>
  <nativeBoundingBox>
    <minx>146</minx>
    <maxx>146.4</maxx>
    <miny>-37.3</miny>
    <maxy>-37</maxy>
    <crs>EPSG:4326</crs>
  </nativeBoundingBox>
  <latLonBoundingBox>
    <minx>146</minx>
    <maxx>146.4</maxx>
    <miny>-37.3</miny>
    <maxy>-37</maxy>
    <crs>EPSG:4326</crs>
  </latLonBoundingBox>
  <projectionPolicy>FORCE_DECLARED</projectionPolicy>
  <enabled>true</enabled>
  <store class="coverageStore">
    <id>spate-store-rain</id>
  </store>
  <nativeFormat>GeoTIFF</nativeFormat>
  <grid dimension="2">
    <range>
      <low>0 0</low>
      <high>4 3</high>
    </range>
    <transform>
      <scaleX>0.1</scaleX>
      <scaleY>-0.1</scaleY>
      <shearX>0.0</shearX>
      <shearY>0.0</shearY>
      <translateX>146.05</translateX>
      <translateY>-37.05</translateY>
    </transform>
    <crs>EPSG:4326</crs>
  </grid>
  <supportedFormats>
    <string>GEOTIFF</string>
  </supportedFormats>
  <interpolationMethods>
    <string>nearest neighbor</string>
  </interpolationMethods>
  <defaultInterpolationMethod>nearest neighbor</defaultInterpolationMethod>
  <dimensions>
    <coverageDimension>
      <name>GRAY_INDEX</name>
    </coverageDimension>
  </dimensions>
  <requestSRS>
    <string>EPSG:4326</string>
  </requestSRS>
  <responseSRS>
    <string>EPSG:4326</string>
  </responseSRS>
</coverage>
