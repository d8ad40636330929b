package org.spate.hydrology.frequency;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Erf;

/** The Pearson type III distribution, which describes the logarithms of floods in LP3. */
public final class PearsonIII {
  private static final double ACCURACY = 1e-13;

  /** Below this the gamma function's shape is so large that the series loses its digits. */
  private static final double SMALL_SKEW = 5e-3;

  private PearsonIII() {}

  /** K: how many standard deviations the quantile of a return period lies above the mean. */
  public static double frequencyFactor(double skew, double years) {
    double probability = 1 - 1 / years;
    if (Math.abs(skew) < SMALL_SKEW) {
      // The Cornish-Fisher expansion, which errs by about the skew to the fourth power.
      double z = Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
      double z2 = z * z;
      return z
          + skew * (z2 - 1) / 6
          + skew * skew * z * (z2 - 7) / 144
          - Math.pow(skew, 3) * (3 * z2 * z2 + 7 * z2 - 16) / 6480;
    }
    double shape = 4 / (skew * skew);
    double quantile =
        new GammaDistribution(null, shape, 1, ACCURACY)
            .inverseCumulativeProbability(skew > 0 ? probability : 1 - probability);
    return skew / 2 * (quantile - shape);
  }
}
