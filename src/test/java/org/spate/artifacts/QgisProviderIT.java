package org.spate.artifacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.spate.Await;
import org.spate.Manual;
import org.spate.Needs;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;
import org.spate.method.Input;
import org.spate.process.SpateProcessFactory;
import org.spate.server.DemoServer;
import org.spate.server.EchoProcess;
import org.spate.server.OgcClient;
import org.spate.server.Setup;
import org.spate.server.SpateServer;
import org.spate.server.wps.Programs;

/** One session of real QGIS, with the plug-in installed from its zip. */
class QgisProviderIT {
  @RegisterExtension static final DemoServer SERVER = new DemoServer();

  private static final Path TUTORIAL = Manual.tutorial("culverts-in-qgis.md");

  @TempDir static Path folder;
  private static String heldText;
  private static JsonNode seen;

  @BeforeAll
  static void useQgis() throws IOException {
    String python = Needs.python("qgis.core, osgeo.gdal");
    try (InputStream script = QgisProviderIT.class.getResourceAsStream("qgis_session.py")) {
      Files.copy(script, folder.resolve("qgis_session.py"));
    }
    heldText = EchoProcess.hold();
    Setup withToken = new Setup(folder.resolve("jobs"));
    withToken.token = "sesame";
    try (SpateServer guarded = withToken.start()) {
      String zip = Path.of("target", "spate-qgis.zip").toAbsolutePath().toString();
      String data = SERVER.dataDirectory().toString();
      seen =
          OgcClient.JSON.readTree(
              Programs.run(
                  folder,
                  python,
                  "qgis_session.py",
                  zip,
                  TUTORIAL.toString(),
                  SERVER.address(),
                  Setup.address(guarded),
                  data,
                  heldText));
    }
  }

  @Test
  void everyProcessIsAnAlgorithm() {
    List<String> ids =
        ProcessRegistry.standard().all().stream()
            .map(process -> process.identifier().toLowerCase(Locale.ROOT))
            .filter(id -> id.startsWith("spate:"))
            .toList();
    assertThat(texts("/algorithms")).isNotEmpty().containsAll(ids);
  }

  @Test
  void delineateIntoEstimateGivesTheServersFloodsInAModelAndInAnotherSystem() throws IOException {
    Object catchments = result("Delineate", Map.of("outlets", example("outlets")));
    List<Double> floods = column(result("Estimate", Map.of("catchments", catchments)), "Q100");
    assertClose("/chained/Q100", floods, 1e-7);
    assertClose("/model", floods, 1e-7);
    assertClose("/projected/Q100", floods, 1e-5);
    assertThat(seen.at("/projected/crs").asText()).isEqualTo("EPSG:28355");
  }

  @Test
  void aRoadsCrossingsGoOnToEstimate() {
    assertThat(seen.at("/road/areas")).isNotEmpty().isEqualTo(seen.at("/road/areasUsed"));
    assertThat(seen.at("/road/Q100")).allMatch(flood -> flood.asDouble() > 0);
  }

  @Test
  void aFailedFeatureIsLoggedAndShownInRed() {
    assertThat(texts("/stray/errors"))
        .singleElement()
        .asString()
        .startsWith("Stray <b>]]>: no_data: ");
    assertThat(texts("/stray/warnings")).anyMatch(text -> text.startsWith("Bridge: demo_data: "));
    assertThat(texts("/stray/names")).containsExactly("Bridge", "Stray <b>]]>");
    assertThat(texts("/stray/dates")).containsExactly("2020-02-01", "2020-02-01");
    assertThat(texts("/stray/colours")).containsExactly("#b86e00", "#d0021b");
    assertThat(seen.at("/stray/label").asText()).isEqualTo("Failed: no_data");
    assertThat(texts("/stray/failedAt")).containsExactly("Point (140 -30)");
  }

  @Test
  void aRefusalKeepsTheServersWords() {
    assertThat(seen.get("refusal").asText()).contains("Input 'periods'", "'ten'");
  }

  @Test
  void cancellingStopsTheJobOnTheServer() {
    assertThat(seen.get("cancelled").asBoolean()).isTrue();
    Await.until(() -> EchoProcess.RUNNING.contains(heldText), running -> !running);
  }

