package org.spate.method.runoff.rational;

import java.util.Arrays;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.hydrology.runoff.Runoff;
import org.spate.hydrology.runoff.UnitHydrograph;

/**
 * The modified rational method's hydrograph of steady rain. The flow rises for the time of
 * concentration, holds until the rain ends, and falls as it rose: a trapezoid, or for a storm of
 * just that time a triangle.
 */
record RationalHydrograph(double areaKm2, double coefficient, double tcH) {
  /** A whole number, so that an ordinate falls on the peak and the volume is exact. */
  private static final int STEPS_IN_TC = 10;

  /** Keeps a rounding error from adding a step. */
  private static final double SAME = 1e-9;

  /**
   * @param durationH at least the time of concentration
   */
  Runoff of(double intensityMmh, double durationH) {
    double stepH = tcH / STEPS_IN_TC;
    double wetSteps = durationH / stepH;
    double[] rainMm = new double[Hydrograph.checkedLength(wetSteps - SAME)];
    Arrays.setAll(rainMm, step -> intensityMmh * stepH * Math.min(1, wetSteps - step));
    double[] netMm = Arrays.stream(rainMm).map(depthMm -> coefficient * depthMm).toArray();
    // Equal parts of the catchment reach the outlet in each step.
    double[] shape = new double[STEPS_IN_TC + 2];
    Arrays.fill(shape, 1, STEPS_IN_TC + 1, 1);
    Hydrograph flow = UnitHydrograph.ofShape(stepH, shape, areaKm2).convolve(netMm);
    return Runoff.of(rainMm, netMm, areaKm2, flow);
  }
}
