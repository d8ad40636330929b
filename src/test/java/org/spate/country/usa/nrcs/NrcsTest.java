package org.spate.country.usa.nrcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;
import static org.spate.process.Call.text;
import static org.spate.table.SampleRainfall.ATLAS_14;
import static org.spate.table.SampleRainfall.BASIN;
import static org.spate.table.SampleRainfall.PLAIN;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.Reference;
import org.spate.process.Call;
import org.spate.process.Features;
import org.spate.table.SampleRainfall;

/** The NRCS's published examples, and generated storms. */
class NrcsTest {
  private static final double MM_IN_INCH = 25.4;
  private static final double M3_IN_FT3 = 0.028316846592;
  private static final double KM2_IN_MI2 = 2.589988110336;

  /** A slash with a space on each side ends a line of the storm. */
  private static Call site(String storm) {
    return Call.of("Nrcs")
        .with("storm", storm.replace(" / ", "\n"))
        .with("values", "area_km2=2,cn=80,tc_h=1");
  }

  private static double[] column(Call call, String name) {
    return DataUtilities.list((SimpleFeatureCollection) call.outputs().get("hydrographs")).stream()
        .mapToDouble(row -> (Double) row.getAttribute(name))
        .toArray();
  }

  @Test
  void runoffIsThatOfTr55() {
    List<Map<String, String>> rows = Reference.rows("hydrographs/nrcs/expected-runoff.csv");
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      SimpleFeature result =
          Call.of("Nrcs")
              .with("storm", "II")
              .with("values", "area_km2=1,tc_h=1,cn=" + row.get("curve_number"))
              .on(Features.of(null, "day10_in", number(row, "rain_in")))
              .answer();
      double runoffIn = (Double) result.getAttribute("V10_m3") / 1000 / MM_IN_INCH;
      assertAbsolute(row.toString(), runoffIn, number(row, "runoff_in"), 0.0051);
    }
  }

  @Test
  void peaksAreThoseOfTr55() {
    List<Map<String, String>> rows = Reference.rows("hydrographs/nrcs/expected-tr55-peaks.csv");
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      SimpleFeature result =
          Call.of("Nrcs")
              .with("storm", row.get("storm_type"))
              .with("area_km2", row.get("area_km2"))
              .with("cn", row.get("curve_number"))
              .with("tc_h", row.get("tc_h"))
              .with("day25_mm", row.get("depth_mm"))
              .answer();
      assertRelative(row.toString(), result.getAttribute("Q25"), number(row, "peak_m3s"), 0.09);
    }
  }

  @Test
  void theHydrographIsThatOfTheHandbooksExample() {
    List<Map<String, String>> rows = Reference.rows("hydrographs/nrcs/neh-example-16-1.csv");
    String storm =
        rows.stream()
            .filter(row -> !row.get("cumulative_rain_in").isEmpty())
            .map(row -> row.get("time_h") + "," + row.get("cumulative_rain_in"))
            .collect(Collectors.joining("\n", "time_h,cumulative_rain_in\n", ""));
    Call call =
        Call.of("Nrcs")
            .with("storm", storm)
            .with("step_h", "0.3")
            .with("values", "cn=85,tc_h=2.3,area_km2=" + 4.6 * KM2_IN_MI2);
    double peakCfs = rows.stream().mapToDouble(row -> number(row, "flow_cfs")).max().orElseThrow();
    double[] flowsM3s = column(call, "q_m3s");
    for (int i = 0; i < rows.size(); i++) {
      double expectedCfs = number(rows.get(i), "flow_cfs");
      // The handbook prints whole numbers.
      assertAbsolute(
          "ordinate " + i, flowsM3s[i] / M3_IN_FT3, expectedCfs, 0.005 * expectedCfs + 0.5);
    }
    assertRelative("peak", call.answer().getAttribute("peak_m3s"), peakCfs * M3_IN_FT3, 0.005);
  }

  @Test
  void theLagEquationGivesTheHandbooksTime() {
    SimpleFeature result =
        site("II")
            .with("values", "area_km2=0.44,cn=63,lfp_km=1.178,slope=0.0479,day10_mm=100")
            .answer();
    assertAbsolute("tc_h", result.getAttribute("tc_h"), 1.14, 0.005);
  }

  @Test
  void everyHydrographHoldsItsRunoff() {
    Random random = new Random(1);
    List<String> storms = List.of("I", "IA", "type ii", "III", SampleRainfall.STORM);
    for (int i = 0; i < 40; i++) {
      double areaKm2 = random.nextDouble(0.01, 5);
      double cn = random.nextDouble(45, 100);
      double rainMm = random.nextDouble(90, 300);
      Call call =
          site(storms.get(i % storms.size()))
              .with(
                  "values",
                  "area_km2=%s,cn=%s,day50_mm=%s,tc_h=%s"
                      .formatted(areaKm2, cn, rainMm, random.nextDouble(0.1, 3)));
      if (i % 2 == 0) {
        call.with("storage", BASIN.replace("10,360000,100", "100,3600000,1000"));
      }
      double retentionIn = 1000 / cn - 10;
      double rainIn = rainMm / MM_IN_INCH;
      double runoffIn = Math.pow(rainIn - 0.2 * retentionIn, 2) / (rainIn + 0.8 * retentionIn);
      double volumeM3 = Arrays.stream(column(call, "q_m3s")).sum() * column(call, "t_h")[1] * 3600;
      assertRelative("volume " + i, volumeM3, runoffIn * MM_IN_INCH * areaKm2 * 1000, 1e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_h,cumulative (%) / 0,0 / 6,10 / 12,60 / 18,90 / 24,100",
        "Time (min);Share / 360;0,1 / 720;0,6 / 1080;0,9 / 1440;1",
        "time_h,percent / 6,10 / 12,50 / 18,30 / 24,10",
        "t_h,Incremental (in) / 0,0.2 / 6,1 / 12,0.6 / 18,0.2",
        "increment_mm,Time (hours) / 0,0 / 1,6 / 5,12 / 3,18 / 1,24",
        "time_h,Accumulated rain (mm) / 0,0 / 6,7 / 9,24.5 / 12,42 / 18,63 / 24,70"
      })
  void eachFormOfAPatternGivesTheSameRain(String storm) {
    double[] rainMm = column(site(storm).with("day10_mm", "120"), "rain_mm");
    double[] expectedMm = {0.2, 1, 0.6, 0.2};
    for (int step = 0; step < 240; step++) {
      assertRelative("step " + step, rainMm[step], expectedMm[step / 60], 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IV | 'IV'",
        "time_h,rain_mm / 12,10 / 24,30 | 'rain_mm'",
        "time,cumulative (%) / 12,10 / 24,100 | unit",
        "time_h,cumulative / 12,10 / 24,70 | 70",
        "time_h,cumulative (%) / 12,0.5 / 24,1 | 1",
        "time_h,cumulative (%) / 8,60 / 16,50 / 24,100 | line 3",
        "time_h,cumulative (%) / 10,0 / 11,50 / 12,100 | line 2",
        "time_h,incremental (mm) / 6,10 / 12,50 / 24,40 | steps",
        "time_h,incremental (mm/h) / 12,10 / 24,5 | 'incremental (mm/h)'",
        "time_h,incremental (mm) / 12,-1 / 24,5 | '-1'",
        "time_h,a,b / 12,0.5,0.4 / 24,1,1 | 'b'"
      })
  void anUnclearPatternIsRefused(String storm, String named) {
    assertThat(site(storm).with("day10_mm", "120").refusal()).contains("'storm'", named);
  }

  @Test
  void aShorterPatternTakesTheDepthOfItsOwnDuration() {
    String storm = "time_h,cumulative (%) / 0,0 / 3,70 / 6,100";
    assertThat(site(storm).with("day10_mm", "120").error()).contains("6 hours", "ifd");
    Call call = site(storm).with("ifd", PLAIN).with("periods", "10");
    assertRelative("rain", Arrays.stream(column(call, "rain_mm")).sum(), 5 * Math.sqrt(360), 1e-9);
  }

  @Test
  void aTableAndAnAllowanceGiveTheFloodOfTheirDepth() {
    SimpleFeature tabled = site("III").with("ifd", ATLAS_14).with("allowance", "20").answer();
    SimpleFeature given = site("III").with("day100_mm", "152.4").answer();
    assertRelative("day100_mm", tabled.getAttribute("day100_mm"), 127, 1e-9);
    assertRelative("Q100", tabled.getAttribute("Q100"), (Double) given.getAttribute("Q100"), 1e-9);
  }

  @Test
  void anyPeriodIsFoundInAnyUnit() {
    SimpleFeature result =
        site("II").with("periods", "75").on(Features.of(null, "Day75 (inches)", 5.0)).answer();
    assertRelative("day75_mm", result.getAttribute("day75_mm"), 127, 1e-9);
    assertThat(result.getAttribute("Q75")).isNotNull();
  }

  @Test
  void aChainKeepsTheRainButNotTheAllowance() {
    Call first = site("II").with("day10_mm", "120").with("allowance", "25");
    SimpleFeature again = site("II").on(first.result()).answer();
    SimpleFeature plain = site("II").with("day10_mm", "120").answer();
    assertThat(again.getAttribute("Q10")).isEqualTo(plain.getAttribute("Q10"));
    assertThat(Call.names(again)).containsExactlyInAnyOrderElementsOf(Call.names(plain));
  }

  @Test
  void slipsAndLimitsAreNamed() {
    assertThat(text(site("II").with("day10_mm", "6.5").answer(), "warnings"))
        .containsPattern("unlikely_value: [^|]*day10_mm")
        .containsPattern("out_of_range: [^|]*day10_mm");
    Call call = site("II").with("day10_mm", "120");
    assertThat(call.with("values", "area_km2=2,cn=0.8,tc_h=1").error())
        .contains("bad_descriptor: ", "(cn)", "0.8");
    String place = "area_km2=2,cn=80,tc_h=1,cent_lat=45,cent_lon=";
    assertThat(text(call.with("values", place + -100).answer(), "warnings")).isEmpty();
    assertThat(text(call.with("values", place + 10).answer(), "warnings"))
        .contains("out_of_range", "II");
    assertThat(call.with("step_h", "2").error()).contains("bad_input: ", "step_h", " 2 ");
    assertThat(Call.of("Nrcs").with("cn", "80").refusal()).contains("'storm'");
  }
}
