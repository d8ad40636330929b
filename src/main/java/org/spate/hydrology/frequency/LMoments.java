package org.spate.hydrology.frequency;

import java.util.Arrays;

/** The first three L-moments of a sample, by the unbiased estimators of Hosking (1990). */
public record LMoments(double l1, double l2, double l3) {
  public static final int FEWEST_VALUES = 3;

  public static LMoments of(double[] sample) {
    int n = sample.length;
    if (n < FEWEST_VALUES) {
      throw new IllegalArgumentException("Three L-moments need three values, not " + n);
    }
    double[] sorted = Arrays.stream(sample).sorted().toArray();
    double b0 = 0;
    double b1 = 0;
    double b2 = 0;
    for (int i = 0; i < n; i++) {
      b0 += sorted[i] / n;
      b1 += sorted[i] * i / (n - 1) / n;
      b2 += sorted[i] * i * (i - 1) / (n - 1) / (n - 2) / n;
    }
    return new LMoments(b0, 2 * b1 - b0, 6 * b2 - 6 * b1 + b0);
  }

  public MomentRatios ratios() {
    return new MomentRatios(l2 / l1, l3 / l2);
  }
}
