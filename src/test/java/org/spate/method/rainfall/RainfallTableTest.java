package org.spate.method.rainfall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spate.Close.assertRelative;
import static org.spate.table.SampleRainfall.ATLAS_14;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Refusal;
import org.spate.table.SampleTables;

/** Every table here is generated. A slash with a space on each side ends a line. */
class RainfallTableTest {
  private static RainfallTable parse(String lines) {
    return RainfallTable.parse(lines.replace(" / ", "\n"), "it");
  }

  private static void assertDepth(RainfallTable table, double minutes, double years, double mm) {
    assertRelative("depth", table.rainfall().depthMm(minutes, years).orElseThrow(), mm, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Depth (mm) / Duration (min),10,100 / 30,25.4,38.1 / 120,50.8,76.2",
        "Depth (in) / Duration,10-yr,100-yr / 30 min,1,1.5 / 2 h,2,3 / Source: generated",
        "Intensity (in/hr) / Duration (h),10% AEP,1% AEP / 0.5,2,3 / 2,1,1.5",
        "Intensity-Duration-Frequency: depth in cm / ,1 in 10,1 in 100 / 30m,2.54,3.81 / 2h,5.08,7.62",
        "Rainfall (mm/h) / Return period (years),30 min,2 hours / 100,76.2,38.1 / 10,50.8,25.4",
        "Depth (mm) / Duration (hours) / AEP (%),0.5 h,2 h / 10,25.4,50.8 / 1,38.1,76.2",
        "Depth (mm) / Duration in minutes / T,30,120 / 10,25.4,50.8 / 100,38.1,76.2",
        "Depth (mm) by AEP (%) / duration_min,10,1 / 30,25.4,38.1 / 120,50.8,76.2",
        "Duration (min);T10 (mm);T100 (mm) / 30;25,4;38,1 / 120;50,8;76,2",
        "Duration,10 yr,100 yr / min,mm,mm / 30,25.4,38.1 / 120,50.8,76.2",
        "Depth (mm) / Duration (in hours),10,100 / 0.5,25.4,38.1 / 2,50.8,76.2",
        "duration_h,T,depth_in / 0.5,10,1 / 0.5,100,1.5 / 2,10,2 / 2,100,3",
        "AEP,Duration (min),Intensity (mm/h) / 0.1,30,50.8 / 0.01,30,76.2 / 0.1,120,25.4 / 0.01,120,38.1"
      })
  void eachLayoutGivesTheSameRain(String lines) {
    RainfallTable table = parse(lines);
    assertDepth(table, 30, 10, 25.4);
    assertDepth(table, 30, 100, 38.1);
    assertDepth(table, 120, 10, 50.8);
    assertDepth(table, 60, 100, 38.1 * Math.sqrt(2));
    assertThat(table.rainfall().depthMm(121, 100)).isEmpty();
    assertThat(table.areRecurrenceIntervals()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Duration (min),10,100 / 30,25,38 / 120,50,76 | depths or intensities",
        "Duration (in hours),10,100 / 1,25,38 | depths or intensities",
        "duration_in_h,10,100 / 1,25,38 | depths or intensities",
        "Intensity (mm) / Duration (min),10,100 / 30,25,38 | unit mm",
        "Depth (mm) / Duration (min),10 yr (in),100 yr (in) / 30,1,2 | depths in inches",
        "Intensity (mm/h) / Duration (min),10,100 / 30,50,76 / 120,70,98 | '70'",
        "Depth (mm) / Duration (min),10,100 / 30,50,76 / 120,25,38 | '25'",
        "Depth (mm) / Duration,10,100 / 30,25,38 / 120,50,76 | '30'",
        "Depth (mm) / Duration (min),50,10,1 / 30,15,25,38 | more frequent",
        "Depth (mm) by AEP / Duration (min),10,1 / 30,25,38 | '10'",
        "Depth (mm) / Duration (min),10,100 / 30,25, / 120,50,76 | line 3",
        "Depth (mm) / Duration (min),10,100 / 30,25,38 / 30,50,76 | line 3",
        "Depth (mm) / Duration (min),10,100 / 30,-9999,38 | '-9999'",
        "Depth (mm) / Duration (min),10 yr,100 yr upper / 30,25,38 | '100 yr upper'",
        "Depth (mm) / Duration (min) by return period,10,100 / 30,25,38 | rows",
        "duration_h,T,depth_mm / 1,10,20 / 1,100,30 / 2,10,25 | 120 minutes and 100 years",
        "duration_h,T,low (mm),high (mm) / 1,10,20,30 | 'high (mm)'"
      })
  void anUnclearTableIsRefused(String lines, String named) {
    assertThatThrownBy(() -> parse(lines)).isInstanceOf(Refusal.class).hasMessageContaining(named);
  }

  @Test
  void atlas14GivesItsEstimatesAndNotTheirBounds() {
    RainfallTable table = parse(ATLAS_14);
    assertDepth(table, 1440, 100, 127);
    assertDepth(table, 5, 1, 5.08);
    assertThat(table.location()).contains(new Coordinate(-105, 39));
    assertThat(table.areRecurrenceIntervals()).isTrue();
    String upper = ATLAS_14.substring(ATLAS_14.indexOf("PRECIPITATION FREQUENCY ESTIMATES AT"));
    assertThatThrownBy(() -> parse(upper)).hasMessageContaining("bound");
  }

  @Test
  void atlas14OfAnnualMaximaLosesItsCoarseIntensities() {
    RainfallTable table =
        parse(
            "Point precipitation frequency estimates (millimeters/hour) / by duration for AEP:, '1/2,'1/100"
                + " / 5-min:, 90,240 / 60-min:, 21,55 / 24-hr:, 2,6 / 7-day:, 0,1");
    assertDepth(table, 5, 2, 7.5);
    assertDepth(table, 60, 100, 55);
    assertThat(table.rainfall().depthMm(1440, 100)).isEmpty();
    assertThat(table.areRecurrenceIntervals()).isFalse();
  }

  @Test
  void theBureausFileKeepsItsOwnFrequencies() {
    RainfallTable table = parse(SampleTables.IFD);
    assertDepth(table, 60, 1 / Math.log(2), 18);
    assertThat(table.location()).contains(new Coordinate(146.5, -37));
  }
}
