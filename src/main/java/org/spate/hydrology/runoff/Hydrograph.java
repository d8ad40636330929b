package org.spate.hydrology.runoff;

import java.util.Arrays;
import org.spate.ErrorCode;
import org.spate.Refusal;

/** Flows at equal steps, the first at time 0. The array is never changed. */
public record Hydrograph(double stepH, double[] flowsM3s) {
  /** The most that any one hydrograph may have. */
  public static final int MAX_ORDINATES = 100_000;

  public static final double SECONDS_IN_HOUR = 3600;

  /** The volume of 1 mm on 1 km². */
  public static final double M3_PER_MM_KM2 = 1000;

  /** Refuses a hydrograph that would be too long to compute. */
  public static int checkedLength(double ordinates) {
    if (!(ordinates <= MAX_ORDINATES)) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "A hydrograph would have more than %d ordinates. Use a longer time step, or check the catchment's response time and the storm's duration."
              .formatted(MAX_ORDINATES));
    }
    return (int) Math.ceil(ordinates);
  }

  public int length() {
    return flowsM3s.length;
  }

  public double peakM3s() {
    return flowsM3s[peakIndex()];
  }

  /** The first of equal peaks. */
  public int peakIndex() {
    int highest = 0;
    for (int i = 1; i < flowsM3s.length; i++) {
      highest = flowsM3s[i] > flowsM3s[highest] ? i : highest;
    }
    return highest;
  }

  /** By the trapezoidal rule. */
  public double volumeM3() {
    double ends = (flowsM3s[0] + flowsM3s[flowsM3s.length - 1]) / 2;
    return (Arrays.stream(flowsM3s).sum() - ends) * stepH * SECONDS_IN_HOUR;
  }

  /** Interpolated linearly. */
  Hydrograph atHalfTheStep() {
    double[] finer = new double[2 * flowsM3s.length - 1];
    Arrays.setAll(finer, i -> (flowsM3s[i / 2] + flowsM3s[(i + 1) / 2]) / 2);
    return new Hydrograph(stepH / 2, finer);
  }
}
