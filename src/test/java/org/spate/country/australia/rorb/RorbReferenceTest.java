package org.spate.country.australia.rorb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;
import static org.spate.country.australia.rorb.RorbCalls.rows;
import static org.spate.country.australia.rorb.RorbCalls.value;
import static org.spate.process.Call.text;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.spate.Needs;
import org.spate.Reference;
import org.spate.country.australia.files.CatgReader;
import org.spate.country.australia.files.DataHub;
import org.spate.country.australia.files.IfdTable;
import org.spate.country.australia.files.TemporalPatterns;
import org.spate.country.australia.files.TemporalPatterns.Pattern;
import org.spate.country.australia.files.TemporalPatterns.PatternClass;
import org.spate.hydrology.runoff.NetworkRouting;
import org.spate.hydrology.runoff.ReachNetwork;
import org.spate.process.Call;
import org.spate.table.Texts;

/** Against runs of RORB itself, and real files of the Data Hub and the Bureau. */
class RorbReferenceTest {
  private static final String FOLDER = "hydrographs/au/";
  private static final double OF_PEAK = 0.003;

  /** 0.2EY is 1 in 5.517, which a return period of three digits misses by 0.02% of the rain. */
  private static final Map<String, Double> YEARS =
      Map.of("50%", 2.0, "0.2EY", 5.52, "10%", 10.0, "5%", 20.0, "1%", 100.0);

  private static String file(String name) throws IOException {
    return Texts.decode(Files.readAllBytes(Needs.sharedData(FOLDER + name)), name);
  }

