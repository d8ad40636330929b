package org.spate.hydrology.runoff;

import java.util.Arrays;

/**
 * A catchment's response to 1 mm of net rain in one step.
 *
 * @param ordinatesM3s from time 0, where it is zero, to where it is zero again
 */
public record UnitHydrograph(double stepH, double[] ordinatesM3s) {

  /** Ordinates of any scale, made to hold 1 mm on an area exactly. */
  public static UnitHydrograph ofShape(double stepH, double[] shape, double areaKm2) {
    double wantedSumM3s = areaKm2 * Hydrograph.M3_PER_MM_KM2 / (stepH * Hydrograph.SECONDS_IN_HOUR);
    double scale = wantedSumM3s / Arrays.stream(shape).sum();
    return new UnitHydrograph(stepH, Arrays.stream(shape).map(each -> each * scale).toArray());
  }

  public Hydrograph convolve(double[] netMm) {
    double[] flowsM3s =
        new double[Hydrograph.checkedLength(netMm.length + ordinatesM3s.length - 1.0)];
    for (int j = 0; j < netMm.length; j++) {
      for (int i = 0; i < ordinatesM3s.length; i++) {
        flowsM3s[i + j] += netMm[j] * ordinatesM3s[i];
      }
    }
    return new Hydrograph(stepH, flowsM3s);
  }
}
