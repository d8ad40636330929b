package org.spate.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.spate.Progress;
import org.spate.Slow;
import org.spate.catalog.Catalog;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.OpenDem;
import org.spate.cli.GeneratedValleys;
import org.spate.cli.Ran;
import org.spate.cli.ServeOptions;
import org.spate.datadir.DataDirectory;
import org.spate.server.OgcClient;
import org.spate.server.Setup;
import org.spate.server.SpateServer;
import org.spate.server.wps.WpsClient;
import picocli.CommandLine;

/** {@code serve --open-data}, on a loopback mirror of {@link GeneratedValleys}. */
@Slow
class OpenDataServerTest {
  private static final String OUTLET = "POINT(20.5 10.5)";
  private static final String POLYGON =
      "POLYGON((21 10.45, 21.3 10.45, 21.3 10.55, 21 10.55, 21 10.45))";

  /** A degree is 109.5 km by 110.6 km here, and a valley is a tenth of one wide. */
  private static final double VALLEY_KM2_PER_DEGREE = 109.5 * 11.06;

  @TempDir static Path published;
  @TempDir Path folder;
  private Path data;
  private Catalog earlier;
  private Mirror mirror;
  private SpateServer server;
  private OgcClient client;

  @BeforeAll
  static void publish() throws IOException {
    GeneratedValleys.publish(published);
  }

  @BeforeEach
  void start() throws IOException {
    data = folder.resolve("data");
    earlier = CatalogHolder.get();
    mirror = new Mirror(published);
    serve("--open-data");
    server = new Setup(folder.resolve("jobs")).start();
    client = new OgcClient(server);
  }

  @AfterEach
  void stop() {
    server.close();
    mirror.close();
    CatalogHolder.set(earlier);
  }

  @Test
  void theGroundGrowsAcrossTilesUntilTheCatchmentIsWhole() {
    JsonNode found = run("Delineate", OUTLET);

    assertDrains(found, 0.8);
    assertThat(found.path("warnings").asText()).doesNotContain("touches_edge");
    assertThat(found.get("sources").asText()).contains("credit:", "Copernicus WorldDEM-30");
    // The floor's mean is 90 m, and the sides add half of their 200 m.
    assertThat(found.get("elev_m").asDouble()).isCloseTo(190, within(2.0));
    assertThat(client.get("/map").json(200).get("openData").asBoolean()).isTrue();
  }

  @Test
  void aPondThatTheFirstBoxCutsThroughIsNotLost() {
    assertDrains(run("Delineate", "POINT(20.448 10.2)"), 21.3 - 20.448);
  }

  @Test
  void aPolygonIsMeasuredAndRouted() {
    JsonNode found = run("Descriptors", POLYGON);
    assertThat(found.get("elev_m").asDouble()).isCloseTo(215, within(2.0));
    assertThat(found.get("sources").asText()).contains("Copernicus WorldDEM-30");

    assertThat(run("FlowPath", POLYGON).get("out_lon").asDouble()).isCloseTo(21, within(0.01));
  }

  @Test
  void aRoadFindsItsStreamAndTheWholeOfItsCatchment() {
    assertDrains(run("Crossings", "LINESTRING(20.502 10.47, 20.502 10.53)"), 0.8);
  }

  @Test
  void aRoadCannotAskForRiversLargerThanItsGroundCouldShow() {
    JsonNode found =
        run("Crossings", "LINESTRING(20.502 10.47, 20.502 10.53)", Map.of("min_km2", "500"));
    assertThat(found.get("error").asText()).startsWith("too_large").contains("min_km2", "500");
  }

  @Test
  void wpsFetchesToo() {
    JsonNode result =
        new WpsClient(Setup.address(server)).execute("Delineate", Map.of("outlets", OUTLET));
    assertDrains(result.at("/features/0/properties"), 0.8);
  }

  @Test
  void requestsAtOnceEachGetTheirCatchment() {
    List<String> jobs =
        Stream.of(OUTLET, OUTLET, "POINT(20.7 10.6)")
            .map(outlet -> client.submit("Delineate", request(outlet)))
            .toList();

    assertDrains(resultOf(jobs.get(0)), 0.8);
    assertDrains(resultOf(jobs.get(1)), 0.8);
    assertDrains(resultOf(jobs.get(2)), 0.6);
  }

  @Test
  void aRestartedServerNeedsNoMirrorForWhatItHasFetched() {
    run("Delineate", OUTLET);
    mirror.mostBytes = 0;
    serve("--open-data");

    assertDrains(run("Delineate", OUTLET), 0.8);
  }

  @Test
  void aDamagedBoxIsFetchedAgain() throws IOException {
    run("Delineate", OUTLET);
    for (Path box : boxes()) {
      Files.writeString(box, "damaged");
    }
    serve("--open-data");

    assertDrains(run("Delineate", OUTLET), 0.8);
  }

  @Test
  void aFullCacheDropsOldBoxes() throws IOException {
    run("Delineate", OUTLET);
    List<Path> old = boxes();
    Files.write(data.resolve("spate/cache/open-data.1/newer"), new byte[2 << 20]);
    serve("--open-data", "--open-data-cache-mb=1");

    assertDrains(run("Delineate", "POINT(21.2 10.8)"), 0.1);
    assertThat(old).isNotEmpty().noneMatch(Files::exists);
  }

