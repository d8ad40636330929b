package org.spate.country.usa.nrcs;

import java.util.Arrays;
import org.spate.Lazy;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.hydrology.runoff.Losses;
import org.spate.hydrology.runoff.Runoff;
import org.spate.hydrology.runoff.UnitHydrograph;

/**
 * A catchment's response to rain: curve-number losses (TR-55, chapter 2), and the dimensionless
 * unit hydrograph of peak factor 484 (NEH 630, chapter 16).
 */
record NrcsResponse(double areaKm2, double curveNumber, double tcH, double stepH) {
  static final String LAG_FORMULA =
      "(1000 * lfp_km / 0.3048)^0.8 * (1000 / cn - 9)^0.7 / (1140 * sqrt(100 * slope))";
  static final String STEP_FORMULA = "min(0.1, 0.133 * tc_h)";
  static final String PEAK_TIME_FORMULA = "step_h / 2 + 0.6 * tc_h";

  private static final Lazy<Curve> DIMENSIONLESS =
      new Lazy<>(() -> Curve.published("unit-hydrograph.csv", "t_over_tp", "q_over_qp"));

  /**
   * The watershed lag method of NEH 630, chapter 15, whose units are feet and per cent.
   *
   * @param slope the land's mean, in m/m
   */
  static double concentrationH(double lengthKm, double curveNumber, double slope) {
    return Math.pow(1000 * lengthKm / 0.3048, 0.8)
        * Math.pow(1000 / curveNumber - 9, 0.7)
        / (1140 * Math.sqrt(100 * slope));
  }

  /** A fifth of the time to peak, and no longer than the storm types' own step. */
  static double usualStepH(double tcH) {
    return Math.min(0.1, 0.133 * tcH);
  }

  double timeToPeakH() {
    return stepH / 2 + 0.6 * tcH;
  }

  Runoff to(double[] rainMm) {
    double[] netMm = Losses.byCurveNumber(rainMm, curveNumber);
    return Runoff.of(rainMm, netMm, areaKm2, unitHydrograph().convolve(netMm));
  }

  private UnitHydrograph unitHydrograph() {
    Curve curve = DIMENSIONLESS.get();
    double stepInTp = stepH / timeToPeakH();
    double[] shape = new double[Hydrograph.checkedLength(curve.lastX() / stepInTp + 1)];
    Arrays.setAll(shape, i -> curve.at(i * stepInTp));
    return UnitHydrograph.ofShape(stepH, shape, areaKm2);
  }
}
