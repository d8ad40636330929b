package org.spate.process.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spate.Close.assertRelative;
import static org.spate.process.Call.text;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spate.format.Formats;
import org.spate.process.Call;

/** The units and flags of a table of peaks, and the warnings about its curve. */
class PeakUnitsTest {
  private static final double CFS = 0.028316846592;

  /** The logarithms are 0 to 4, so Q2 is 100 in the table's unit. A ~ stands for a line's end. */
  private static String table(String head, String endOfRow) {
    return head.replace('~', '\n')
        + "\n1950,1#\n1951,10#\n1952,100#\n1953,1000#\n1954,10000#\n".replace("#", endOfRow);
  }

  private static Call analyse(String peaks) {
    return Call.of("FrequencyAnalysis").with("peaks", Formats.read(peaks)).with("min_years", "5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Year,Peak (cfs)",
        "year,Flow [ft3/s]",
        "year,peak_cfs",
        "year,QmaxCfs",
        "year,Annual maximum discharge in cusecs",
        "year,Débit de pointe (cfs)",
        "Water Year (Oct-Sep),\"Peak flow, cfs\"",
        "year,Peak..ft3.s.",
        "Peaks of Wombat Creek (cfs)~year,flow",
        "# flows are in cubic feet per second~year,flow",
        "Units:,cfs~year,q",
        "Stage in feet and discharge in cfs~year,discharge",
        "year,flow~,cfs",
        "year,flow~(yr),[ft³/s]",
        ",cfs~year,flow",
        "# year,peak_cfs",
        "Flows in cfs~year,Peak (ft3/s)",
        "Converted from m3/s to cfs~year,flow"
      })
  void aUnitIsConvertedWhereverItStands(String head) {
    SimpleFeature gauge = analyse(table(head, "")).answer();
    assertRelative("Q2", gauge.getAttribute("Q2"), 100 * CFS, 1e-12);
    assertThat(text(gauge, "sources")).contains("= 0.0283168 m³/s");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Prepared by L S Smith~Checked: LS~year,flow",
        "Converted from cfs~year,peak_m3s",
        "Catchment of 120 km2 in Victoria~year,flow",
        "Bankfull flow is 200 m3/s~year,flow",
        "Originally in ML/d~year,flow",
        "year,flow~-,-",
        "Rainfall in mm/day is in another file~year,flow"
      })
  void otherWordsAreNoUnit(String head) {
    assertRelative("Q2", analyse(table(head, "")).answer().getAttribute("Q2"), 100, 1e-12);
  }

  @Test
  void aFootnoteAColumnOrTheRequestMayStateIt() {
    for (Call call :
        new Call[] {
          analyse(table("year,flow", "") + "# All flows in cfs\n"),
          analyse(table("year,flow,Units", ",cfs")),
          analyse(table("year,flow,stage_unit,flow_unit", ",ft,cfs")),
          analyse(table("year,flow", "")).with("units", "cfs"),
          analyse(table("year,Flow (inst)", "")).with("units", "flow=ft3/s"),
          analyse(table("year,peak (cfs)", "")).with("units", "cusecs")
        }) {
      assertRelative("Q2", call.answer().getAttribute("Q2"), 100 * CFS, 1e-12);
    }
  }

  @Test
  void eachRowMayHaveItsOwnUnit() {
    String peaks = table("year,flow,unit", ",m3/s").replace("1,m3/s", "1000,l/s");
    assertRelative("Q2", analyse(peaks).answer().getAttribute("Q2"), 100, 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "year,Peak (mgd)||'mgd'",
        "year,Peak (m)||'m'",
        "year,peak_m3s~,cfs||'cfs'",
        "Peak flow in gallons per minute~year,flow||gallons per minute",
        "Peak flow (l/s/km2)~year,flow||l/s/km2",
        "Peak flow in cfs per square mile~year,flow||cfs per",
        "Annual maximum flow in ML~year,flow||'ML'",
        "Flow in buckets per fortnight~year,flow||buckets",
        "Unit: sverdrup~year,flow||sverdrup",
        "Floods above 500 cfs~year,flow||500 cfs",
        "year,peak_m3s|cfs|Input 'units'",
        "year,flow|furlongs|'furlongs'",
        "year,flow|stage=m|'stage'"
      })
  void anUnknownOrContradictoryUnitIsRefused(String head, String units, String naming) {
    assertThat(analyse(table(head, "")).with("units", units).refusal()).contains(naming);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Flows in ML/d~year,peak_m3s", "# in ML/d~# in cfs~year,flow"})
  void aTitleThatContradictsFailsTheFile(String head) {
    assertThatThrownBy(() -> Formats.read(table(head, ""))).hasMessageContaining("'ML/d'");
  }

  @Test
  void aFaultInAColumnOfUnitsFailsTheGauge() {
    assertThat(analyse(table("year,flow,unit", ",mgd")).error()).contains("bad_record", "'mgd'");
    assertThat(analyse(table("year,peak_m3s,unit", ",cfs")).error()).contains("'cfs'", "1950");
    assertThat(analyse(table("year,flow,unit", ",cfs") + "1955,7,").error()).contains("1955");
  }

  @ParameterizedTest
  @CsvSource({
    "Rejected,FALSE,TRUE",
    "exclude,,x",
    "Use,yes,no",
    "Status,ok,Rejected by review",
    "historic,0,1"
  })
  void aFlaggedYearIsSkippedAndNamed(String column, String kept, String skipped) {
    SimpleFeature gauge =
        analyse(table("year,flow," + column, "," + kept) + "1955,3," + skipped).answer();
    assertRelative("Q2", gauge.getAttribute("Q2"), 100, 1e-12);
    assertThat(text(gauge, "warnings")).containsPattern("skipped_years: [^|]*1955");
  }

  @Test
  void aDateNeedsOnlyToShowItsWaterYear() {
    String peaks =
        "date,flow\n09:00 01/01/1991,1\n03/04/1992,10\n1993-07-00,100\n1994-00-00,1000\n1995-05-16,10000";
    assertThat(text(analyse(peaks).answer(), "record")).isEqualTo("1990-1994");
  }

  /** Thirty years that lie on a log-normal curve. */
  private static String evenRecord() {
    NormalDistribution logs = new NormalDistribution(2, 0.3);
    return IntStream.range(0, 30)
        .mapToObj(
            i -> (1970 + i) + "," + Math.pow(10, logs.inverseCumulativeProbability((i + 0.5) / 30)))
        .collect(Collectors.joining("\n", "year,flow\n", "\n"));
  }

  @Test
  void aDroughtYearThatBendsTheCurveIsNamed() {
    assertThat(text(analyse(evenRecord()).answer(), "warnings"))
        .doesNotContain("low_outliers", "record_contradicts");
    assertThat(text(analyse(evenRecord() + "2005,0.02").answer(), "warnings"))
        .containsPattern("low_outliers: [^|]*2005")
        .containsPattern("record_contradicts: [^|]*1999");
    assertThat(
            text(
                analyse(evenRecord() + "2005,0.02").with("distribution", "gev").answer(),
                "warnings"))
        .doesNotContain("low_outliers", "record_contradicts");
  }
}
