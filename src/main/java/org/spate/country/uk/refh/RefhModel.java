package org.spate.country.uk.refh;

import org.spate.hydrology.runoff.Hydrograph;
import org.spate.hydrology.runoff.Losses;
import org.spate.hydrology.runoff.Runoff;
import org.spate.hydrology.runoff.UnitHydrograph;

/**
 * The Revitalised Flood Hydrograph model (Kjeldsen 2007): a soil store, a kinked triangular unit
 * hydrograph, and a linear baseflow reservoir.
 *
 * @param capacityMm Cmax
 * @param lagH BL
 * @param recharge BR, the ratio of baseflow to direct runoff
 * @param baseflowM3s BF0, before the storm
 */
public record RefhModel(
    double areaKm2,
    double timeToPeakH,
    double capacityMm,
    double lagH,
    double recharge,
    double baseflowM3s) {
  /** The corners of the instantaneous unit hydrograph, against time over the time to peak. */
  private static final double[][] CORNERS = {{0, 0}, {1, 0.65}, {2, 0.2696296}, {3.596154, 0}};

  /** A step that is short beside the time to peak. */
  public static double usualStepH(double timeToPeakH) {
    if (timeToPeakH <= 1) {
      return 0.1;
    }
    if (timeToPeakH < 3) {
      return 0.25;
    }
    return timeToPeakH < 5 ? 0.5 : 1;
  }

  /** The odd number of steps nearest to a duration. */
  public static int stepsIn(double durationH, double stepH) {
    return Hydrograph.checkedLength(2 * Math.floor(durationH / (2 * stepH) + 1e-9) + 1);
  }

  /**
   * @param initialMm the soil moisture at the storm's start
   */
  public Runoff run(double[] rainMm, double stepH, double initialMm) {
    double[] netMm = Losses.bySoilMoisture(rainMm, initialMm, capacityMm);
    return Runoff.of(rainMm, netMm, areaKm2, withBaseflow(unitHydrograph(stepH).convolve(netMm)));
  }

  private UnitHydrograph unitHydrograph(double stepH) {
    double step = stepH / timeToPeakH;
    double[] shape =
        new double[Hydrograph.checkedLength(CORNERS[CORNERS.length - 1][0] / step + 2)];
    for (int i = 1; i < shape.length; i++) {
      shape[i] = areaUpTo(i * step) - areaUpTo((i - 1) * step);
    }
    return UnitHydrograph.ofShape(stepH, shape, areaKm2);
  }

  private static double areaUpTo(double time) {
    double area = 0;
    for (int i = 1; i < CORNERS.length; i++) {
      double[] from = CORNERS[i - 1];
      double[] to = CORNERS[i];
      double width = Math.max(0, Math.min(time, to[0]) - from[0]);
      area += width * (from[1] + (to[1] - from[1]) * width / (to[0] - from[0]) / 2);
    }
    return area;
  }

  private Hydrograph withBaseflow(Hydrograph direct) {
    double decay = Math.exp(-direct.stepH() / lagH);
    double meanDecay = (1 - decay) * lagH / direct.stepH();
    double[] directM3s = direct.flowsM3s();
    double[] totalM3s = new double[directM3s.length];
    double baseM3s = baseflowM3s;
    totalM3s[0] = baseM3s;
    for (int i = 1; i < totalM3s.length; i++) {
      baseM3s =
          decay * baseM3s
              + recharge
                  * ((meanDecay - decay) * directM3s[i - 1] + (1 - meanDecay) * directM3s[i]);
      totalM3s[i] = directM3s[i] + baseM3s;
    }
    return new Hydrograph(direct.stepH(), totalM3s);
  }
}
