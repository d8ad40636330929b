<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>qgis</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- QGIS takes the one folder in the zip as the plug-in's module. -->
  <baseDirectory>spate</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/qgis/spate</directory>
      <outputDirectory/>
      <includes>
        <include>*.py</include>
        <include>*.svg</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>src/qgis/spate/metadata.txt</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
  </files>
</assembly>
