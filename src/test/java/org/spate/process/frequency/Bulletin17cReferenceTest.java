package org.spate.process.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.text;
import static org.spate.process.frequency.Peaks.b17c;
import static org.spate.process.frequency.Peaks.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.Reference;
import org.spate.process.Call;

/** Against PeakFQ 7.4 and the Bulletin's examples, at the tolerances stated with the method. */
class Bulletin17cReferenceTest {
  /** Half of the 0.1 cfs to which PeakFQ prints. */
  private static final double PRINTED_M3S = 0.0015;

  private static final Map<String, String> MOMENTS =
      Map.of(
          "mean_log",
          "log_mean",
          "sd_log",
          "log_sd",
          "skew",
          "log_skew",
          "station_skew",
          "stn_skew",
          "station_skew_mse",
          "stn_mse");

  private static Call analyse(String gauges) {
    return b17c(Reference.text("frequency/peaks.csv"))
        .with("gauges", table("id,skew,skew_mse,low_m3s\n" + gauges))
        .with("periods", "2,10,50,100,500");
  }

  @Test
  void everyGaugeMatches() {
    List<Map<String, String>> expected = Reference.rows("frequency/expected.csv");
    String gauges =
        expected.stream()
            .map(
                row ->
                    String.join(
                        ",",
                        row.get("id"),
                        row.get("regional_skew"),
                        row.get("regional_skew_mse"),
                        row.get("given_low_threshold_m3s")))
            .distinct()
            .collect(Collectors.joining("\n"));
    Map<String, SimpleFeature> byId =
        analyse(gauges).features().stream()
            .collect(Collectors.toMap(gauge -> text(gauge, "id"), gauge -> gauge));
    assertThat(byId).hasSize(18);
    for (Map<String, String> row : expected) {
      SimpleFeature gauge = byId.get(row.get("id"));
      assertThat(text(gauge, "error")).isEmpty();
      checkFit(row, gauge);
      if (!row.get("aep").isEmpty()) {
        checkFlood(row, gauge);
      }
    }
    assertThat(byId.values())
        .filteredOn(gauge -> text(gauge, "warnings").contains("doubtful_limits"))
        .containsExactly(byId.get("06328900"));
  }

  private static void checkFit(Map<String, String> row, SimpleFeature gauge) {
    String id = row.get("id");
    MOMENTS.forEach(
        (column, attribute) -> {
          double usual = id.startsWith("b17c") ? 1e-6 : 0.001;
          double tolerance = id.equals("06329350") && column.endsWith("skew") ? 0.004 : usual;
          check(row, column, gauge.getAttribute(attribute), 0, tolerance);
        });
    check(row, "low_outliers", gauge.getAttribute("n_low"), 0, 0);
    check(row, "low_threshold_m3s", gauge.getAttribute("low_m3s"), 1e-9, 0);
  }

  private static void checkFlood(Map<String, String> row, SimpleFeature gauge) {
    String flood = "Q" + Math.round(1 / Reference.number(row, "aep"));
    double ofLimits = row.get("id").equals("06328900") ? 0.04 : 0.006;
    check(row, "q_m3s", gauge.getAttribute(flood), 0.002, PRINTED_M3S);
    check(row, "variance", gauge.getAttribute(flood + "_var"), 0.002, 0.00005);
    check(row, "lower90_m3s", gauge.getAttribute(flood + "_lo"), ofLimits, PRINTED_M3S);
    check(row, "upper90_m3s", gauge.getAttribute(flood + "_hi"), ofLimits, PRINTED_M3S);
  }

  private static void check(
      Map<String, String> row, String column, Object actual, double share, double margin) {
    if (!row.get(column).isEmpty()) {
      double expected = Reference.number(row, column);
      String what = row.get("id") + " " + column + " " + row.get("aep");
      assertAbsolute(what, actual, expected, share * Math.abs(expected) + margin);
    }
  }

  @Test
  void theFirstExampleHasThePublishedWeightedSkew() {
    assertAbsolute(
        "skew", analyse("b17c-1,0.44,0.078,").answer().getAttribute("log_skew"), 0.421, 0.0005);
  }

  /** PeakFQ was told of these periods in two lines, and so is Spate. */
  @Test
  void aHistoricalPeriodNeedsNoRows() {
    String peaks =
        Reference.rows("frequency/peaks.csv").stream()
            .filter(row -> row.get("id").equals("06324500") && !row.get("peak_m3s").isEmpty())
            .map(row -> row.get("year") + "," + row.get("peak_m3s"))
            .collect(Collectors.joining("\n", "year,peak_m3s\n", ""));
    SimpleFeature gauge =
        b17c(peaks)
            .with("history", "1878-1928:100000cfs, 1973-1974:33000 cfs")
            .with("skew", "-0.0053")
            .with("skew_mse", "0.4096")
            .with("periods", "2,10,50,100,500")
            .answer();
    assertThat(gauge.getAttribute("n_years")).isEqualTo(145);
    assertThat(gauge.getAttribute("n_gauged")).isEqualTo(92);
    assertThat(Reference.rows("frequency/expected.csv"))
        .filteredOn(row -> row.get("id").equals("06324500"))
        .hasSize(5)
        .allSatisfy(row -> checkFlood(row, gauge));
  }

  @ParameterizedTest
  @CsvSource({"gev,272.59076,603.48158,0.011185855", "glo,275.78679,645.33925,0.013142304"})
  void theBootstrapGivesTheWorkedLimits(
      String distribution, double lower, double upper, double variance) {
    SimpleFeature gauge =
        Call.of("FrequencyAnalysis")
            .with("peaks", table(Reference.text("calibration/australia/annual-maxima.csv")))
            .with("gauges", table("id\n405214\n"))
            .with("distribution", distribution)
            .answer();
    assertRelative("lower", gauge.getAttribute("Q100_lo"), lower, 1e-6);
    assertRelative("upper", gauge.getAttribute("Q100_hi"), upper, 1e-6);
    assertRelative("variance", gauge.getAttribute("Q100_var"), variance, 1e-6);
    assertThat(text(gauge, "sources")).contains("too narrow");
  }
}