  @Test
  void tablesAndCalibratedEquationsTravelAsFiles() {
    assertThat(seen.at("/table/0").asText()).isEqualTo("Süd");
    assertThat(seen.at("/table/1").asDouble()).isCloseTo(2.5 * 4, withinPercentage(1e-9));
    assertClose("/calibrated", List.of(3.0 * 10), 1);
  }

  @Test
  void hydrographsPassAsALayerThroughABasin() {
    double atOnceM3s = seen.at("/basin/0").asDouble();
    assertThat(atOnceM3s).isPositive();
    assertClose("/basin", List.of(atOnceM3s, atOnceM3s, atOnceM3s), 1e-7);
  }

  @Test
  void everyInputThatTakesAFileIsKnownToThePlugIn() throws IOException {
    String source = Files.readString(Path.of("src/qgis/spate/descriptions.py"));
    String listed = StringUtils.substringBetween(source, "TABLES =", ".split()");
    SpateProcessFactory factory = new SpateProcessFactory();
    assertThat(
            factory.getNames().stream()
                .flatMap(name -> factory.declaration(name).inputs().stream())
                .filter(input -> input.kind() == Input.Kind.TABLE)
                .map(Input::name))
        .isSubsetOf(listed.split("\\W+", -1));
  }

  @Test
  void aRasterThatIsSentGivesTheMeansOfTheSameOneServed() throws IOException {
    Object served =
        result("ZonalStatistics", Map.of("catchments", example("catchments"), "layer", "demo_dem"));
    assertClose("/means", column(served, "mean"), 1e-7);
  }

  @Test
  void aReportIsSavedBesideTheLayer() {
    assertThat(seen.at("/tutorial/report").asText()).contains("Demo Road", "</html>");
  }

  @Test
  void theTutorialGivesItsTableByTheToolsThatItNames() throws IOException {
    String page = Files.readString(TUTORIAL);
    List<String> printed = page.lines().filter(line -> line.matches("\\| \\d.*")).toList();
    List<String> found =
        seen.at("/tutorial/rows").valueStream().map(QgisProviderIT::tableRow).toList();
    assertThat(found).hasSize(4).isEqualTo(printed);
    assertThat(texts("/tutorial/tools")).hasSize(3).allMatch(page::contains);
  }

  /** A row of Markdown, to three significant figures. */
  private static String tableRow(JsonNode numbers) {
    return numbers
        .valueStream()
        .map(number -> new BigDecimal(number.asDouble(), new MathContext(3)).toPlainString())
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  @Test
  void aFurtherTableHasASinkOfItsOwn() {
    assertThat(seen.at("/further/hours")).map(JsonNode::asDouble).containsExactly(0.0, 1.5);
    assertThat(seen.at("/further/isSpatial").asBoolean(true)).isFalse();
    assertThat(seen.at("/further/unasked").isNull()).isTrue();
  }

  @Test
  void theTokenIsSent() {
    assertThat(texts("/guarded").get(0)).contains("needs a token");
    assertThat(texts("/guarded").get(1)).isEqualTo("open");
  }

  @Test
  void withoutAServerItStartsAtOnceAndModelsOpen() {
    assertThat(seen.at("/offline/stillAsking").asInt()).isOne();
    assertThat(seen.at("/offline/modelOpens").asBoolean()).isTrue();
    assertThat(seen.at("/offline/refusal").asText())
        .contains("does not answer")
        .doesNotContain("Traceback");
  }

  private static void assertClose(String pointer, List<Double> expected, double percent) {
    assertThat(seen.at(pointer)).isNotEmpty().hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(seen.at(pointer).get(i).asDouble())
          .isPositive()
          .isCloseTo(expected.get(i), withinPercentage(percent));
    }
  }

  private static List<String> texts(String pointer) {
    return seen.at(pointer).valueStream().map(JsonNode::asText).toList();
  }

  private static String example(String name) throws IOException {
    return Files.readString(SERVER.dataDirectory().resolve("examples/" + name + ".geojson"));
  }

  private static Object result(String process, Map<String, Object> inputs) {
    ProcessDescription found = ProcessRegistry.standard().find(process);
    return found.run(found.parse(inputs), null).get("result");
  }

  private static List<Double> column(Object features, String name) {
    return DataUtilities.list((SimpleFeatureCollection) features).stream()
        .map(feature -> (Double) feature.getAttribute(name))
        .toList();
  }
}
