package org.spate.country.uk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.spate.Numbers;
import org.spate.Reference;
import org.spate.country.uk.refh.Feh99Rainfall;
import org.spate.country.uk.refh.RefhModel;
import org.spate.country.uk.refh.Season;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.process.Call;
import org.spate.process.Ordinates;

class RefhTest {
  private static final String BROCK = "uk/files/072007-brock-at-upstream-of-a6.xml";

  /** Made up. */
  private static final String SITE =
      "AREA=20,SAAR=900,BFIHOST=0.4,PROPWET=0.4,DPLBAR=5,DPSBAR=60,URBEXT1990=0";

  private static Call site(String more) {
    return Call.of("Refh").with("values", SITE + more).with("periods", "100");
  }

  private static Call ofFile(String process, String file) {
    return Call.of(process).on(FeatureReader.read(Reference.text(file), file, ReadLimits.NONE));
  }

  @Test
  void givesUkfesHydrographs() {
    List<Map<String, String>> cases = Reference.rows("hydrographs/uk/expected-refh.csv");
    assertThat(cases).hasSize(30).allSatisfy(RefhTest::check);
  }

  private static void check(Map<String, String> row) {
    String years = row.get("return_period");
    Map<String, String> names =
        Map.of(
            "AREA",
            "area_km2",
            "BFIHOST",
            "bfihost",
            "PROPWET",
            "propwet",
            "DPLBAR",
            "dplbar_km",
            "DPSBAR",
            "dpsbar_m_per_km",
            "SAAR",
            "saar_mm",
            "URBEXT1990",
            "urbext1990",
            "p" + years + "_mm",
            "point_depth_mm");
    String values =
        names.entrySet().stream()
            .map(each -> each.getKey() + "=" + row.get(each.getValue()))
            .collect(Collectors.joining(","));
    Call call =
        Call.of("Refh")
            .with("values", values)
            .with("season", row.get("season"))
            .with("periods", years);
    SimpleFeature result = call.answer();
    for (String name :
        List.of("tp_h", "cmax_mm", "bl_h", "br", "cini_mm", "bf0_m3s", "step_h", "arf")) {
      assertRelative(name, result.getAttribute(name), Reference.number(row, name), 1e-8);
    }
    assertRelative(
        "duration",
        result.getAttribute("D" + years + "_h"),
        Reference.number(row, "duration_h"),
        1e-8);
    assertRelative("scf", result.getAttribute("scf"), Reference.number(row, "scf"), 1e-4);
    assertRelative(
        "peak", result.getAttribute("Q" + years), Reference.number(row, "peak_m3s"), 0.004);
    Ordinates ordinates = Ordinates.of(call);
    assertRelative(
        "rain",
        StatUtils.sum(ordinates.column("rain_mm")),
        Reference.number(row, "depth_mm"),
        1e-4);
    assertRelative(
        "net",
        StatUtils.sum(ordinates.column("net_mm")),
        Reference.number(row, "net_rain_mm"),
        1e-4);
    ordinates.assertColumn("q_m3s", Ordinates.parse(row.get("flow_m3s")), 0.007);
    double stepH = Reference.number(row, "step_h");
    double peakH = new Hydrograph(stepH, ordinates.column("q_m3s")).peakIndex() * stepH;
    assertAbsolute("time", peakH, Reference.number(row, "peak_time_h"), stepH * 1.001);
  }

  @Test
  void givesFeh99DepthsFromTheCatchmentsParametersInItsFile() {
    for (Map<String, String> row : Reference.rows("hydrographs/uk/expected-ddf99.csv")) {
      SimpleFeature file =
          DataUtilities.first(
              FeatureReader.read(
                  Reference.text("uk/files/" + row.get("file")), "", ReadLimits.NONE));
      double[] ddf =
          Feh99Rainfall.NAMES.stream()
              .mapToDouble(name -> (Double) file.getAttribute(name))
              .toArray();
      double depthMm =
          new Feh99Rainfall(ddf[0], ddf[1], ddf[2], ddf[3], ddf[4], ddf[5])
              .depthMm(Reference.number(row, "duration_h"), Reference.number(row, "return_period"));
      assertRelative(row.toString(), depthMm, Reference.number(row, "depth_mm"), 1e-8);
    }
  }

  /** Kjeldsen (2007), example 4.6. */
  @Test
  void givesTheReportsExample() {
    List<Map<String, String>> rows = Reference.rows("hydrographs/uk/report-example.csv");
    double[] rainMm =
        rows.stream()
            .map(row -> row.get("rain_in_next_step_mm"))
            .filter(text -> !text.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    double[] expected =
        rows.stream().mapToDouble(row -> Reference.number(row, "flow_m3s")).toArray();
    Hydrograph flow =
        new RefhModel(65.38, 2.26, 293.4, 43, 0.9, 9.2)
            .run(rainMm, 0.5, 170 * Season.WINTER.alpha(50))
            .flow();
    assertRelative("peak", flow.peakM3s(), 185.6, 0.02);
    assertThat(Arrays.copyOf(flow.flowsM3s(), expected.length))
        .containsExactly(expected, within(0.03 * 185.6));
  }

  @Test
  void withoutBaseflowTheHydrographHoldsTheNetRain() {
    Random random = new Random(5);
    for (int i = 0; i < 100; i++) {
      Call call =
          site(",br=0,bf0_m3s=0,tp_h=%s,p100_mm=%s"
                  .formatted(0.3 + 20 * random.nextDouble(), 20 + 200 * random.nextDouble()))
              .with("season", i % 2 == 0 ? "summer" : "winter");
      SimpleFeature result = call.answer();
      Ordinates ordinates = Ordinates.of(call);
      double netM3 = StatUtils.sum(ordinates.column("net_mm")) * 20 * 1000;
      assertRelative(
          "runoff",
          StatUtils.sum(ordinates.column("q_m3s")) * 3600 * (Double) result.getAttribute("step_h"),
          netM3,
          0.001);
      assertRelative("V100_m3", result.getAttribute("V100_m3"), netM3, 1e-9);
    }
  }

  @Test
  void anAllowanceRaisesTheRainAndIsStated() {
    SimpleFeature warmer = site(",p100_mm=80").with("allowance", "25").answer();
    assertRelative(
        "Q100",
        warmer.getAttribute("Q100"),
        (Double) site(",p100_mm=100").answer().getAttribute("Q100"),
        1e-12);
    assertThat(warmer.getAttribute("allowance")).isEqualTo(25.0);
    assertThat(text(warmer, "sources")).contains("allowance of 25%", "not ReFH2");
    assertThat(site(",p100_mm=80").with("allowance", "1.25").refusal())
        .startsWith("Input 'allowance'");
  }

  @Test
  void withNoRainfallTheErrorGivesTheDurationToLookUp() {
    double durationH = (Double) site(",p100_mm=80").answer().getAttribute("D100_h");
    assertThat(site("").error())
        .startsWith("missing_descriptor")
        .contains(Numbers.show(durationH) + " h as p100_mm");
  }

  @Test
  void estimateRunsItOnlyWhereItHasRainfall() {
    SimpleFeature alone = ofFile("Refh", BROCK).answer();
    assertThat(ofFile("Estimate", BROCK).features())
        .filteredOn(row -> text(row, "method").equals("Refh"))
        .singleElement()
        .satisfies(
            row -> assertThat(row.getAttribute("Q100")).isEqualTo(alone.getAttribute("Q100")));
    assertThat(ofFile("Estimate", "uk/files/10002.CD3").features())
        .isNotEmpty()
        .noneMatch(row -> (text(row, "method") + text(row, "skipped")).contains("Refh"));
  }
}