  @Test
  void aDownloadThatFailsPartWayGivesNoCatchmentAndCanBeRepeated() {
    // The first box arrives, and shows only a part of the catchment.
    openDem().covering(new Envelope(20.5 - 0.1, 20.5 + 0.1, 10.5 - 0.1, 10.5 + 0.1), Progress.NONE);
    mirror.mostBytes = 0;

    JsonNode failed = run("Delineate", OUTLET);
    assertThat(failed.get("error").asText())
        .startsWith("bad_file")
        .contains("Copernicus")
        .doesNotContain(mirror.address());
    assertThat(failed.path("area_km2").isNumber()).isFalse();

    mirror.mostBytes = Long.MAX_VALUE;
    assertDrains(run("Delineate", OUTLET), 0.8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"POINT(20.04 10.5)", "POINT(15.5 10.5)"})
  void theSeaIsRefusedWithOrWithoutATile(String outlet) {
    assertThat(run("Delineate", outlet).get("error").asText())
        .startsWith("no_data")
        .contains("10.5", "Copernicus");
  }

  @Test
  void aCatchmentPastTheCapIsRefusedAndNotCutShort() {
    serve("--open-data", "--open-data-max-km2=9000");

    JsonNode refused = run("Delineate", OUTLET);
    assertThat(refused.get("error").asText()).startsWith("too_large").contains("9000");
    assertThat(refused.get("trace").asText()).contains("--open-data-max-km2");
    assertDrains(run("Delineate", "POINT(21.2 10.5)"), 0.1);
  }

  @Test
  void nothingIsFetchedWithoutTheOption() {
    serve();

    assertThat(client.execute("Delineate", request(OUTLET)).detail(400)).contains("dem");
    assertThat(mirror.sentBytes).hasValue(0);
    assertThat(client.get("/map").json(200).get("openData").asBoolean()).isFalse();
  }

  @Test
  void aServedOrNamedDemFetchesNothing() throws IOException {
    GeneratedValleys.write(21, folder.resolve("east.tif"));
    assertThat(Ran.piped(data, "data", "add", "dem", folder.resolve("east.tif")).status()).isZero();

    assertDrains(run("Delineate", "POINT(21.1 10.5)"), 0.2);
    assertThat(run("Descriptors", POLYGON).get("sources").asText()).contains("'east'");
    assertThat(run("Delineate", OUTLET, Map.of("dem", "east")).get("error").asText())
        .startsWith("no_data");
    assertThat(run("Delineate", "POINT(10.5 21.1)").get("error").asText())
        .startsWith("bad_coordinates");
    assertThat(mirror.sentBytes).hasValue(0);

    assertThat(run("Delineate", OUTLET).get("sources").asText()).doesNotContain("'east'");
  }

  @Test
  void aDownloadReportsProgressAndCanBeCancelled() throws IOException {
    Envelope box = new Envelope(20.2, 21.8, 10.2, 10.8);
    Progress cancelling =
        (task, share) -> {
          if (share > 0.5) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> openDem().covering(box, cancelling))
        .isInstanceOf(CancellationException.class);
    assertThat(boxes()).isEmpty();

    List<Double> shares = new ArrayList<>();
    assertThat(openDem().covering(box, (task, share) -> shares.add(share))).isPresent();
    assertThat(shares).anyMatch(share -> share < 0.1).anyMatch(share -> share > 0.8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--open-data-from=ftp://127.0.0.1/",
        "--open-data-max-km2=0",
        "--open-data-cache-mb=-1"
      })
  void aBadOptionIsNamed(String option) {
    assertThatThrownBy(() -> catalog("--open-data", option))
        .hasMessageContaining(option.substring(0, option.indexOf('=')));
  }

  /** As a server that has just started with these options. */
  private void serve(String... options) {
    CatalogHolder.set(
        catalog(
            Stream.concat(Stream.of(options), Stream.of("--open-data-from=" + mirror.address()))
                .toArray(String[]::new)));
  }

  private Catalog catalog(String... arguments) {
    ServeOptions options = new ServeOptions();
    new CommandLine(options).parseArgs(arguments);
    return options.catalog(new DataDirectory(data));
  }

  private static OpenDem openDem() {
    return CatalogHolder.get().openDem().orElseThrow();
  }

  private List<Path> boxes() throws IOException {
    try (Stream<Path> files = Files.walk(data)) {
      return files.filter(file -> file.endsWith("dem.tif")).toList();
    }
  }

  private JsonNode run(String process, String wkt) {
    return run(process, wkt, Map.of());
  }

  private JsonNode run(String process, String wkt, Map<String, String> others) {
    Map<String, Object> inputs = new HashMap<>(others);
    String input =
        switch (process) {
          case "Delineate" -> "outlets";
          case "Crossings" -> "lines";
          default -> "catchments";
        };
    inputs.put(input, wkt);
    return client.features(process, inputs).at("/features/0/properties");
  }

  private static Map<String, Object> request(String outlet) {
    return Map.of("inputs", Map.of("outlets", outlet), "outputs", Map.of("result", Map.of()));
  }

  private JsonNode resultOf(String job) {
    return client.results(job).json(200).findValue("features").at("/0/properties");
  }

  private static void assertDrains(JsonNode found, double valleyDeg) {
    assertThat(found.path("area_km2").asDouble())
        .as("%s", found)
        .isCloseTo(valleyDeg * VALLEY_KM2_PER_DEGREE, withinPercentage(3));
  }
}
