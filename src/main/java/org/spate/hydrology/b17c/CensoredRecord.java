package org.spate.hydrology.b17c;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.AnnualPeak.Thresholds;
import org.spate.hydrology.frequency.LogMoments;
import org.spate.hydrology.frequency.LowOutliers;

/**
 * A gauge's years, once its low outliers are known only to lie below their threshold.
 *
 * @param lowOutliers the threshold, and how many years lie below it
 * @param thresholds how many years have each pair of perception thresholds
 * @param isCensoredByTest whether the test, rather than the user, found low outliers
 */
record CensoredRecord(
    List<AnnualPeak> years,
    LowOutliers lowOutliers,
    Map<LogRange, Integer> thresholds,
    boolean isCensoredByTest) {
  /** Bulletin 17B's formula for the error of a skew holds up to this. */
  private static final int MAX_FORMULA_YEARS = 150;

  /**
   * @param givenM3s the low-outlier threshold; by default, that of the multiple Grubbs-Beck test
   */
  static CensoredRecord of(List<AnnualPeak> peaks, OptionalDouble givenM3s) {
    double lowM3s = givenM3s.orElseGet(() -> LowOutliers.of(tested(peaks)).thresholdM3s());
    List<AnnualPeak> years = peaks.stream().map(peak -> censored(peak, lowM3s)).toList();
    int count = (int) peaks.stream().filter(peak -> peak.highM3s() < lowM3s).count();
    Map<LogRange, Integer> thresholds = new LinkedHashMap<>();
    for (AnnualPeak year : years) {
      Thresholds own = year.thresholds();
      thresholds.merge(LogRange.ofFlows(own.lowM3s(), own.highM3s()), 1, Integer::sum);
    }
    return new CensoredRecord(
        years, new LowOutliers(count, lowM3s), thresholds, givenM3s.isEmpty() && count > 0);
  }

  /** The gauged peaks, and the top of each interval that is known to lie below them all. */
  static double[] tested(List<AnnualPeak> peaks) {
    List<AnnualPeak> gauged = AnnualPeak.gaugedAmong(peaks);
    double smallestM3s = StatUtils.min(AnnualPeak.exactM3s(gauged));
    return gauged.stream()
        .filter(peak -> peak.isExact() || peak.highM3s() <= smallestM3s)
        .mapToDouble(AnnualPeak::highM3s)
        .toArray();
  }

  private static AnnualPeak censored(AnnualPeak peak, double lowM3s) {
    Thresholds own = peak.thresholds();
    Thresholds raised =
        new Thresholds(Math.max(own.lowM3s(), lowM3s), Math.max(own.highM3s(), lowM3s));
    return peak.highM3s() < lowM3s
        ? new AnnualPeak(peak.year(), 0, lowM3s, raised, peak.isHistoric())
        : peak.within(raised);
  }

  /**
   * The mean square error of the station skew. Thresholds scale it as they do the skew's variance,
   * unless the test has found low outliers. Empty if the years say too little of the curve.
   */
  OptionalDouble skewError(LogMoments curve) {
    if (isCensoredByTest) {
      return OptionalDouble.of(skewError(years.size(), curve.skew()));
    }
    int plainYears = Math.min(years.size(), MAX_FORMULA_YEARS);
    Optional<MomentCovariance> own = MomentCovariance.of(curve, thresholds);
    Optional<MomentCovariance> plain =
        MomentCovariance.of(
            curve, Map.of(LogRange.ofFlows(0, Double.POSITIVE_INFINITY), plainYears));
    return own.isPresent() && plain.isPresent()
        ? OptionalDouble.of(
            skewError(plainYears, curve.skew()) * own.get().ofSkew() / plain.get().ofSkew())
        : OptionalDouble.empty();
  }

  /** Bulletin 17B, equation 6, after Wallis, Matalas and Slack (1974). */
  private static double skewError(int years, double skew) {
    double size = Math.abs(skew);
    double a = size <= 0.9 ? -0.33 + 0.08 * size : -0.52 + 0.30 * size;
    double b = size <= 1.5 ? 0.94 - 0.26 * size : 0.55;
    return Math.pow(10, a - b * Math.log10(years / 10.0));
  }
}
