package org.spate.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;

import org.junit.jupiter.api.Test;

class ProfileTest {

  @Test
  void threePointsWorkedByHand() {
    Profile profile = new Profile(new double[] {0, 100, 200}, new double[] {10, 11, 14});
    assertAbsolute("10-85", profile.slope1085(), 0.019333, 5e-7);
    assertAbsolute("equal-area", profile.equalAreaSlope(), 0.015, 1e-15);
    assertAbsolute("Taylor-Schwarz", profile.taylorSchwarzSlope().orElseThrow(), 0.016077, 5e-7);
  }

  @Test
  void aFlatReachLeavesNoTaylorSchwarzSlope() {
    assertThat(
            new Profile(new double[] {0, 100, 200}, new double[] {10, 10, 14}).taylorSchwarzSlope())
        .isEmpty();
  }
}
