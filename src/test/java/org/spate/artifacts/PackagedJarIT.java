package org.spate.artifacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Jar;
import org.spate.Needs;
import org.spate.Reference;
import org.spate.server.wps.WpsClient;

class PackagedJarIT {
  @TempDir Path folder;
  @TempDir Path logs;

  @Test
  void inAnEmptyFolderItAnswersTheReadmesExample() throws Exception {
    String example = "geoserver-data/examples/execute.xml";
    assertThat(Path.of("README.md")).content().contains("@" + example);
    try (Jar.Server server = Jar.serve(folder, logs.resolve("server.log"))) {
      String answer =
          new WpsClient(server.address()).post(Files.readString(folder.resolve(example))).body();
      JsonNode result = new ObjectMapper().readTree(answer).at("/features/0/properties");
      double byHand =
          0.0137
              * Math.pow(result.get("area_km2").asDouble(), 0.69)
              * Math.pow(result.get("map_mm").asDouble(), 0.9)
              * Math.pow(result.get("slope").asDouble(), 0.2);
      assertThat(byHand).isPositive();
      assertRelative("Q100", result.get("Q100").numberValue(), byHand, 1e-12);
      assertThat(result.get("sources").asText()).contains("'demo_rainfall'", "'demo_dem'");
      assertThat(result.get("warnings").asText()).startsWith("demo_data: ");
      assertThat(server.log()).content().doesNotContain("Exception", "WARNING", "SEVERE");
    }
  }

  @Test
  void theReadmesPointGetsFloodsOnTheDemo() throws Exception {
    String command =
        Files.readAllLines(Path.of("README.md")).stream()
            .filter(line -> line.contains("./spate run Estimate values=out_lon"))
            .findFirst()
            .orElseThrow();
    FileUtils.copyDirectory(new File("geoserver-data"), folder.resolve("geoserver-data").toFile());
    JsonNode result =
        new ObjectMapper()
            .readTree(Jar.run(folder, command.strip().substring("./spate ".length()).split(" ")))
            .at("/features/0/properties");
    JsonNode drawn =
        new ObjectMapper()
            .readTree(
                Jar.run(
                    folder, "run", "Descriptors", "geoserver-data/examples/catchments.geojson"));
    assertThat(result.get("Q100").asDouble()).isGreaterThan(result.get("Q2").asDouble());
    assertRelative(
        "the generator's own catchment",
        result.get("area_km2").numberValue(),
        drawn.at("/features/1/properties/area_km2").asDouble(),
        0.02);
    assertThat(result.get("warnings").asText()).contains("delineated: ", "demo_data: ");
  }

  @Test
  void theGaugedCatchmentsOfSouthAfricaGetTheirFloodsInOneRequest() throws Exception {
    Jar.run(folder, "data", "add", "rainfall", Needs.sharedData("za/map_mm.tif").toString());
    Jar.run(folder, "data", "add", "coast", Needs.sharedData("za/coast.geojson").toString());
    Jar.run(folder, "data", "add", "regions", Needs.sharedData("za/clusters.geojson").toString());
    JsonNode features;
    try (Jar.Server server = Jar.serve(folder, logs.resolve("server.log"))) {
      Map<String, String> inputs =
          Map.of("catchments", Reference.text("za/gauged_catchments.geojson"));
      features =
          new WpsClient(server.address())
              .execute("spate:SouthAfricaIndexFlood", inputs)
              .get("features");
    }
    List<Map<String, String>> expected = Reference.rows("za/expected_polygon_descriptors.csv");
    Map<String, Map<String, String>> clusters =
        Reference.rows("za/index_flood_clusters.csv").stream()
            .collect(Collectors.toMap(row -> row.get("cluster"), row -> row));
    assertThat(features).hasSize(193).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      Map<String, String> row = expected.get(i);
      check(features.get(i).get("properties"), row, clusters.get(row.get("cluster_at_centroid")));
    }
  }

  private static void check(JsonNode result, Map<String, String> row, Map<String, String> cluster) {
    String gauge = row.get("gauge");
    assertThat(result.get("gauge").asText()).isEqualTo(gauge);
    assertThat(result.get("error").isNull()).as(result.get("error").asText()).isTrue();
    assertRelative(gauge, result.get("area_km2").numberValue(), number(row, "area_km2"), 1e-4);
    assertRelative(gauge, result.get("map_mm").numberValue(), number(row, "map_exact_mm"), 1e-4);
    double meanFlood =
        Math.exp(number(cluster, "d_const"))
            * Math.pow(result.get("area_km2").asDouble(), number(cluster, "a_area"))
            * Math.pow(result.get("map_mm").asDouble(), number(cluster, "b_map"))
            * Math.pow(result.get("coast_deg").asDouble(), number(cluster, "c_coast"));
    for (int years : new int[] {2, 5, 10, 20, 50, 100, 200}) {
      assertRelative(
          gauge,
          result.get("Q" + years).numberValue(),
          meanFlood * number(cluster, "gf" + years),
          1e-12);
    }
  }

  @Test
  void itKeepsTheNoticesThatShareAName() throws Exception {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of("target/spate.jar"))) {
      assertThat(Files.readString(jar.getPath("META-INF/NOTICE.txt")))
          .contains("Commons CSV", "Commons Math", "Commons Pool");
      assertThat(Files.readString(jar.getPath("META-INF/LICENSE.txt")))
          .contains("QOS.ch", "Apache License");
      assertThat(jar.getPath("META-INF/spate/NOTICE.md"))
          .hasSameBinaryContentAs(Path.of("NOTICE.md"));
    }
  }
}
