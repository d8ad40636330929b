package org.spate.hydrology.frequency;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Gamma;

/**
 * A flood as a multiple of the median annual maximum, from its L-moment ratios (Flood Estimation
 * Handbook, volume 3).
 */
public enum GrowthCurve {
  GLO(
      "generalised logistic",
      "1 + b/k*(1 - (T - 1)^-k)",
      List.of(
          Map.entry("k", "-lskew"),
          Map.entry("b", "lcv*k*sin(pi*k) / (pi*k*(k + lcv) - lcv*sin(pi*k))"))) {
    @Override
    public double factor(MomentRatios ratios, double years) {
      double lcv = ratios.lcv();
      double k = -ratios.lskew();
      if (Math.abs(k) < NO_SHAPE) {
        return 1 + lcv * Math.log(years - 1);
      }
      double sine = Math.sin(Math.PI * k);
      double beta = lcv * k * sine / (Math.PI * k * (k + lcv) - lcv * sine);
      return 1 + beta / k * (1 - Math.pow(years - 1, -k));
    }
  },

  /** With Hosking's approximation of its shape. */
  GEV(
      "generalised extreme value",
      "1 + b/k*(ln(2)^k - ln(T/(T - 1))^k)",
      List.of(
          Map.entry("c", "2/(3 + lskew) - ln(2)/ln(3)"),
          Map.entry("k", "7.859*c + 2.9554*c^2"),
          Map.entry("b", "k*lcv / (lcv*(Gamma(1 + k) - ln(2)^k) + Gamma(1 + k)*(1 - 2^-k))"))) {
    @Override
    public double factor(MomentRatios ratios, double years) {
      double lcv = ratios.lcv();
      double c = 2 / (3 + ratios.lskew()) - LN_2 / Math.log(3);
      double k = 7.8590 * c + 2.9554 * c * c;
      if (Math.abs(k) < NO_SHAPE) {
        double beta = lcv / (LN_2 - lcv * (Gamma.GAMMA + Math.log(LN_2)));
        return 1 + beta * (Math.log(LN_2) + gumbelVariate(years));
      }
      double gamma = Gamma.gamma(1 + k);
      double median = Math.pow(LN_2, k);
      double beta = k * lcv / (lcv * (gamma - median) + gamma * (1 - Math.pow(2, -k)));
      return 1 + beta / k * (median - Math.pow(Math.log(years / (years - 1)), k));
    }
  };

  /** Below this the shape cancels, and the distribution's two-parameter limit is used. */
  private static final double NO_SHAPE = 1e-6;

  private static final double LN_2 = Math.log(2);

  private final String words;
  private final String formula;

  @SuppressWarnings("ImmutableEnumChecker") // The list and its entries are unmodifiable.
  private final List<Map.Entry<String, String>> parameters;

  GrowthCurve(String words, String formula, List<Map.Entry<String, String>> parameters) {
    this.words = words;
    this.formula = formula;
    this.parameters = parameters;
  }

  /** The name of its distribution. */
  public String words() {
    return words;
  }

  /** The growth factor of a return period above one year; 1 at two years. */
  public abstract double factor(MomentRatios ratios, double years);

  /** The same as a formula of the return period T, for a checker. */
  public String formula() {
    return formula;
  }

  /** The formula of each of its parameters, in the order of their use. */
  public List<Map.Entry<String, String>> parameters() {
    return parameters;
  }

  /** The Gumbel reduced variate of a return period. */
  public static double gumbelVariate(double years) {
    return -Math.log(-Math.log(1 - 1 / years));
  }
}
