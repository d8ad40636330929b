package org.spate.country.uk.refh;

import java.util.Locale;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** What differs between ReFH's winter and summer design storms (Kjeldsen 2007). */
public enum Season {
  WINTER(0.060, 1.026, 1.166, -0.073),
  SUMMER(0.100, 0.815, 1.444, -0.182);

  /** The initial soil moisture is adjusted only from this return period up. */
  private static final double LEAST_ADJUSTED_YEARS = 5;

  private static final double[] DURATIONS_H = {1, 2, 6, 24};
  private static final double[] WINTER_PHI = {0.0004, 0.0006, 0.0009, 0.0011};
  private static final double[] WINTER_PSI = {0.4000, 0.4454, 0.4672, 0.5333};
  private static final double[] SUMMER_SLOPE = {-8.03e-5, -6.87e-5, -4.93e-5, -10.26e-5};
  private static final double[] SUMMER_INTERCEPT = {1.04, 1.03, 1.02, 1.05};

  private final double profileBase;
  private final double profilePower;
  private final double alphaScale;
  private final double alphaPower;

  Season(double profileBase, double profilePower, double alphaScale, double alphaPower) {
    this.profileBase = profileBase;
    this.profilePower = profilePower;
    this.alphaScale = alphaScale;
    this.alphaPower = alphaPower;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What the initial soil moisture is multiplied by. */
  public double alpha(double years) {
    return years < LEAST_ADJUSTED_YEARS ? 1 : alphaScale * Math.pow(years, alphaPower);
  }

  /** The seasonal correction factor: this season's rain as a share of the whole year's. */
  public double correction(double durationH, double saarMm) {
    return this == WINTER
        ? Math.pow(-Math.expm1(-at(WINTER_PHI, durationH) * saarMm), at(WINTER_PSI, durationH))
        : at(SUMMER_SLOPE, durationH) * saarMm + at(SUMMER_INTERCEPT, durationH);
  }

  /** A storm's rain in an odd number of steps, symmetrical about the heaviest. */
  public double[] profileMm(double depthMm, int steps) {
    double[] rainMm = new double[steps];
    int middle = steps / 2;
    rainMm[middle] = depthMm * centralShare(1.0 / steps);
    for (int out = 1; out <= middle; out++) {
      double added = centralShare((2.0 * out + 1) / steps) - centralShare((2.0 * out - 1) / steps);
      rainMm[middle - out] = depthMm * added / 2;
      rainMm[middle + out] = depthMm * added / 2;
    }
    return rainMm;
  }

  private double centralShare(double ofDuration) {
    return (1 - Math.pow(profileBase, Math.pow(ofDuration, profilePower))) / (1 - profileBase);
  }

  /** Linear in duration, with the ends held. */
  private static double at(double[] values, double durationH) {
    double heldH =
        Math.max(DURATIONS_H[0], Math.min(DURATIONS_H[DURATIONS_H.length - 1], durationH));
    return new LinearInterpolator().interpolate(DURATIONS_H, values).value(heldH);
  }
}
