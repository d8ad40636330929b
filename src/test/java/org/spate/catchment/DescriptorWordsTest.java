package org.spate.catchment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spate.hydrology.regression.Range;

class DescriptorWordsTest {
  private static String outside(String name, double value, double min, double max) {
    return DescriptorWords.outside(name, value, new Range(min, max), "the gauges");
  }

  @Test
  void aValueHasItsLabelItsUnitAndThreeFigures() {
    assertThat(outside("area_km2", 0.412515, 1, Double.POSITIVE_INFINITY))
        .startsWith("The catchment area, 0.413 km², is below")
        .contains("(1 km² or more)");
  }

  @Test
  void roundingNeverPutsAValueInsideTheRange() {
    assertThat(outside("area_km2", 50.00412, 5, 50)).contains("50.004 km², is above");
  }

  @Test
  void aNameThatIsTypedStandsBesideItsLabel() {
    assertThat(DescriptorWords.namedWithValue("tc_h", 35.0417))
        .isEqualTo("The time of concentration (tc_h), 35 h,");
    assertThat(DescriptorWords.named("out_lon")).isEqualTo("The outlet's longitude (out_lon)");
    assertThat(DescriptorWords.named("tp_h")).isEqualTo("ReFH's time to peak (tp_h)");
    assertThat(DescriptorWords.named("karst")).isEqualTo("karst");
  }

  @Test
  void anEquationsOwnQuantityKeepsItsName() {
    assertThat(outside("karst", 7, 0, 1)).startsWith("karst, 7, is above");
  }
}
