package org.spate.method.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spate.Reference;
import org.spate.Shapes;
import org.spate.Slow;
import org.spate.catalog.Layer;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.Place;
import org.spate.hydrology.smooth.DailyMeans;
import org.spate.hydrology.smooth.SmoothCurve;
import org.spate.hydrology.smooth.SmoothEstimate;
import org.spate.hydrology.smooth.SmoothModel;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.process.Layers;

@Slow
class BuiltInSetsTest {
  private static final List<String> SHIPPED =
      List.of("au", "au-east", "us", "us-rain", "canada", "norway");

  private static EquationSet set(String name) {
    return EquationSource.of(name, new ServedData(List::of)).set();
  }

  private static SmoothModel model(String name) {
    return set(name).regions().get(EquationSet.EVERYWHERE).smooth().orElseThrow().model();
  }

  @ParameterizedTest
  @CsvSource({
    "-96.6, 39.1, us",
    "-123.3, 44.5, us",
    "-113, 37.3, us",
    "-69, 45.2, us",
    "116.1, -32, au",
    "146.5, -41.8, au",
    "146.5, -37, au-east",
    "-66.6, 46, canada",
    "9.5, 61.5, norway"
  })
  void aBarePolygonOrACentroidGetsFloodsFromTheOneBestSet(double lon, double lat, String set) {
    for (Features site :
        List.of(
            Features.of(Shapes.box(lon - 0.05, lat - 0.05, lon + 0.05, lat + 0.05)),
            Features.of(Shapes.point(lon, lat), "area_km2", 80))) {
      SimpleFeature result = Call.of("Estimate").on(site).answer();

      assertThat(result.getAttribute("method")).isEqualTo(set);
      assertThat(
              Stream.of("Q100_lo", "Q100", "Q100_hi")
                  .map(name -> (Double) result.getAttribute(name))
                  .toList())
          .isSorted();
      assertThat(text(result, "sources")).contains("own fit");
    }
  }

  @Test
  void aServedTableKeepsANameThatASetHasSinceTaken() {
    Layer own = Layers.equations("us", "T,K,area_km2\n10,2,1");
    Features site = Features.of(Shapes.point(-96.6, 39.1), "area_km2", 80);
    for (Call call :
        List.of(
            Call.of("Regression").with("equations", "us"),
            Call.of("Estimate").with("methods", "us"))) {
      assertThat(call.serving(own).on(site).answer().getAttribute("Q10")).isEqualTo(160.0);
    }
  }

  @Test
  void rainfallIsUsedWhereItIsKnown() {
    Function<Integer, SimpleFeature> withRain =
        mm ->
            Call.of("Estimate")
                .on(Features.of(Shapes.point(-123.3, 44.5), "area_km2", 80, "map_mm", mm))
                .answer();
    assertThat(text(withRain.apply(1000), "method")).isEqualTo("us-rain");
    assertThat(text(withRain.apply(1000), "sources")).contains("PRISM", "U.S. Geological Survey");
    assertThat((Double) withRain.apply(2000).getAttribute("Q10"))
        .isGreaterThan((Double) withRain.apply(1000).getAttribute("Q10"));
  }

  @Test
  void convertedDailyMeansAreNamedAndWidenTheLimits() {
    SimpleFeature result =
        Call.of("Estimate").on(Features.of(Shapes.point(-66.6, 46), "area_km2", 300)).answer();
    double variance =
        model("canada")
            .estimate(new double[] {1, Math.log10(300)}, new Place(-66.6, 46))
            .varianceA();

    assertThat(text(result, "warnings")).contains("converted_flows");
    assertRelative(
        "limit",
        result.getAttribute("Q10_hi"),
        (Double) result.getAttribute("Q10") * Math.exp(1.644854 * Math.sqrt(variance + 0.15)),
        1e-6);
    assertThat(
            text(
                Call.of("Estimate")
                    .on(Features.of(Shapes.point(-96.6, 39.1), "area_km2", 300))
                    .answer(),
                "warnings"))
        .isEmpty();
  }

