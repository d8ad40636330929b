package org.spate.hydrology.frequency;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The Pearson type III distribution, which describes the logarithms of floods in LP3. Here it has a
 * mean of 0 and a variance of 1.
 */
public final class PearsonIII {
  private static final double ACCURACY = 1e-9;
  private static final int MAX_STEPS = 200;

  /** Below this the gamma function's shape is so large that its quantile loses digits. */
  private static final double SMALL_SKEW = 5e-3;

  /** The gamma function has no normal limit, so a smaller skew is taken as this. */
  private static final double LEAST_SKEW = 1e-3;

  /** A gamma variate that is as good as the bound of its range. */
  private static final double AS_GOOD_AS_ZERO = 1e-30;

  private final double skew;
  private final double shape;

  public PearsonIII(double skew) {
    this.skew = Math.abs(skew) < LEAST_SKEW ? Math.copySign(LEAST_SKEW, skew) : skew;
    this.shape = 4 / (this.skew * this.skew);
  }

  /** K: how many standard deviations the quantile of a return period lies above the mean. */
  public static double frequencyFactor(double skew, double years) {
    double exceedance = 1 / years;
    double z = Math.sqrt(2) * InverseErfc.value(2 * exceedance);
    if (Math.abs(skew) < SMALL_SKEW) {
      // The Cornish-Fisher expansion, which errs by about the skew to the fourth power.
      double z2 = z * z;
      return z
          + skew * (z2 - 1) / 6
          + skew * skew * z * (z2 - 7) / 144
          - Math.pow(skew, 3) * (3 * z2 * z2 + 7 * z2 - 16) / 6480;
    }
    double shape = 4 / (skew * skew);
    double tail = Math.min(exceedance, 1 - exceedance);
    return skew / 2 * (gammaQuantile(shape, tail, skew > 0 ? z : -z) - shape);
  }

  /**
   * By Newton's method on the logarithms of the variate and of its tail, where the tail is concave.
   *
   * @param tail the probability of the nearer tail
   * @param z the normal deviate of the same probability
   */
  private static double gammaQuantile(double shape, double tail, double z) {
    boolean isUpper = z > 0;
    double wilsonHilferty = shape * Math.pow(1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape)), 3);
    double nearZero =
        Math.exp((Math.log(isUpper ? 1 - tail : tail) + LogGamma.value(shape + 1)) / shape);
    if (nearZero < AS_GOOD_AS_ZERO) {
      return nearZero;
    }
    double x = Math.max(wilsonHilferty, nearZero);
    double step = 1;
    for (int count = 0; count < MAX_STEPS && Math.abs(step) > ACCURACY; count++) {
      double now =
          isUpper ? RegularizedGamma.Q.value(shape, x) : RegularizedGamma.P.value(shape, x);
      double slope = x * RegularizedGamma.P.derivative(shape, x) / now;
      step = Math.min(1, Math.log(now / tail) / (isUpper ? slope : -slope));
      x *= Math.exp(step);
    }
    return x;
  }

  /** The probability of a value between two others, which may be infinite. */
  public double probability(double from, double to) {
    // Of the two tails, the smaller keeps its digits.
    boolean isUpper = (from > 0) == (skew > 0);
    return Math.abs(gammaTail(from, isUpper) - gammaTail(to, isUpper));
  }

  /**
   * The expected powers 0 to {@code highest} of a value between two others, by the recurrence that
   * integration by parts gives.
   *
   * @param probability that of the range, above zero
   */
  public double[] moments(double from, double to, double probability, int highest) {
    double[] moments = new double[highest + 1];
    moments[0] = 1;
    double atFrom = endTerm(from) / probability;
    double atTo = endTerm(to) / probability;
    for (int k = 1; k <= highest; k++) {
      double inside = k == 1 ? 0 : (k - 1) * (moments[k - 2] + skew * moments[k - 1] / 2);
      moments[k] = atFrom - atTo + inside;
      atFrom = atFrom == 0 ? 0 : atFrom * from;
      atTo = atTo == 0 ? 0 : atTo * to;
    }
    return moments;
  }

  private double gammaTail(double z, boolean isUpper) {
    double x = gammaVariate(z);
    if (Double.isInfinite(x)) {
      return isUpper ? 0 : 1;
    }
    return isUpper ? RegularizedGamma.Q.value(shape, x) : RegularizedGamma.P.value(shape, x);
  }

  private double endTerm(double z) {
    double x = gammaVariate(z);
    return x == 0 || Double.isInfinite(x)
        ? 0
        : x * RegularizedGamma.P.derivative(shape, x) / Math.sqrt(shape);
  }

  private double gammaVariate(double z) {
    return Math.max(0, shape + 2 * z / skew);
  }
}
