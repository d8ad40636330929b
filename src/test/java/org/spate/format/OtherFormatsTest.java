package org.spate.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherFormatsTest {
  private static void assertRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> FeatureReader.read(bytes, "The data")).hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @CsvSource({"demo_catchments.gpkg,GeoPackage,ogr2ogr", "demo_rainfall.tif,TIFF,Give features"})
  void aServedFileIsNamedForWhatItIs(String file, String kind, String remedy) throws IOException {
    assertRefused(Files.readAllBytes(Path.of("geoserver-data/data/spate", file)), kind, remedy);
  }

  @Test
  void aShapefileIsKnownByItsFileCode() {
    assertRefused(ByteBuffer.allocate(100).putInt(9994).array(), "Shapefile", "ogr2ogr");
  }

  @ParameterizedTest
  @CsvSource({"a.shp,/vsizip/FILE.zip", "doc.kml,FILE.kmz", "[Content_Types].xml,sheet as CSV"})
  void anArchiveIsKnownByItsFirstMember(String member, String remedy) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(member));
    }
    assertRefused(bytes.toByteArray(), remedy);
  }

  @ParameterizedTest
  @CsvSource({"<kml/>,FILE.kml", "{\"type\":\"Topology\"},FILE.json"})
  void otherTextFormatsNameTheConversion(String text, String file) {
    assertThatThrownBy(() -> Formats.read(text)).hasMessageContainingAll("ogr2ogr", file);
  }
}
