package org.spate.process.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.names;
import static org.spate.process.Call.text;
import static org.spate.process.Layers.SQUARE;

import java.time.Month;
import java.util.List;
import java.util.OptionalInt;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.process.Call;
import org.spate.process.Features;

/** What FrequencyAnalysis does with untidy records, with gauges, and in a chain. */
class FrequencyRulesTest {
  private static final String HEADER = "id,year,peak_m3s,valid_days\n";

  /** The logarithms are 0 to 4, so the median of any symmetric fit to them is 100. */
  private static String rows(String id) {
    return "#,1950,1,365\n#,1951,10,292\n#,1952,100,\n#,1955,1000,365\n#,1957,10000,365\n"
        .replace("#", id);
  }

  private static SimpleFeatureCollection table(String text) {
    return FeatureReader.read(text, "The table", ReadLimits.NONE);
  }

  private static Call analyse(String peaks) {
    return Call.of("FrequencyAnalysis").with("peaks", table(peaks)).with("min_years", "5");
  }

  @ParameterizedTest
  @CsvSource({"lp3", "lp3l", "cunnane"})
  void skippedYearsAndLongPeriodsAreNamed(String distribution) {
    SimpleFeature gauge =
        analyse(HEADER + rows("007") + "007,1953,,365\n007,1954,7,291\n")
            .with("distribution", distribution)
            .with("limits", false)
            .answer();
    assertRelative("Q2", gauge.getAttribute("Q2"), 100, 1e-12);
    assertThat(text(gauge, "id")).isEqualTo("007");
    assertThat(text(gauge, "record")).isEqualTo("1950-1952,1955,1957");
    assertThat(text(gauge, "warnings")).contains("skipped: 1953-1954.", "(20, 50, 100, 200 years)");
    assertThat(String.join(" ", names(gauge)))
        .isEqualTo(
            "Q2 Q5 Q10 Q20 Q50 Q100 Q200 n_years l1 l2 t3 t4 log_mean log_sd log_skew dist_loc"
                + " dist_scale dist_shape trend_tau trend_p id record dist sources warnings error trace");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b,1951,3,365|more than one peak in 1951",
        "b,1960,-3,365|-3 in 1960, which is negative",
        "b,1960,9999,365|9999 in 1960, which is negative or a placeholder",
        "b,1960,12 E,365|in 1960, which is not a number",
        "b,1960,0,365|zero in 1960, and lp3 takes logarithms",
        "b,60,4,365|for a year or date",
        "b,03/11/1990,4,365|ambiguous",
        "b,1960,4,most|valid days in 1960"
      })
  void aFaultyGaugeFailsAlone(String row, String message) {
    List<SimpleFeature> gauges = analyse(HEADER + rows("a") + rows("b") + row).features();
    assertThat(text(gauges.get(0), "error")).isEmpty();
    assertThat(text(gauges.get(1), "error")).startsWith("bad_record: Gauge 'b' ").contains(message);
    assertThat(gauges.get(1).getAttribute("Q2")).isNull();
  }

  @Test
  void aShortOrConstantRecordIsRefused() {
    assertThat(analyse(HEADER + rows("a")).with("min_years", "").error())
        .contains("5 usable years (1950-1952,1955,1957), and 10 are needed");
    assertThat(analyse("year,peak\n2001,3\n2002,3\n2003,3\n2004,3\n2005,8\n").error())
        .contains("the same peak");
  }

  /** These peaks have l1 = 2, l2 = 1 and t3 = 0, so the logistic is 2 + ln(T - 1). */
  @Test
  void aZeroPeakHasNoLogMomentsAndANegativeFloodIsNull() {
    SimpleFeature gauge =
        analyse("year,peak\n2001,0\n2002,1\n2003,2\n2004,3\n2005,4\n")
            .with("distribution", "GLO")
            .with("periods", "1.01,10")
            .answer();
    assertRelative("Q10", gauge.getAttribute("Q10"), 2 + Math.log(9), 1e-12);
    assertThat(gauge.getAttribute("Q1_01")).isNull();
    assertThat(gauge.getAttribute("log_mean")).isNull();
    assertThat(text(gauge, "warnings")).contains("period_omitted: Q1_01 is null");
  }

  @ParameterizedTest
  @CsvSource({"'','1989-1990,1992-1993,1995'", "Jan,'1990-1991,1993-1995'"})
  void datesFallInWaterYears(String start, String record) {
    String peaks =
        "Station;Date;Peak (m³/s)\nx;1990-09-30;1,5\nx;13/01/1991;2\nx;1 Feb 1993;4\n"
            + "x;1994-03-01T08:00:00Z;9\nx;01/10/1995;5\n";
    assertThat(text(analyse(peaks).with("year_start", start).answer(), "record")).isEqualTo(record);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1974-10-16                   | 1974
      1974.09.30                   | 1973
      19741001                     | 1974
      16.10.1974                   | 1974
      30. 9. 1974                  | 1973
      10/16/1974 3:30 PM           | 1974
      16-OCT-1974                  | 1974
      16Oct1974                    | 1974
      1st of October 1974          | 1974
      30 Sept 1974                 | 1973
      September 30, 1974           | 1973
      Oct. 2nd, 1974               | 1974
      Wednesday, 16 October 1974   | 1974
      1974-Oct-16                  | 1974
      16-Oct-74                    |
      16/10/74                     |
      03/10/1974                   |
      27318                        |
      31 Sep 1974                  |
      """)
  void aDateIsReadAsPeopleSpellItUnlessItIsAmbiguous(String date, Integer waterYear) {
    assertThat(new WaterYears(List.of(date), Month.OCTOBER).of(date))
        .isEqualTo(waterYear == null ? OptionalInt.empty() : OptionalInt.of(waterYear));
  }

  @Test
  void theRejectedYearsOfAnAmFileAreNamed() {
    String file =
        "[STATION NUMBER]\n054906\n[END]\n[AM Rejected]\n1991,1991\n[END]\n[AM Values]\n"
            + "01 Jan 1990,1,1\n01 Jan 1991,2,1\n01 Jan 1992,99,1\n01 Jan 1993,3,1\n"
            + "01 Jan 1994,4,1\n01 Jan 1995,5,1\n[END]\n";
    SimpleFeature gauge = analyse(file).answer();
    assertRelative("l1", gauge.getAttribute("l1"), 3, 1e-14);
    assertThat(text(gauge, "warnings")).contains("skipped: 1991.");
  }

  @Test
  void gaugesSetTheRowsAndNothingIsDroppedInSilence() {
    List<SimpleFeature> gauges =
        analyse(HEADER + rows("1") + rows("2") + rows("3") + rows("4"))
            .with(
                "gauges",
                table("station,lon,lat\n3,146,-37\n1,147,-37\n1,148,-37\n04,149,-37\n03,150,-37\n"))
            .features();
    assertThat(gauges)
        .extracting(gauge -> text(gauge, "id"))
        .containsExactly("3", "1", "1", "04", "03");
    assertThat(gauges.get(0).getDefaultGeometry()).hasToString("POINT (146 -37)");
    assertThat(text(gauges.get(0), "warnings")).contains("left out: '2'.");
    assertThat(text(gauges.get(2), "error")).contains("'1' is in gauges 2 times");
    assertThat(gauges.get(3).getAttribute("Q2")).as("04 is the only gauge like 4").isNotNull();
    assertThat(text(gauges.get(4), "error")).contains("'03' has no rows in peaks. There is '3'");
  }

  @Test
  void floodsSurviveDescriptorsAndAreReplacedByAnotherAnalysis() {
    Features own = Features.of(SQUARE, "id", "a", "Q100", 412.0, "record", "good");
    SimpleFeatureCollection first =
        analyse(HEADER + rows("a")).with("gauges", own.build()).result();
    SimpleFeatureCollection described = Call.of("Descriptors").on(first).result();
    assertRelative("Q2", DataUtilities.first(described).getAttribute("Q2"), 100, 1e-12);
    assertThat(text(DataUtilities.first(described), "sources"))
        .contains("log-Pearson III", "short_record: ");
    for (SimpleFeatureCollection earlier : List.of(first, described)) {
      SimpleFeature again =
          analyse(HEADER + rows("a"))
              .with("gauges", earlier)
              .with("distribution", "gev")
              .with("periods", "10")
              .answer();
      assertThat(names(again))
          .filteredOn(name -> name.startsWith("Q") || name.startsWith("in_"))
          .containsExactly("in_Q100", "in_record", "Q10", "Q10_lo", "Q10_hi", "Q10_var");
      assertThat(again.getAttribute("in_Q100")).isEqualTo(412.0);
      assertThat(text(again, "sources") + text(again, "warnings"))
          .doesNotContain("Pearson", "short_record");
    }
  }

  @Test
  void aGaugeWhoseRecordFailedIsTriedAgain() {
    SimpleFeatureCollection failed = analyse(HEADER + rows("a")).with("min_years", "6").result();
    assertThat(names(analyse(HEADER + rows("a")).with("gauges", failed).answer()))
        .noneMatch(name -> name.startsWith("in_"));
  }

  @ParameterizedTest
  @CsvSource({"distribution,gumbel", "periods,1", "min_years,3", "year_start,13"})
  void aBadInputIsRefusedByName(String input, String value) {
    assertThat(analyse(HEADER + rows("a")).with(input, value).refusal())
        .startsWith("Input '" + input + "': '" + value + "'");
  }

  @Test
  void aTableWithNoPeaksIsToldToStateTheirUnit() {
    assertThat(analyse("id,year,value\n1,1950,3\n").refusal())
        .contains("Input 'peaks'", "'value'", "with its unit");
  }
}
