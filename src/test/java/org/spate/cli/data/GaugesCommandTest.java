package org.spate.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spate.Close.assertRelative;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.cli.Ran;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;

/** Adding gauges and reading the FEH's files. The stations here are generated. */
class GaugesCommandTest {
  private static final String CD3 =
      """
      [STATION NUMBER]
      %s
      [END]
      [DESCRIPTORS]
      CENTROID NGR,GB,400000,300000
      DTM AREA, 50
      SAAR,1000
      FARL,%s
      BFIHOST,.5
      FPEXT,0.05
      URBEXT2000,0
      [END]
      [SUITABILITY]
      QMED,%s
      POOLING,YES
      [End]
      """;

  /** The first of October 2001 ends the water year 2000, so only 99 and 98 are rejected. */
  private static final String AM =
      """
      [STATION NUMBER]
      %s
      [END]
      [AM Rejected]
      2001,2002
      [END]
      [AM Values]
      12 Jan 2000, 10
      01 Oct 2001, 20
      03 Feb 2002, 99
      2003-10-01 08:45:00Z, 98
      2003-10-01 09:00:00Z, 60
      05 Jan 2005, -9999
      [END]
      """;

  private static final Map<String, String> FILES =
      Map.of(
          "1.CD3", CD3.formatted("001", "1", "YES"),
          "1.AM", AM.formatted("1"),
          "2.cd3", CD3.formatted("2", "1", "NO"),
          "3.cd3", CD3.formatted("3", "-9.999", "YES"),
          "4.cd3", CD3.formatted("4", "1", "YES"),
          "5.cd3", CD3.formatted("5", "one", "YES"));

  @TempDir Path folder;

  private Ran run(Object... words) {
    return Ran.piped(folder.resolve("data"), words);
  }

  private Path zip(Map<String, String> files) throws IOException {
    Path zip = folder.resolve("dataset.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry("suitable-for-pooling/" + file.getKey()));
        out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return zip;
  }

  @Test
  void addsTheDatasetZippedOrNot() throws IOException {
    Path unzipped = Files.createDirectories(folder.resolve("unzipped"));
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(unzipped.resolve(file.getKey()), file.getValue());
    }
    for (Path source : List.of(unzipped, zip(FILES))) {
      Ran added = run("data", "add", "gauges", source, "--name", "generated", "--replace");
      SimpleFeature result =
          run("run", "FehPooled", unzipped.resolve("4.cd3"), "donors=1").features().get(0);

      assertThat((added.out() + added.err()).replaceAll("\\s+", " "))
          .contains(
              "suitable for QMED: 2.",
              "without FARL: 3.",
              "no readable .am file: 4.",
              "'5.cd3', line 8, column 6");
      // Of 10, 20 and 60, the mean is 30, and half the mean difference of a pair is 50/3.
      assertRelative("QMED", result.getAttribute("QMED"), 20, 1e-12);
      assertRelative("lcv", result.getAttribute("lcv"), 50.0 / 3 / 30, 1e-12);
    }
  }

  @Test
  void refusesAnArchivePastItsLimit() throws IOException {
    assertThat(run("data", "add", "gauges", zip(Map.of("1.am", " ".repeat(3 << 20)))).err())
        .contains("2 MB");
  }

  @Test
  void placesTheFaultOfADescriptorFile() {
    String xml =
        "<FEHDescriptors>\n <CatchmentDescriptors>\n  <farl>0,9</farl></CatchmentDescriptors></FEHDescriptors>";

    assertThatThrownBy(() -> FeatureReader.read(xml, "It", ReadLimits.NONE))
        .hasMessageContaining("line 3, column 3: '0,9'");
    assertThatThrownBy(
            () -> FeatureReader.read(CD3.formatted("1", "1,0", "YES"), "It", ReadLimits.NONE))
        .hasMessageContaining("line 8, column 8");
    assertThatThrownBy(() -> FeatureReader.read("<FEHDescriptors/>", "It", ReadLimits.NONE))
        .hasMessageContaining("not of a point");
  }
}
