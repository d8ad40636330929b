package org.spate.hydrology.frequency;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * What is known of one year's largest flow (Bulletin 17C). An open upper bound is infinite.
 *
 * @param lowM3s the least that it can have been; that is also the most, if the peak is exact
 * @param thresholds the floods that would have been recorded in that year
 * @param isHistoric whether it is marked as no part of the systematic record
 */
public record AnnualPeak(
    int year, double lowM3s, double highM3s, Thresholds thresholds, boolean isHistoric) {

  /** Perception thresholds. */
  public record Thresholds(double lowM3s, double highM3s) {
    /** Those of a gauge that would have measured any flow. */
    public static final Thresholds NONE = above(0);

    public static Thresholds above(double lowM3s) {
      return new Thresholds(lowM3s, Double.POSITIVE_INFINITY);
    }
  }

  public static AnnualPeak gauged(int year, double peakM3s) {
    return new AnnualPeak(year, peakM3s, peakM3s, Thresholds.NONE, false);
  }

  /** A year in which no flood reached the threshold. */
  public static AnnualPeak below(int year, double thresholdM3s, boolean isHistoric) {
    return new AnnualPeak(year, 0, thresholdM3s, Thresholds.above(thresholdM3s), isHistoric);
  }

  public boolean isExact() {
    return lowM3s == highM3s;
  }

  /** Whether more is known than that it stayed below some flow. */
  public boolean hasFlood() {
    return isExact() || lowM3s > 0;
  }

  public AnnualPeak within(Thresholds others) {
    return new AnnualPeak(year, lowM3s, highM3s, others, isHistoric);
  }

  /**
   * The years of the systematic record. A year is historical if it is marked so, or if it would
   * have missed the median peak.
   */
  public static List<AnnualPeak> gaugedAmong(List<AnnualPeak> years) {
    double medianM3s = new Median().evaluate(exactM3s(years));
    return years.stream()
        .filter(year -> !year.isHistoric && !(year.thresholds.lowM3s > medianM3s))
        .toList();
  }

  public static double[] exactM3s(List<AnnualPeak> years) {
    return years.stream().filter(AnnualPeak::isExact).mapToDouble(AnnualPeak::lowM3s).toArray();
  }
}
