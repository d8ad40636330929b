package org.spate.hydrology.frequency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The multiple Grubbs-Beck test for potentially influential low floods, as Bulletin 17C applies it
 * (England and others 2019) and the USGS's PeakFQ computes it.
 *
 * @param count how many of the smallest peaks are low outliers
 * @param thresholdM3s the smallest peak that is not one, or 0 if none is
 */
public record LowOutliers(int count, double thresholdM3s) {
  private static final double OUTWARD_LEVEL = 0.005;
  private static final double INWARD_LEVEL = 0.10;

  /** PeakFQ's stand-in for a year with no flow. */
  private static final double ZERO = 1e-20;

  /** Normal deviates from -7 to 5, finely enough for the order statistics of 2,000 years. */
  private static final double[] DEVIATES =
      IntStream.rangeClosed(-280, 200).mapToDouble(step -> step * 0.025).toArray();

  private static final double[] BELOW = Arrays.stream(DEVIATES).map(LowOutliers::normal).toArray();
  private static final double[] LOG_BELOW = Arrays.stream(BELOW).map(Math::log).toArray();
  private static final double[] LOG_ABOVE = Arrays.stream(BELOW).map(p -> Math.log1p(-p)).toArray();

  /** Where a density is below e^-12 of its peak, it adds nothing that a p-value shows. */
  private static final double NEGLIGIBLE_LOG = -12;

  /** Of four peaks or more, none of them negative. */
  public static LowOutliers of(double[] peaksM3s) {
    double[] sorted = Arrays.stream(peaksM3s).sorted().toArray();
    double[] pValues = pValues(sorted);
    int count = (int) Arrays.stream(sorted).filter(peak -> peak == 0).count();
    boolean isUnbroken = true;
    for (int rank = 1; rank <= pValues.length; rank++) {
      isUnbroken &= pValues[rank - 1] < INWARD_LEVEL;
      if (isUnbroken || pValues[rank - 1] < OUTWARD_LEVEL) {
        count = Math.max(count, rank);
      }
    }
    return new LowOutliers(count, count == 0 || count == sorted.length ? 0 : sorted[count]);
  }

  /** For each peak up to the median, from the smallest: the chance of one so far below the rest. */
  public static double[] pValues(double[] peaksM3s) {
    double[] logs =
        Arrays.stream(peaksM3s).map(peak -> Math.log10(Math.max(peak, ZERO))).sorted().toArray();
    double[] pValues = new double[logs.length / 2];
    for (int rank = 1; rank <= pValues.length; rank++) {
      int above = logs.length - rank;
      double sd = Math.sqrt(StatUtils.variance(logs, rank, above));
      double statistic = (logs[rank - 1] - StatUtils.mean(logs, rank, above)) / sd;
      pValues[rank - 1] = pValue(statistic, rank, above);
    }
    return pValues;
  }

  /** The mean of the conditional chance, over the distribution of the normal order statistic. */
  private static double pValue(double statistic, int rank, int above) {
    double[] logDensity = new double[DEVIATES.length];
    Arrays.setAll(
        logDensity,
        i -> (rank - 1) * LOG_BELOW[i] + above * LOG_ABOVE[i] - DEVIATES[i] * DEVIATES[i] / 2);
    double peak = StatUtils.max(logDensity);
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < DEVIATES.length; i++) {
      if (logDensity[i] - peak > NEGLIGIBLE_LOG) {
        double weight = Math.exp(logDensity[i] - peak);
        sum += weight * conditional(statistic, DEVIATES[i], 1 - BELOW[i], above);
        weights += weight;
      }
    }
    return sum / weights;
  }

  /**
   * The chance of so low a statistic, given that the order statistic is z, by the normal
   * approximation to the noncentral t. Where too few peaks leave it undefined, it is 1.
   *
   * @param k how many peaks lie above
   */
  private static double conditional(double statistic, double z, double tail, int k) {
    // Moments of the normal distribution, truncated below at z.
    double mean = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / tail;
    double second = 1 + mean * z;
    double third = 2 * mean + mean * z * z;
    double fourth = 3 * second + mean * z * z * z;
    double square = mean * mean;
    double variance = second - square;
    double centralThird = third - 3 * second * mean + 2 * square * mean;
    double centralFourth = fourth - 4 * third * mean + 6 * second * square - 3 * square * square;

    // The sample variance is taken to be gamma distributed, and the mean is regressed on its root.
    double varianceSquared = variance * variance;
    double shape =
        varianceSquared
            / ((centralFourth - varianceSquared) / k + 2 * varianceSquared / (k * (k - 1.0)));
    double meanSd =
        Math.sqrt(variance / shape) * Math.exp(LogGamma.value(shape + 0.5) - LogGamma.value(shape));
    double covariance = centralThird / (2 * meanSd * Math.sqrt(k * (k - 1.0)));
    double slope = covariance / (variance - meanSd * meanSd);
    double residualSd = Math.sqrt(variance / k - slope * covariance);

    double t = -Math.sqrt(variance) * (statistic + slope) / residualSd;
    double noncentrality = (mean - slope * meanSd - z) / residualSd;
    double deviate =
        (t * (1 - 1 / (8 * shape)) - noncentrality) / Math.sqrt(1 + t * t / (4 * shape));
    return Double.isNaN(deviate) ? 1 : normal(-deviate);
  }

  private static double normal(double deviate) {
    return Erfc.value(-deviate / Math.sqrt(2)) / 2;
  }
}
