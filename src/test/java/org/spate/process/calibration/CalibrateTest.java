package org.spate.process.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.Shapes.box;
import static org.spate.Shapes.point;
import static org.spate.process.Call.text;
import static org.spate.process.calibration.GaugeSets.generated;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Shapes;
import org.spate.catalog.Layer;
import org.spate.geo.Crs;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

/** On generated gauges, whose true floods are known. */
class CalibrateTest {
  private static final String FIVE =
      "id,area_km2,x,Q10\na,10,1,7\nb,20,4,9\nc,40,2,12\nd,80,8,19\ne,160,3,24\n";

  private static Call calibrate(Features gauges, String fit) {
    return Call.of("Calibrate").with("gauges", gauges.build()).with("fit", fit);
  }

  private static Call calibrate(String table) {
    return Call.of("Calibrate").with("gauges", GaugeSets.read(table)).with("fit", "ols");
  }

  private static Call site(String equations, Object... attributes) {
    return Call.of("Regression")
        .with("equations", equations)
        .on(Features.of(point(145.6, -37.4), attributes));
  }

  @ParameterizedTest
  @CsvSource({
    "ols, quantile", "wls, quantile", "gls, quantile", "kriging, quantile", "best, quantile",
    "ols, index", "gls, index", "kriging, index", "wls, rational", "best, rational"
  })
  void aGaugesOwnFloodsNeverReachItsEstimate(String fit, String form) {
    List<SimpleFeature> honest =
        calibrate(generated(40, 0.2, Map.of()), fit)
            .with("form", form)
            .with("predictors", "area_km2,noise")
            .with("select", true)
            .features();
    List<SimpleFeature> spoilt =
        calibrate(generated(40, 0.2, Map.of("g007", 50.0)), fit)
            .with("form", form)
            .with("predictors", "area_km2,noise")
            .with("select", true)
            .features();
    for (String name : List.of("Q10_loo", "Q100_loo", "Q100_hi")) {
      assertRelative(
          name, spoilt.get(7).getAttribute(name), (Double) honest.get(7).getAttribute(name), 1e-9);
      assertThat(spoilt.get(8).getAttribute(name)).isNotEqualTo(honest.get(8).getAttribute(name));
    }
  }

  @ParameterizedTest
  @CsvSource({"quantile", "index", "rational"})
  void eachFormRecoversTheTrueFloods(String form) {
    String equations = calibrate(generated(80, 0, Map.of()), "best").with("form", form).equations();
    SimpleFeature result =
        site(equations, "area_km2", 100, "int10_mmh", 20, "int100_mmh", 30).answer();
    assertRelative("Q10", result.getAttribute("Q10"), 20, 0.03);
    assertRelative("Q100", result.getAttribute("Q100"), 42, 0.03);
    // The noise is 0.03 in logarithms, so the limits are near 10^(1.645 * 0.03) = 1.12.
    assertRelative(
        "limit", result.getAttribute("Q10_hi"), 1.12 * (Double) result.getAttribute("Q10"), 0.03);
  }

  @Test
  void bestTakesKrigingWhereFloodsVaryInSpaceAndItFindsTheField() {
    String equations = calibrate(generated(150, 0.3, Map.of()), "best").equations();
    SimpleFeature result = site(equations, "area_km2", 100).answer();
    assertThat(text(result, "sources"))
        .contains("Fitted by kriging to 150 gauges", "Nearest gauges: g");
    assertRelative(
        "Q10",
        result.getAttribute("Q10"),
        20 * Math.pow(10, 0.3 * GaugeSets.field(145.6, -37.4)),
        0.1);
  }

  @Test
  void transformsEnterAsTheySay() {
    StringBuilder table = new StringBuilder("id,a,b,c,Q10\n");
    for (int i = 0; i < 9; i++) {
      double a = i % 3;
      double b = 1 + i;
      double c = i * i % 7;
      table.append(
          "g%d,%s,%s,%s,%s\n"
              .formatted(i, a, b, c, Math.pow(10, 1 + 0.2 * a + 0.5 / b - 0.01 * c * c)));
    }
    String equations =
        calibrate(table.toString()).with("predictors", "lin(a), inv(b), sq(c)").equations();
    assertRelative(
        "Q10", site(equations, "a", 0, "b", 2, "c", 5).answer().getAttribute("Q10"), 10, 1e-9);
  }