  private static double[] numbers(String list) {
    return Stream.of(list.strip().split(" +", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static double[] flows(Stream<SimpleFeature> rows) {
    return rows.mapToDouble(row -> value(row, "q_m3s")).toArray();
  }

  private static void assertOrdinates(String what, double[] found, double[] expected, double more) {
    double toleranceM3s = OF_PEAK * Arrays.stream(expected).max().orElseThrow() + more;
    for (int i = 0; i < expected.length; i++) {
      assertAbsolute(what + " at " + i, i < found.length ? found[i] : 0, expected[i], toleranceM3s);
    }
  }

  private static String catgOf(Map<String, String> row) {
    String vector =
        Stream.of(row.get("control").split(" ", -1))
            .map(code -> code.contains(":") ? code.replace(':', ',') + ",-99" : code)
            .collect(Collectors.joining("\n"));
    return "Title\n1\n%s\n0\n%s -99\n1 %s -99\n"
        .formatted(vector, row.get("areas_km2"), row.get("impervious"));
  }

  @Test
  void everyNetworkGivesRorbsHydrograph() {
    List<Map<String, String>> cases = Reference.rows(FOLDER + "expected-networks.csv");
    assertThat(cases).hasSize(5);
    for (Map<String, String> row : cases) {
      String weights = row.get("rain_weights");
      String stm =
          "Title\nDESIGN\n%s,99,1,1,1,-99\n0,%d\nName\n%s -99\n%s -99\n"
              .formatted(row.get("step_h"), numbers(weights).length, weights, row.get("depths_mm"));
      Map<String, Object> outputs =
          Call.of("Rorb")
              .with("catg", catgOf(row))
              .with("stm", stm)
              .with("kc", row.get("kc"))
              .with("m", row.get("m"))
              .with("il_mm", row.get("initial_loss_mm"))
              .with("cl_mmh", row.get("continuing_loss_mmh"))
              .outputs();
      SimpleFeature result = rows(outputs, "result").get(0);
      String name = row.get("case");
      assertRelative(name, result.getAttribute("peak_m3s"), number(row, "peak_m3s"), OF_PEAK);
      assertAbsolute(name, result.getAttribute("peak_h"), number(row, "peak_time_h"), 1e-9);
      assertOrdinates(
          name, flows(rows(outputs, "hydrographs").stream()), numbers(row.get("flow_m3s")), 0);
    }
  }

  @Test
  void rorbsOwnCatchmentAndStormFilesGiveItsHydrograph() throws IOException {
    Map<String, Object> outputs =
        Call.of("Rorb")
            .with("catg", file("five-subareas.catg"))
            .with("stm", file("run-1pct-12h-pattern1.stm"))
            .with("kc", "10")
            .with("il_mm", "12")
            .with("cl_mmh", "1.9")
            .outputs();
    double[] expected =
        file("run-1pct-12h-pattern1.csv")
            .lines()
            .skip(3)
            .filter(line -> !line.isBlank())
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
            .toArray();

    assertThat(expected.length).isGreaterThan(100);
    assertOrdinates("flow", flows(rows(outputs, "hydrographs").stream()), expected, 0);
    assertRelative("dav", value(rows(outputs, "result").get(0), "dav_km"), 8.98417721519, 1e-9);
  }

  @Test
  void aCatgWithReachTypesAndPavingIsTheNetworkThatRorbRan() throws IOException {
    Map<String, String> row = Reference.rows(FOLDER + "expected-networks.csv").get(3);

    assertThat(CatgReader.parse(file("six-subareas.catg")))
        .isEqualTo(CatgReader.parse(catgOf(row)));
  }

  private static Call melbourne() throws IOException {
    return Call.of("Rorb")
        .with("catg", file("five-subareas.catg"))
        .with("kc", "10")
        .with("ifd", file("depths_melbourne_all_design.csv"))
        .with("datahub", file("datahub-melbourne.txt"))
        .with("patterns", file("SSmainland_Increments.csv"))
        .with("areal_patterns", file("Areal_SSmainland_Increments.csv"));
  }

  private static Map<String, Object> rorbsBatch() throws IOException {
    return melbourne()
        .with("periods", "2,5.52,10,20,100")
        .with("durations", "720,1440,2880,4320,5760,7200,8640,10080")
        .outputs();
  }

  private static Stream<SimpleFeature> matching(
      List<SimpleFeature> rows, Map<String, String> expected) {
    double years = YEARS.get(expected.get("frequency"));
    double hours = number(expected, "duration_min") / 60;
    return rows.stream().filter(it -> value(it, "T") == years && value(it, "duration_h") == hours);
  }

  @Test
  void everyStormOfTheEnsembleGivesRorbsHydrograph() throws IOException {
    Map<String, Object> outputs = rorbsBatch();
    List<SimpleFeature> bursts = rows(outputs, "bursts");
    List<SimpleFeature> hydrographs = rows(outputs, "hydrographs");
    List<Map<String, String>> storms = Reference.rows(FOLDER + "expected-ensemble.csv");
    assertThat(storms).hasSize(400);
    for (Map<String, String> row : storms) {
      String name = row.get("frequency") + " " + row.get("duration_min") + " " + row.get("pattern");
      double[] expected = numbers(row.get("flow_m3s"));
      if (row.get("frequency").equals("0.2EY")) {
        continue;
      }
      SimpleFeature burst = matching(bursts, row).findFirst().orElseThrow();
      assertAbsolute(name, value(burst, "burst_mm"), number(row, "burst_depth_mm"), 0.005);
      assertAbsolute(name, value(burst, "pre_mm"), number(row, "preburst_mm"), 0.04);
      double[] found =
          flows(
              matching(hydrographs, row)
                  .filter(it -> value(it, "pattern") == number(row, "pattern")));
      // Those of the output end at 1% of their peak.
      assertThat(found.length).as(name).isGreaterThan(numbers(row.get("pattern_pct")).length);
      assertOrdinates(
          name, found, Arrays.copyOf(expected, Math.min(expected.length, found.length)), 0.04);
    }
  }

  /** The process has no return period for this column, so its parts are put together here. */
  @Test
  void theStormsOfOneExceedanceInFiveYearsGiveRorbsHydrographs() throws IOException {
    DataHub hub = DataHub.parse(file("datahub-melbourne.txt"));
    IfdTable ifd = IfdTable.parse(file("depths_melbourne_all_design.csv"), "");
    TemporalPatterns patterns = TemporalPatterns.parse(file("Areal_SSmainland_Increments.csv"));
    ReachNetwork network = CatgReader.parse(file("five-subareas.catg"));
    double aep = -Math.expm1(-0.2);
    List<Map<String, String>> storms =
        Reference.rows(FOLDER + "expected-ensemble.csv").stream()
            .filter(row -> row.get("frequency").equals("0.2EY"))
            .toList();
    assertThat(storms).hasSize(80);
    for (Map<String, String> row : storms) {
      double minutes = number(row, "duration_min");
      Burst.Depth depth =
          new Burst.Depth(
              ifd.annualDepthMm(minutes, 1 / aep).orElseThrow(),
              1,
              new ArealReduction(158, hub.longArf()).factor(minutes, aep));
      double preMm = depth.mm() * hub.preburstRatios().orElseThrow().at(minutes, aep);
      Burst burst =
          new Burst(1 / aep, minutes, depth, preMm, 12 - preMm, 1.9, PatternClass.ofArea(158));
      Pattern pattern =
          patterns.ensemble(burst.patternClass(), minutes).get((int) number(row, "pattern") - 1);

      assertThat(pattern.eventId()).isEqualTo(row.get("event_id"));
      assertAbsolute("burst", depth.mm(), number(row, "burst_depth_mm"), 0.005);
      assertAbsolute("pre-burst", preMm, number(row, "preburst_mm"), 0.04);
      assertOrdinates(
          pattern.eventId(),
          new NetworkRouting(network, 10, 0.8)
              .run(burst.spreadBy(pattern, 5), NetworkRouting.WHOLE)
              .flow()
              .flowsM3s(),
          numbers(row.get("flow_m3s")),
          0.04);
    }
  }

  @Test
  void eachDurationHasRorbsMeanMedianAndPattern() throws IOException {
    Map<String, Object> outputs = rorbsBatch();
    List<Map<String, String>> summary = Reference.rows(FOLDER + "expected-ensemble-summary.csv");
    assertThat(summary).hasSize(40);
    for (Map<String, String> row : summary) {
      SimpleFeature found = matching(rows(outputs, "ensemble"), row).findFirst().orElseThrow();
      Map.of(
              "mean_m3s", "mean_peak_m3s",
              "median_m3s", "median_peak_m3s",
              "peak_m3s", "representative_peak_m3s")
          .forEach(
              (ours, theirs) ->
                  assertRelative(row + ours, value(found, ours), number(row, theirs), OF_PEAK));
      assertThat(value(found, "pattern")).isEqualTo(number(row, "representative_pattern"));
    }
    SimpleFeature result = rows(outputs, "result").get(0);
    assertRelative("Q100", value(result, "Q100"), 325.511, OF_PEAK);
    assertThat(List.of(value(result, "D100_h"), value(result, "pat100"))).containsExactly(12., 4.);
    assertThat(text(result, "warnings")).startsWith("critical_duration").doesNotContain("distant");
  }

  @Test
  void theArealReductionMatchesTheReferenceInBothHubsZones() throws IOException {
    int checked = 0;
    for (String name : List.of("datahub-melbourne.txt", "datahub-sydney.txt")) {
      Optional<DataHub.LongArf> zone = DataHub.parse(file(name)).longArf();
      for (Map<String, String> row : Reference.rows("au/expected/arf.csv")) {
        if (row.get("region").equals(zone.orElseThrow().zone())
            || number(row, "duration_min") <= 720) {
          double factor =
              new ArealReduction(number(row, "area_km2"), zone)
                  .factor(number(row, "duration_min"), number(row, "aep"));
          assertRelative(row.toString(), factor, number(row, "arf"), 1e-9);
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(12);
  }

  @Test
  void newSouthWalesTakesItsBurstLossesAndThePatternsInTheHubsText() throws IOException {
    Call call =
        Call.of("Rorb")
            .with("catg", GeneratedArr.CATG)
            .with("kc", "5")
            .with("ifd", GeneratedArr.IFD.replace("-36.95", "-33.87").replace("146.5", "151.2"))
            .with("datahub", file("datahub-sydney.txt"))
            .with("periods", "100")
            .with("durations", "270");
    SimpleFeature burst = rows(call.outputs(), "bursts").get(0);

    // Halfway between the file's 4.5 mm at 3 hours and 3.0 mm at 6; and 0.4 of its 1.6 mm/h.
    assertAbsolute("il", value(burst, "il_mm"), 3.75, 1e-12);
    assertAbsolute("cl", value(burst, "cl_mmh"), 0.64, 1e-12);
    assertThat(text(call.answer(), "warnings")).doesNotContain("distant_data");

    SimpleFeature own =
        rows(call.with("il_mm", "30").with("cl_mmh", "3").outputs(), "bursts").get(0);
    assertAbsolute("il", value(own, "il_mm"), 30 - 0.0945 * value(own, "burst_mm"), 1e-9);
    assertThat(value(own, "cl_mmh")).isEqualTo(3);
  }

  @Test
  void degreesOfWarmingAgreeWithTheHubsOwnFactors() throws IOException {
    DataHub hub = DataHub.parse(file("datahub-melbourne.txt"));
    for (String scenario : List.of("SSP1-2.6:2030", "SSP2-4.5:2090", "SSP3-7.0:2100")) {
      Warming tabled = Warming.of(scenario, hub);
      Warming byDegrees = Warming.of(Double.toString(tabled.degreesC()), hub);
      for (double hours : List.of(0.5, 1.5, 2., 3., 4.5, 6., 9., 12., 18., 48.)) {
        assertAbsolute(
            scenario + hours,
            byDegrees.rainFactor().applyAsDouble(hours),
            tabled.rainFactor().applyAsDouble(hours),
            0.025);
      }
      assertAbsolute(scenario, byDegrees.initialFactor(), tabled.initialFactor(), 0.01);
      assertAbsolute(scenario, byDegrees.continuingFactor(), tabled.continuingFactor(), 0.01);
    }
  }

  @Test
  void theArealFilesShortSetIsRefused() throws IOException {
    assertThat(
            melbourne()
                .with("catg", "Title\n1\n1,100,-99\n0\n29000,-99\n0,-99\n")
                .with("durations", "10080")
                .error())
        .contains("areal_patterns", "40000 km2", "10080", "there are 1");
  }
}
