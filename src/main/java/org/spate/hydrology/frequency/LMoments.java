package org.spate.hydrology.frequency;

import java.util.Arrays;

/** The first three L-moments of a sample, by the unbiased estimators of Hosking (1990). */
public record LMoments(double l1, double l2, double l3) {
  public static final int MIN_VALUES = 3;

  public static LMoments of(double[] sample) {
    return ofSorted(Arrays.stream(sample).sorted().toArray());
  }

  static LMoments ofSorted(double[] sorted) {
    int n = sorted.length;
    if (n < MIN_VALUES) {
      throw new IllegalArgumentException("Three L-moments need three values, not " + n);
    }

    double b0 = 0;
    double b1 = 0;
    double b2 = 0;
    for (int i = 0; i < n; i++) {
      b0 += sorted[i];
      b1 += sorted[i] * i;
      b2 += sorted[i] * i * (i - 1);
    }
    b0 /= n;
    b1 /= n * (n - 1.0);
    b2 /= n * (n - 1.0) * (n - 2);
    return new LMoments(b0, 2 * b1 - b0, 6 * b2 - 6 * b1 + b0);
  }

  /** L-kurtosis, l4/l2, of four values or more. */
  public static double kurtosis(double[] sample) {
    int n = sample.length;
    double[] sorted = Arrays.stream(sample).sorted().toArray();
    double l4 = 0;
    for (int i = 0; i < n; i++) {
      double w1 = (double) i / (n - 1);
      double w2 = w1 * (i - 1) / (n - 2);
      double w3 = w2 * (i - 2) / (n - 3);
      l4 += sorted[i] * (20 * w3 - 30 * w2 + 12 * w1 - 1) / n;
    }
    return l4 / of(sample).l2();
  }

  public MomentRatios ratios() {
    return new MomentRatios(l2 / l1, l3 / l2);
  }
}
