package org.spate.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spate.Needs;
import org.spate.server.wps.OgcSchemas;
import org.spate.server.wps.Programs;

/** What is written, judged by GDAL and by the OGC's schemas. */
class GdalTest {
  private static final String OUTLINE = "[[146.0,-37.0],[147.0,-37.0],[147.0,-36.0],[146.0,-37.0]]";
  private static final String HOLE = "[[146.7,-36.9],[146.9,-36.7],[146.9,-36.9],[146.7,-36.9]]";
  private static final String POINT = "{'type':'Point','coordinates':[146.123456789012,-37.5]}";
  private static final List<String> GEOMETRIES =
      List.of(
          POINT,
          "{'type':'LineString','coordinates':[[146.0,-37.0,10.5],[147.0,-36.0,20.5]]}",
          "{'type':'Polygon','coordinates':[" + OUTLINE + "," + HOLE + "]}",
          "{'type':'MultiPoint','coordinates':" + HOLE + "}",
          "{'type':'MultiLineString','coordinates':[" + HOLE + "]}",
          "{'type':'MultiPolygon','coordinates':[[" + OUTLINE + "],[" + HOLE + "]]}",
          "{'type':'GeometryCollection','geometries':[" + POINT + "]}",
          "null");
  private static final String SOURCE =
      Formats.geoJson(
          GEOMETRIES.stream()
              .map(
                  shape ->
                      "'properties':{'site':'Rivière, <1>','Q2':12.345678901},'geometry':" + shape)
              .toArray(String[]::new));

  @ParameterizedTest
  @EnumSource
  void gdalAndOurReaderSeeTheSameFeatures(FeatureFormat format, @TempDir Path folder)
      throws IOException {
    String written = Formats.write(Formats.read(SOURCE), format);
    Path file = Files.writeString(folder.resolve("out." + format.extensions().get(0)), written);

    String byGdal =
        Programs.run(
            folder, Needs.program("ogr2ogr"), "-f", "GeoJSON", "/vsistdout/", file.toString());
    String byUs = Formats.write(Formats.read(written), FeatureFormat.GEOJSON);

    ObjectMapper json = new ObjectMapper();
    JsonNode expected = json.readTree(SOURCE).get("features");
    assertThat(json.readTree(byUs).get("features")).isEqualTo(expected);
    JsonNode seen = json.readTree(byGdal).get("features");
    assertThat(seen).hasSameSizeAs(GEOMETRIES);
    for (int i = 0; i < GEOMETRIES.size(); i++) {
      assertThat(rounded(seen.get(i).get("geometry")))
          .isEqualTo(rounded(expected.get(i).get("geometry")));
      assertThat(seen.get(i).at("/properties/site").asText()).isEqualTo("Rivière, <1>");
      assertThat(seen.get(i).at("/properties/Q2").asDouble()).isEqualTo(12.345678901);
    }
  }

  /** GDAL prints 15 decimals, of which the last are noise. */
  private static String rounded(JsonNode geometry) {
    return Pattern.compile("\\d+\\.\\d+")
        .matcher(geometry.toString())
        .replaceAll(number -> Long.toString(Math.round(Double.parseDouble(number.group()) * 1e12)));
  }

  @ParameterizedTest
  @EnumSource(names = {"GML2", "GML3"})
  void geometriesAreValidGml(FeatureFormat format) {
    XmlElement root = XmlParser.parse(Formats.write(Formats.read(SOURCE), format), "The output");
    List<String> geometries =
        root.children("featureMember").stream()
            .flatMap(member -> member.children().get(0).children("geometry").stream())
            .map(XmlElement::content)
            .toList();

    assertThat(geometries).hasSize(GEOMETRIES.size() - 1);
    String schema = format == FeatureFormat.GML2 ? "gml/2.1.2/gml.xsd" : "gml/3.1.1/base/gml.xsd";
    geometries.forEach(geometry -> OgcSchemas.assertValid(geometry, schema));
    OgcSchemas.assertValid(root.child("boundedBy").orElseThrow().content(), schema);
  }
}
