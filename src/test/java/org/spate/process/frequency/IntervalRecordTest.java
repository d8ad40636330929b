package org.spate.process.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.text;
import static org.spate.process.frequency.Peaks.CFS;
import static org.spate.process.frequency.Peaks.b17c;
import static org.spate.process.frequency.Peaks.lines;
import static org.spate.process.frequency.Peaks.number;
import static org.spate.process.frequency.Peaks.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.process.Call;

/** How a record is read for Bulletin 17C. The reference test vouches for fits to explicit rows. */
class IntervalRecordTest {
  private static final String HEADER =
      "id,year,peak_m3s,peak_lo,peak_hi,threshold_lo,threshold_hi\n";
  private static final String GAUGED = HEADER + lines("a,%d,%d,,,0,");
  private static final String USGS =
      "site_no\tpeak_dt\tpeak_va\tpeak_cd\n15s\t10d\t8s\t33s\n" + lines("a\t%d-03-01\t%d\t");

  private static String usgs(int year, int cfs, String code) {
    return "a\t%d-03-01\t%d\t%s\n".formatted(year, cfs, code);
  }

  /** The gauged years and some rows, all in cfs. */
  private static SimpleFeature explicit(String rows) {
    return b17c(GAUGED.replace("peak_m3s", "peak_cfs") + rows).answer();
  }

  private static void assertSameFit(SimpleFeature actual, SimpleFeature expected) {
    for (String name : List.of("n_years", "Q100", "Q100_lo", "Q100_hi")) {
      assertRelative(name, actual.getAttribute(name), number(expected, name), 1e-7);
    }
  }

  @Test
  void aPlainRecordIsLogPearsonByMoments() {
    SimpleFeature byMoments = b17c(GAUGED).with("distribution", "lp3").answer();
    assertRelative(
        "Q100", b17c(GAUGED).answer().getAttribute("Q100"), number(byMoments, "Q100"), 1e-10);
  }

  @Test
  void codes4And8AreIntervalsWithThresholds() {
    SimpleFeature coded = b17c(USGS + usgs(2011, 150, "4") + usgs(2012, 700, "8")).answer();
    assertSameFit(coded, explicit("a,2011,,0,150,150,\na,2012,,700,,0,700\n"));
    assertThat(text(coded, "sources"))
        .contains("2011 are marked as less than the value given (USGS code 4)", "(USGS code 8)");
    assertThat(text(coded, "warnings")).doesNotContain("doubtful_peaks");
  }

  @Test
  void damFailuresAndRegulatedPeaksAreLeftOut() {
    String peaks = USGS + usgs(2011, 9000, "3") + usgs(2012, 300, "6") + usgs(2013, 400, "C");
    SimpleFeature natural = b17c(peaks).answer();
    assertSameFit(natural, explicit(""));
    assertThat(text(natural, "warnings")).contains("2012-2013. To fit them, give regulated=true");
    assertSameFit(
        b17c(peaks).with("regulated", true).answer(), explicit("a,2012,300,,,,\na,2013,400,,,,\n"));
  }

  @Test
  void historicPeaksImplyAPeriodUnlessOneIsStated() {
    String peaks = USGS + usgs(1987, 2000, "7") + usgs(1989, 1500, "7");
    SimpleFeature implied = b17c(peaks).answer();
    assertSameFit(
        implied,
        explicit(
            "a,1987,2000,,,1500,\na,1988,,,,1500,\na,1989,1500,,,1500,\na,1990,,0,1500,1500,inf\n"));
    assertThat(text(implied, "warnings")).contains("threshold_assumed: As in PeakFQ, 1987-1990");

    SimpleFeature stated = b17c(peaks).with("history", "1900-1990:1200cfs").answer();
    assertThat(stated.getAttribute("n_years")).isEqualTo(111);
    assertThat(text(stated, "warnings")).doesNotContain("threshold_assumed");
    assertThat(b17c(peaks).with("history", "1900-1990:1200").error())
        .contains("Write 1200cfs or 1200m3/s");
  }

  @Test
  void aBoundMayHaveAUnitOfItsOwn() {
    String peaks = "year,peak_m3s,Threshold (cfs)\n" + lines("%d,%d,") + "1990,,50000\n";
    assertSameFit(b17c(peaks).answer(), b17c(GAUGED + "a,1990,,,," + 50000 * CFS + ",\n").answer());
  }