  /** The goals are from a separate implementation of the model, on the same gauges. */
  @ParameterizedTest
  @CsvSource({
    "usa/us, 1459, 28, 28, 33",
    "usa/us-rain, 1459, 26, 27, 32",
    "australia/au, 699, 31, 29, 33",
    "australia/au-east, 370, 29, 27, 35",
    "norway/norway, 161, 25, 27, 32",
    "canada/canada, 399, 27, 30, 36"
  })
  void eachStoredSetHasMetItsGoals(String file, int gauges, int q2Pct, int q10Pct, int q100Pct)
      throws IOException {
    JsonNode region =
        new ObjectMapper()
            .readTree(getClass().getResource("/org/spate/country/" + file + ".json"))
            .at("/regions/0");
    assertThat(region.get("gauges")).hasSize(gauges);
    Map.of("Q2", q2Pct, "Q10", q10Pct, "Q100", q100Pct)
        .forEach(
            (flood, goalPct) -> {
              JsonNode diagnostics = region.at("/smooth/diagnostics");
              assertThat(diagnostics.get(flood + ".loo_median_pct").asDouble())
                  .isLessThanOrEqualTo(goalPct + 2);
              assertThat(Math.round(100 * diagnostics.get(flood + ".loo_coverage").asDouble()))
                  .isBetween(85L, 95L);
            });
  }

  static List<String> shipped() {
    return SHIPPED;
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void atEveryGaugeFloodsAndLimitsRiseWithNoKinkAndQ10RisesWithArea(String name) {
    SmoothModel model = model(name);
    List<String> faults =
        IntStream.range(0, model.gauges().size())
            .parallel()
            .boxed()
            .flatMap(gauge -> faultsAt(model, gauge).stream())
            .toList();
    assertThat(faults).isEmpty();
  }

  private static List<String> faultsAt(SmoothModel model, int gauge) {
    List<String> faults = new ArrayList<>();
    double smallerM3s = 0;
    for (double areaKm2 : new double[] {0.1, 1, 5, 20, 200, 1000, 3000}) {
      double[] x = model.row(gauge);
      x[1] = Math.log10(areaKm2);
      SmoothEstimate estimate =
          model.estimate(x, model.gauges().get(gauge).centroid().orElseThrow());
      boolean isSound =
          estimate.curve().floodM3s(10) > smallerM3s
              && bendsOneWay(estimate.curve())
              && IntStream.of(-1, 0, 1).allMatch(side -> rises(estimate, side))
              && rises(estimate.widenedBy(DailyMeans.LOG_VARIANCE), -1);
      if (!isSound) {
        faults.add(model.gauges().get(gauge).id() + " at " + areaKm2);
      }
      smallerM3s = estimate.curve().floodM3s(10);
    }
    return faults;
  }

  /** The lower 90% limit for a side of -1, the flood for 0, and the upper limit for 1. */
  private static boolean rises(SmoothEstimate estimate, int side) {
    double[] floods =
        SmoothModel.USUAL_YEARS.stream()
            .map(years -> estimate.at(years).orElseThrow())
            .mapToDouble(
                flood ->
                    flood.value()
                        * Math.pow(10, side * 1.645 * flood.error().orElseThrow().seeLog10()))
            .toArray();
    return IntStream.range(1, floods.length).allMatch(i -> floods[i] > floods[i - 1]);
  }

  /** Against the Gumbel variate, it never both steepens and flattens. */
  private static boolean bendsOneWay(SmoothCurve curve) {
    List<Double> years = SmoothModel.USUAL_YEARS;
    double[] slopes =
        IntStream.range(1, years.size())
            .mapToDouble(
                i ->
                    (curve.floodM3s(years.get(i)) - curve.floodM3s(years.get(i - 1)))
                        / (SmoothCurve.pastTenYears(years.get(i))
                            - SmoothCurve.pastTenYears(years.get(i - 1))))
            .toArray();
    return IntStream.range(1, slopes.length)
            .mapToObj(i -> slopes[i] > slopes[i - 1])
            .distinct()
            .count()
        == 1;
  }

  @Test
  void britainIsScreenedOnceItsGaugesAreServedAndTheHandbookComesFirst() {
    Features polygon = Features.of(Shapes.box(-2.75, 54.55, -2.65, 54.65));
    assertThat(text(Call.of("Estimate").on(polygon).features().get(0), "trace"))
        .containsSubsequence("uk-screening", "data add gauges");

    String table = Reference.text("uk/gauges-v13.csv");
    Call estimate =
        Call.of("Estimate")
            .serving(new TableLayer("nrfa", "gauges", false, () -> table))
            .on(polygon);
    assertThat(text(estimate.answer(), "sources"))
        .contains("not the FEH method", "375 gauges", "National River Flow Archive");
    assertThat(
            estimate
                .with("values", "SAAR=1200,FARL=1,BFIHOST19=0.45,FPEXT=0.05,URBEXT2000=0")
                .features())
        .extracting(row -> row.getAttribute("method"))
        .containsExactly("FehPooled", "FehQmed");
  }
}
