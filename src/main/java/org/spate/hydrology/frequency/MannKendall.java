package org.spate.hydrology.frequency;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.special.Erf;

/**
 * The Mann-Kendall test for a trend, with the corrections for ties and continuity (Helsel and
 * others 2020, Statistical Methods in Water Resources, chapter 12).
 *
 * @param tau Kendall's tau-a: above zero if later values tend to be larger
 * @param pValue two-sided, by the normal approximation
 */
public record MannKendall(double tau, double pValue) {

  /** Of two or more values, in the order of time. */
  public static MannKendall of(double[] values) {
    double n = values.length;
    double score = 0;
    Map<Double, Integer> ties = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      ties.merge(values[i], 1, Integer::sum);
      for (int earlier = 0; earlier < i; earlier++) {
        score += Math.signum(values[i] - values[earlier]);
      }
    }
    double variance =
        varianceOf(n) - ties.values().stream().mapToDouble(MannKendall::varianceOf).sum();
    double z = score == 0 ? 0 : (Math.abs(score) - 1) / Math.sqrt(variance);
    return new MannKendall(score / (n * (n - 1) / 2), Erf.erfc(z / Math.sqrt(2)));
  }

  private static double varianceOf(double count) {
    return count * (count - 1) * (2 * count + 5) / 18;
  }
}
