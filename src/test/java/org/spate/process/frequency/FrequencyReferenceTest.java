package org.spate.process.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.Reference.number;
import static org.spate.process.Call.text;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Reference;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.hydrology.frequency.PearsonIII;
import org.spate.process.Call;

/** At-site floods against R's lmom, FLIKE and published tables. */
class FrequencyReferenceTest {
  private static final String AUSTRALIAN_PEAKS = "calibration/australia/annual-maxima.csv";

  /** ARR's worked example for FLIKE, ranked, as printed in github.com/jlerat/floodstan. */
  private static final double[] ARR_EXAMPLE_M3S = {
    49.03, 76.26, 76.51, 124.12, 164.36, 171.87, 180.52, 202.62, 218.21, 229.54, 276.30, 280.18,
    447.75, 478.92, 668.79, 895.50, 912.50, 926.67, 966.35, 1099.54, 1232.73, 1374.42, 1374.42,
    1391.43, 2125.40, 2323.77, 2536.31, 2751.68, 3315.62, 4052.42, 12525.66
  };

  private static SimpleFeatureCollection read(String file) {
    return FeatureReader.read(Reference.text(file), file, ReadLimits.NONE);
  }

  private static Map<String, SimpleFeature> analyse(
      SimpleFeatureCollection peaks, String distribution) {
    Call call = Call.of("FrequencyAnalysis").with("peaks", peaks);
    return call.with("distribution", distribution).features().stream()
        .collect(Collectors.toMap(gauge -> text(gauge, "id"), gauge -> gauge));
  }

  /** Of these gauges alone, as the limits of all 900 take long. */
  private static SimpleFeatureCollection australianPeaksOf(List<Map<String, String>> gauges) {
    Set<String> ids = gauges.stream().map(row -> row.get("id")).collect(Collectors.toSet());
    String peaks =
        Reference.text(AUSTRALIAN_PEAKS)
            .lines()
            .filter(line -> line.startsWith("id,") || ids.contains(line.split(",")[0]))
            .collect(Collectors.joining("\n"));
    return FeatureReader.read(peaks, AUSTRALIAN_PEAKS, ReadLimits.NONE);
  }

  @Test
  void everyAustralianGaugeIsAnalysedUnderItsOwnId() {
    assertThat(analyse(read(AUSTRALIAN_PEAKS), "cunnane")).hasSize(900).containsKey("002101");
  }

  @ParameterizedTest
  @CsvSource({"lp3,1e-9", "lp3l,1e-4", "gev,1e-6", "glo,1e-9", "cunnane,1e-9"})
  void victorianGaugesMatchLmom(String distribution, double tolerance) {
    var rows = Reference.rows("calibration/australia/expected-at-site-vic.csv");
    var gauges = analyse(australianPeaksOf(rows), distribution);
    assertThat(rows).hasSize(148).hasSameSizeAs(gauges.keySet());
    for (Map<String, String> row : rows) {
      SimpleFeature gauge = gauges.get(row.get("id"));
      assertThat(gauge.getAttribute("n_years")).isEqualTo((int) number(row, "n"));
      for (String name : List.of("l1", "l2", "t3", "t4", "log_mean", "log_sd", "log_skew")) {
        assertRelative(gauge.getID() + name, gauge.getAttribute(name), number(row, name), 1e-9);
      }
      for (String name : List.of("Q2", "Q5", "Q10", "Q20", "Q50", "Q100")) {
        String column = distribution + "_" + name;
        if (row.get(column).isEmpty()) {
          assertThat(gauge.getAttribute(name)).isNull();
          assertThat(text(gauge, "warnings")).contains("period_omitted: " + name + " is null");
        } else {
          assertRelative(
              gauge.getID() + column, gauge.getAttribute(name), number(row, column), tolerance);
        }
      }
      if (distribution.equals("glo")) {
        assertRelative("xi", gauge.getAttribute("dist_loc"), number(row, "glo_xi"), 1e-9);
        assertRelative("alpha", gauge.getAttribute("dist_scale"), number(row, "glo_alpha"), 1e-9);
        assertRelative("k", gauge.getAttribute("dist_shape"), number(row, "glo_k"), 1e-9);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"gev,689.1,2937.4,11593.0", "lp3l,626.8,3526.8,13862.5"})
  void theArrExampleMatchesFlike(String distribution, double q2, double q10, double q100) {
    StringBuilder peaks = new StringBuilder("year,peak\n");
    int year = 1900;
    for (double peak : ARR_EXAMPLE_M3S) {
      peaks.append(year++).append(',').append(peak).append('\n');
    }
    SimpleFeature gauge =
        Call.of("FrequencyAnalysis")
            .with("peaks", FeatureReader.read(peaks.toString(), "The peaks", ReadLimits.NONE))
            .with("distribution", distribution)
            .answer();
    Map.of("l1", 1401.594, "l2", 896.338, "Q2", q2, "Q10", q10, "Q100", q100)
        .forEach((name, value) -> assertRelative(name, gauge.getAttribute(name), value, 0.002));
  }

  @Test
  void southAfricanGaugesMatchTheGeneralisedPareto() {
    var gauges = analyse(read("za/annual_maxima.csv"), "gpa");
    var rows = Reference.rows("za/expected_at_site_gpa.csv");
    assertThat(rows).hasSize(38).hasSameSizeAs(gauges.keySet());
    for (Map<String, String> row : rows) {
      SimpleFeature gauge = gauges.get(row.get("gauge"));
      assertThat(gauge.getAttribute("n_years")).isEqualTo((int) number(row, "years"));
      for (String name :
          List.of("l1", "l2", "t3", "q2", "q5", "q10", "q20", "q50", "q100", "q200")) {
        Object actual = gauge.getAttribute(name.replace('q', 'Q'));
        assertRelative(gauge.getID() + name, actual, number(row, name), 1e-5);
      }
    }
  }

  @Test
  void anAmFileIsReadAsPeaks() {
    SimpleFeature gauge =
        Call.of("FrequencyAnalysis").with("peaks", read("uk/files/10002.AM")).answer();
    assertThat(text(gauge, "id")).isEqualTo("10002");
    assertThat((Double) gauge.getAttribute("Q2")).isPositive();
  }

  /** At a skew of 2 the distribution is exponential, and at 0 normal. */
  @ParameterizedTest
  @CsvSource({"2,100,3.605170185988", "-2,100,0.989949664146", "0,100,2.326347874041"})
  void theFrequencyFactorMatchesClosedForms(double skew, double years, double expected) {
    assertAbsolute("K", PearsonIII.frequencyFactor(skew, years), expected, 1e-11);
  }

  @ParameterizedTest
  @CsvSource({"0.005,2", "0.005,10000", "-0.005,100"})
  void theFrequencyFactorHasNoStepWhereItsSeriesTakesOver(double skew, double years) {
    double bySeries = PearsonIII.frequencyFactor(skew * (1 - 1e-12), years);
    assertAbsolute("K", PearsonIII.frequencyFactor(skew, years), bySeries, 1e-6);
  }
}
