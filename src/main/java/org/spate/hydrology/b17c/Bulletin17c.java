package org.spate.hydrology.b17c;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.b17c.QuantileErrors.LogLimits;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.Distribution;
import org.spate.hydrology.frequency.FloodLimits;
import org.spate.hydrology.frequency.LogMoments;
import org.spate.hydrology.frequency.LowOutliers;

/**
 * Log-Pearson III by Bulletin 17C (England and others 2019), as the USGS's PeakFQ 7.4 computes it:
 * expected moments of peaks and flow intervals, with low outliers censored and a weighted skew.
 */
public final class Bulletin17c {
  public static final String ID = "b17c";

  /** A skew needs three, and one more leaves it something to measure. */
  private static final int MIN_EXACT_PEAKS = 4;

  /**
   * @param isApproximate whether the covariance of the moments could not be solved for in full
   */
  public record Limits(SortedMap<Double, FloodLimits> byPeriod, boolean isApproximate) {}

  private final CensoredRecord record;
  private final Optional<RegionalSkew> regional;
  private final LogMoments station;
  private final OptionalDouble stationSkewError;
  private final LogMoments moments;

  /**
   * Refuses a record that cannot be fitted, in words that follow the gauge's name.
   *
   * @param lowM3s the low-outlier threshold; by default, that of the multiple Grubbs-Beck test
   */
  public Bulletin17c(
      List<AnnualPeak> peaks, Optional<RegionalSkew> regional, OptionalDouble lowM3s) {
    requireTestable(peaks, lowM3s);
    this.record = CensoredRecord.of(peaks, lowM3s);
    this.regional = regional;
    requireShape(record);
    ExpectedMoments algorithm = new ExpectedMoments(record.years());
    this.station = algorithm.fit(0, 0).orElseThrow(Bulletin17c::unsettled);
    this.stationSkewError = record.skewError(station);
    if (regional.isPresent()) {
      double error = stationSkewError.orElseThrow(Bulletin17c::unsettled);
      double regionalYears = peaks.size() * error / regional.get().meanSquareError();
      this.moments =
          algorithm.fit(regional.get().skew(), regionalYears).orElseThrow(Bulletin17c::unsettled);
    } else {
      this.moments = station;
    }
  }

  private static void requireTestable(List<AnnualPeak> peaks, OptionalDouble lowM3s) {
    double[] exactM3s = AnnualPeak.exactM3s(AnnualPeak.gaugedAmong(peaks));
    if (exactM3s.length < MIN_EXACT_PEAKS) {
      throw refusal(
          "has %d exact gauged peaks, and %d are needed. Add years."
              .formatted(exactM3s.length, MIN_EXACT_PEAKS));
    }
    long zeros = Arrays.stream(exactM3s).filter(peak -> peak == 0).count();
    if (lowM3s.isEmpty() && 2 * zeros >= exactM3s.length) {
      throw refusal(
          "has no flow in %d of its %d gauged years, too many for the test of low outliers. Give their threshold as low_m3s."
              .formatted(zeros, exactM3s.length));
    }
  }

  private static void requireShape(CensoredRecord record) {
    double[] exactM3s = AnnualPeak.exactM3s(record.years());
    if (Arrays.stream(exactM3s).anyMatch(peak -> peak == 0)) {
      throw refusal("has a peak of zero that is no low outlier. Give a low_m3s above zero.");
    }
    if (exactM3s.length < MIN_EXACT_PEAKS || !Distribution.canFit(exactM3s)) {
      throw refusal(
          "has too few different peaks from its low-outlier threshold of %s m³/s up, so no curve fits. Check its peaks, or give a lower low_m3s."
              .formatted(Numbers.show(record.lowOutliers().thresholdM3s())));
    }
  }

  private static Refusal unsettled() {
    return refusal(
        "has a fit that does not converge in %d rounds. Check its intervals and thresholds, or give a lower low_m3s."
            .formatted(ExpectedMoments.MAX_ROUNDS));
  }

  private static Refusal refusal(String problem) {
    return new Refusal(ErrorCode.BAD_RECORD, problem);
  }

  /** With the weighted skew, if there is a regional one. */
  public LogMoments moments() {
    return moments;
  }

  public double stationSkew() {
    return station.skew();
  }

  /** Its mean square error; empty if the years say too little of the curve. */
  public OptionalDouble stationSkewError() {
    return stationSkewError;
  }

  /** Whether the skew would have been lower, but was held at the least that is allowed. */
  public boolean isSkewHeld() {
    return moments.skew() == ExpectedMoments.LEAST_SKEW;
  }

  public LowOutliers lowOutliers() {
    return record.lowOutliers();
  }

  /** There are none if the years say too little of the curve. */
  public Limits limits(Collection<Double> periodsYears, double level) {
    // A skew near zero has no sound gamma distribution, so the limits on either side are joined.
    double edge = PowerCovariance.LEAST_SKEW;
    List<Double> skews =
        Math.abs(moments.skew()) < edge ? List.of(-edge, edge) : List.of(moments.skew());
    List<QuantileErrors> sides =
        skews.stream()
            .map(skew -> new LogMoments(moments.mean(), moments.sd(), skew))
            .flatMap(curve -> QuantileErrors.of(curve, record, regional).stream())
            .toList();
    SortedMap<Double, FloodLimits> limits = new TreeMap<>();
    if (sides.size() == skews.size()) {
      double share = (moments.skew() + edge) / (2 * edge);
      for (double years : periodsYears) {
        LogLimits first = sides.get(0).at(years, level);
        LogLimits last = sides.size() == 1 ? first : sides.get(1).at(years, level);
        double lowerM3s = Math.pow(10, first.lower() + share * (last.lower() - first.lower()));
        double upperM3s = Math.pow(10, first.upper() + share * (last.upper() - first.upper()));
        if (Double.isFinite(lowerM3s + upperM3s)) {
          limits.put(
              years, new FloodLimits(lowerM3s, upperM3s, OptionalDouble.of(last.variance())));
        }
      }
    }
    return new Limits(limits, sides.stream().anyMatch(QuantileErrors::isApproximate));
  }
}