  @Test
  void aDryYearIsALowOutlierAndHardlyMovesTheRareFloods() {
    SimpleFeature dry = b17c(GAUGED + "a,2011,0,,,,\n").with("periods", "1.01,100").answer();
    assertThat(dry.getAttribute("n_low")).isEqualTo(1);
    assertThat(dry.getAttribute("low_m3s")).isEqualTo(95.0);
    assertRelative("Q100", dry.getAttribute("Q100"), number(b17c(GAUGED).answer(), "Q100"), 0.1);
    assertThat(text(dry, "warnings")).contains("below_threshold", "Q1_01");
  }

  @Test
  void theOtherFitsSayWhatTheyIgnoreAndNameTheRemedy() {
    SimpleFeature gauge =
        b17c(GAUGED + "a,2011,0.5,,,,\na,1950,,0,2000,2000,\n")
            .with("distribution", "lp3")
            .with("skew", "0")
            .answer();
    assertThat(text(gauge, "warnings"))
        .contains(
            "thresholds of 1950 were ignored",
            "distribution=b17c, which censors",
            "b17c uses skew");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b,1950,,900,800,0,|bounds of its peak reversed in 1950",
        "b,1950,900,,,800,700|perception thresholds reversed in 1950",
        "b,1950,900,,,1000,|900 m³/s in 1950, outside that year's perception thresholds",
        "b,1950,900,,,0,800|outside that year's perception thresholds",
        "b,1950,900,100,200,,|outside its own interval",
        "b,1950,,0,high,,|peak_hi 'high' in 1950, which is not a number",
        "b,1991,,0,50,,|more than one peak in 1991"
      })
  void aFaultyGaugeFailsAlone(String row, String message) {
    List<SimpleFeature> gauges = b17c(GAUGED + lines("b,%d,%d,,,,") + row).features();
    assertThat(text(gauges.get(0), "error")).isEmpty();
    assertThat(text(gauges.get(1), "error")).startsWith("bad_record: Gauge 'b' ").contains(message);
  }

  @Test
  void historyIsNoSubstituteForGaugedYears() {
    String nine = GAUGED.lines().limit(10).collect(Collectors.joining("\n"));
    assertThat(b17c(nine).with("history", "1800-1990:2000").error()).contains("9 usable years");
    assertThat(
            b17c(GAUGED + lines("a,%d,0,,,,").replace("a,19", "a,18").replace("a,20", "a,19"))
                .error())
        .contains("no flow in 20 of its 40 gauged years", "low_m3s");
  }

  @Test
  void aFitThatDoesNotConvergeIsRefused() {
    // Most years lie far outside the gauged peaks, on either side, so nothing bounds the spread.
    String outside =
        IntStream.range(1000, 1990)
            .mapToObj(year -> "a," + year + (year % 2 == 0 ? ",,100000,,,\n" : ",,0,1,,\n"))
            .collect(Collectors.joining());
    assertThat(b17c(GAUGED + outside).error())
        .startsWith("bad_record: Gauge 'a' has a fit that does not converge");
  }

  @ParameterizedTest
  @CsvSource({
    "history,1990-1900:5",
    "history,1900-1990",
    "history,1900-1950:5;1950-1960:6",
    "skew,high",
    "skew_mse,0",
    "low_m3s,-1"
  })
  void aFaultyRequestIsRefusedWhole(String input, String value) {
    assertThat(b17c(GAUGED).with(input, value).refusal()).startsWith("Input '" + input + "'");
  }

  @Test
  void settingsComeFromTheRequestTheGaugeOrThePeaks() {
    SimpleFeature requested = b17c(GAUGED).with("skew", "-0.5").with("skew_mse", "0.1").answer();
    assertThat(number(requested, "log_skew"))
        .isStrictlyBetween(-0.5, number(requested, "stn_skew"));
    assertSameFit(
        b17c(GAUGED).with("gauges", table("id,Skew,skew_mse\na,-0.5,0.1")).answer(), requested);
    assertSameFit(b17c("year,peak,skew,skew_mse\n" + lines("%d,%d,-0.5,0.1")).answer(), requested);
    assertThat(b17c(GAUGED).with("skew", "-0.5").error()).contains("has skew but no skew_mse");
  }

  @Test
  void anEarlierThresholdIsNotTakenForTheUsers() {
    SimpleFeatureCollection earlier = b17c(GAUGED).with("low_m3s", "200").result();
    SimpleFeature again = b17c(GAUGED).with("gauges", earlier).answer();
    assertThat(Call.names(again)).isEqualTo(Call.names(b17c(GAUGED).answer()));
    assertThat(again.getAttribute("low_m3s")).isEqualTo(0.0);
  }
}
