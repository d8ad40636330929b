package org.spate.hydrology.b17c;

import java.util.stream.IntStream;
import org.spate.hydrology.frequency.LogMoments;
import org.spate.hydrology.frequency.PearsonIII;

/** A range of the base-10 logarithms of flows. Either end may be infinite. */
record LogRange(double low, double high) {
  /** PeakFQ's least flow, 1e-6 cfs, which stands in for zero. */
  static final double FLOOR_M3S = 2.8316846592e-8;

  /** Less likely than this, a range has no moments that can be computed. */
  private static final double NEGLIGIBLE = 1e-12;

  static LogRange ofFlows(double lowM3s, double highM3s) {
    return new LogRange(
        Math.log10(Math.max(lowM3s, FLOOR_M3S)), Math.log10(Math.max(highM3s, FLOOR_M3S)));
  }

  LogRange less(double shift) {
    return new LogRange(low - shift, high - shift);
  }

  double probability(LogMoments curve) {
    return new PearsonIII(curve.skew()).probability(standard(low, curve), standard(high, curve));
  }

  /** The expected powers 0 to {@code highest} of a logarithm in this range, less {@code origin}. */
  double[] moments(LogMoments curve, double origin, int highest) {
    double from = standard(low, curve);
    double to = standard(high, curve);
    PearsonIII pearson = new PearsonIII(curve.skew());
    double probability = pearson.probability(from, to);
    double[] moments;
    if (probability < NEGLIGIBLE) {
      double nearer = Math.abs(from) < Math.abs(to) ? from : to;
      moments = IntStream.rangeClosed(0, highest).mapToDouble(k -> Math.pow(nearer, k)).toArray();
    } else {
      moments = pearson.moments(from, to, probability, highest);
    }
    double scale = 1;
    for (int k = 1; k <= highest; k++) {
      scale *= curve.sd();
      moments[k] *= scale;
    }
    return shifted(moments, curve.mean() - origin);
  }

  /** From the expected powers of x, those of x + shift, by the binomial theorem. */
  static double[] shifted(double[] moments, double shift) {
    double[] result = moments.clone();
    for (int pass = 1; pass < result.length; pass++) {
      for (int k = result.length - 1; k >= pass; k--) {
        result[k] += shift * result[k - 1];
      }
    }
    return result;
  }

  private static double standard(double log, LogMoments curve) {
    return (log - curve.mean()) / curve.sd();
  }
}