  @Test
  void fitsEachRegionAndMeasuresPredictorsOnPolygons() {
    Features gauges = new Features(Crs.LON_LAT);
    for (int i = 0; i < 12; i++) {
      double west = 146.05 + 0.07 * i;
      double rainMm = 1000 * (west + 0.03 - 145.5);
      gauges.and(
          box(west, -37.5, west + 0.06, -37.4),
          "id",
          "g" + i,
          "zone",
          i % 2,
          "Q10",
          (1 + i % 2) * rainMm / 100);
    }
    String equations =
        calibrate(gauges, "ols")
            .serving(Layers.raster("rain", "rainfall", (x, y) -> 1000 * (x - 145.5)))
            .with("predictors", "map_mm")
            .with("by", "zone")
            .equations();
    assertRelative(
        "region 1",
        site(equations, "map_mm", 900, "region", 1).answer().getAttribute("Q10"),
        18,
        1e-6);
    assertRelative(
        "region 0",
        site(equations, "map_mm", 900, "region", 0).answer().getAttribute("Q10"),
        9,
        1e-6);
    assertRelative(
        "zone 1, as the gauges named it",
        site(equations, "map_mm", 900, "zone", 1).answer().getAttribute("Q10"),
        18,
        1e-6);
  }

  @Test
  void aServedSetTakesPartInEstimateNearItsGaugesOnly() {
    String equations = calibrate(generated(30, 0, Map.of()), "ols").equations();
    Features sites =
        Features.of(point(145.6, -37.4), "area_km2", 100).and(point(152.5, -28), "area_km2", 100);
    assertThat(
            Call.of("Estimate").serving(Layers.equations("ours", equations)).on(sites).features())
        .extracting(row -> row.getID() + " " + text(row, "method"))
        .containsExactly("f1 ours", "f1 au-east", "f2 au-east");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c,40,2,12  | c,0,2,12     | area_km2          | Gauge 'c':
          c,40,2,12  | c,40,-2,12   | x                 | Gauge 'c': x is -2
          c,40,2,12  | c,40,2,0     | x                 | Gauge 'c': Q10 is 0
          c,40,2,12  | a,40,2,12    | x                 | repeated: a
          c,40,2,12  | c,40,2,12    | area_km2,x,lin(x) | Too few gauges have Q10: 5
          c,40,2,12  | c,40,2,12    | x,X               | The predictor X is the same at every gauge, or collinear
          c,40,2,12  | c,40,,12     | area_km2,x        | Left out: c
          c,40,2,12  | c,40,2,12    | exp(x)            | lin(name)
          Q10        | flow         | x                 | FrequencyAnalysis
          """)
  void badGaugesAreRefusedByName(String good, String bad, String predictors, String message) {
    assertThat(calibrate(FIVE.replace(good, bad)).with("predictors", predictors).refusal())
        .contains(message);
  }

  @Test
  void aGaugeThatLacksSomethingIsLeftOutAloudAndAFitSaysWhatItNeeds() {
    Call call = calibrate(FIVE + "f,,5,30\n");
    assertThat(text(call.features().get(5), "error"))
        .startsWith("missing_descriptor: ")
        .contains("area_km2");
    assertThat(call.equations()).contains("\"f\": \"missing_descriptor");
    assertThat(call.with("fit", "wls").refusal()).contains("n_years", "a, b, c, d, e");
    assertThat(call.with("fit", "kriging").refusal()).contains("cent_lon", "a, b, c, d, e");
    assertThat(calibrate(generated(3001, 0, Map.of()), "ols").refusal()).contains("3001", "3000");
  }

  @Test
  void evaluateComparesOnTheSameGaugesByEachScheme() {
    Call call =
        Call.of("Evaluate")
            .with("gauges", generated(60, 0.3, Map.of()).build())
            .with("methods", "ols,kriging")
            .with("periods", "10");
    double[] kriged = new double[4];
    List<String> schemes = List.of("loo", "kfold:4", "distance:60", "split");
    for (int i = 0; i < kriged.length; i++) {
      List<SimpleFeature> rows = call.with("scheme", schemes.get(i)).features();
      assertThat(rows).extracting(row -> row.getAttribute("n")).containsOnly(i == 3 ? 12 : 60);
      kriged[i] = (Double) rows.get(1).getAttribute("fse");
    }
    assertThat(kriged[0]).as("neighbours help").isLessThan(1.2).isLessThan(kriged[2] - 0.1);
    assertThat(call.with("scheme", "bootstrap").refusal()).contains("'scheme'", "kfold:10");
  }

  @Test
  void evaluateGivesATypedTablesErrorsByHand() {
    // The estimates are 10, so the relative errors are 150, 25, 0, -20 and -50%.
    String gauges = "id,Q10\na,4\nb,8\nc,10\nd,12.5\ne,20\nf,\n";
    SimpleFeature row =
        Call.of("Evaluate")
            .with("gauges", GaugeSets.read(gauges))
            .with("equations", "T,K,see\n10,10,0.1")
            .answer();
    Map<String, Double> expected =
        Map.of(
            "n",
            5.0,
            "median_pct",
            25.0,
            "p75_pct",
            50.0,
            "under",
            0.4,
            "over100",
            0.2,
            "coverage",
            0.6);
    expected.forEach((name, value) -> assertRelative(name, row.getAttribute(name), value, 1e-12));
    double squares =
        Math.pow(Math.log(2.5), 2) + 2 * Math.pow(Math.log(1.25), 2) + Math.pow(Math.log(2), 2);
    assertRelative("fse", row.getAttribute("fse"), Math.exp(Math.sqrt(squares / 5)), 1e-12);
    assertThat(text(row, "warnings")).startsWith("gauges_left_out: ").contains(": f.");
  }

  @Test
  void aStoredSetOfVersion1StillOpensAndADamagedOneIsRefused() throws IOException {
    String stored =
        Files.readString(Path.of("src/test/resources/org/spate/catalog/equations-version-1.json"));
    // By hand: 10^(0.3 + 0.5 * 2), with limits of 10^(t sqrt(0.01 + 0.002 - 0.002 + 0.002)), t =
    // 1.812461.
    SimpleFeature result = site(stored, "area_km2", 100).answer();
    assertRelative("Q10", result.getAttribute("Q10"), Math.pow(10, 1.3), 1e-12);
    assertRelative(
        "limit",
        result.getAttribute("Q10_hi"),
        Math.pow(10, 1.3 + 1.812461 * Math.sqrt(0.012)),
        1e-6);
    assertThat(site(stored.replace("\"version\": 1", "\"version\": 3")).refusal())
        .contains("version '3'", "newer Spate");
    assertThat(site(stored.replace("[0.3, 0.5]", "[0.3]")).refusal()).contains("'coefficients'");
    assertThat(site(stored.substring(0, 200)).refusal()).contains("line ", "Calibrate");
  }

  @Test
  void equationsFittedOnADemoLayerWarnWhereverTheyAreUsed() {
    Layer demo = Layers.raster("rain", "rainfall", true, 0.01, (x, y) -> 500 + 900 * (x - 146));
    Features gauges = new Features(Crs.LON_LAT);
    for (int i = 1; i <= 8; i++) {
      gauges.and(
          Shapes.box(146 + i / 10.0, -37.3, 146.05 + i / 10.0, -37.25),
          "id",
          "g" + i,
          "Q10",
          10.0 * i);
    }
    String equations =
        Call.of("Calibrate")
            .serving(demo)
            .with("gauges", gauges.build())
            .with("predictors", "map_mm")
            .with("fit", "ols")
            .equations();
    Call regression = Call.of("Regression").on(Features.of(Layers.SQUARE, "map_mm", 800));

    assertThat(text(regression.with("equations", equations).answer(), "warnings"))
        .contains("demo_data");
  }
}
