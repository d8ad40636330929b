package org.spate.hydrology.regression;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.spate.RegionId;
import org.spate.hydrology.SameCatchment;

/**
 * A gauged catchment.
 *
 * @param areaKm2 only to recognise a gauge under another id; NaN if it is not known
 * @param station where the gauge itself is
 * @param floodsM3s by return period in years; each above zero
 * @param meanFloodM3s for the index-flood form; otherwise NaN
 * @param rainfallM3s for the rational form, by return period: the flood if all the design rain ran
 *     off
 */
public record Gauge(
    String id,
    RegionId region,
    Map<String, Double> descriptors,
    Optional<Place> centroid,
    double areaKm2,
    Optional<Place> station,
    FlowRecord record,
    SortedMap<Double, Double> floodsM3s,
    double meanFloodM3s,
    Map<Double, Double> rainfallM3s) {

  /**
   * What decides the sampling error of a gauge's floods. Whatever is not known is NaN.
   *
   * @param logSd the standard deviation of the base-10 logarithms of its annual maxima
   * @param frequencyFactors its log-Pearson III factors K, by return period
   * @param logVariances those that it states for the logarithms of its floods, by return period
   * @param yearsWithPeaks empty if they are not known
   * @param sharedYears in their place: how many years it shares with each other gauge, by id
   * @param isConverted whether its floods were converted from daily means
   */
  public record FlowRecord(
      double years,
      double logSd,
      double logSkew,
      Map<Double, Double> frequencyFactors,
      Map<Double, Double> logVariances,
      BitSet yearsWithPeaks,
      Map<String, Double> sharedYears,
      boolean isConverted) {

    public boolean hasMoments() {
      return years > 0 && logSd > 0 && !Double.isNaN(logSkew);
    }

    public boolean knowsSharedYears() {
      return !yearsWithPeaks.isEmpty() || !sharedYears.isEmpty();
    }
  }

  public Gauge withId(String name) {
    return new Gauge(
        name,
        region,
        descriptors,
        centroid,
        areaKm2,
        station,
        record,
        floodsM3s,
        meanFloodM3s,
        rainfallM3s);
  }

  public Gauge withSharedYears(Map<String, Double> years) {
    FlowRecord known =
        new FlowRecord(
            record.years,
            record.logSd,
            record.logSkew,
            record.frequencyFactors,
            record.logVariances,
            record.yearsWithPeaks,
            years,
            record.isConverted);
    return new Gauge(
        id,
        region,
        descriptors,
        centroid,
        areaKm2,
        station,
        known,
        floodsM3s,
        meanFloodM3s,
        rainfallM3s);
  }

  /** Whether the other is this gauge, or measures the same catchment. */
  public boolean isSameAs(Gauge other) {
    return id.equals(other.id)
        || (centroid.isPresent()
            && other.centroid.isPresent()
            && SameCatchment.is(centroid.get().kmTo(other.centroid.get()), areaKm2, other.areaKm2));
  }

  /** In how many years both gauges have a peak. */
  double yearsSharedWith(Gauge other) {
    Double stated = record.sharedYears.getOrDefault(other.id, other.record.sharedYears.get(id));
    if (stated != null) {
      return stated;
    }
    BitSet both = (BitSet) record.yearsWithPeaks.clone();
    both.and(other.record.yearsWithPeaks);
    // A historical period is among a record's years, but adds nothing to its length.
    return Math.min(both.cardinality(), Math.min(record.years, other.record.years));
  }

  public double descriptor(String name) {
    return Objects.requireNonNull(descriptors.get(name), name);
  }
}
