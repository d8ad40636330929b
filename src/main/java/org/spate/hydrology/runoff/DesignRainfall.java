package org.spate.hydrology.runoff;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeMap;

/**
 * Design rainfall at one place, by duration and average recurrence interval (ARI). The logarithm of
 * depth is interpolated linearly in that of duration, and then in that of ARI. Nothing is
 * extrapolated.
 */
public final class DesignRainfall {
  private static final double MINUTES_IN_HOUR = 60;

  /** An hour count times 60 may miss the table's last minute by a rounding error. */
  private static final double SAME = 1e-12;

  private final NavigableMap<Double, NavigableMap<Double, Double>> depthsMm = new TreeMap<>();

  /**
   * @param depthsMm by ARI in years, and then by duration in minutes; every ARI has the same
   *     durations
   */
  public DesignRainfall(Map<Double, ? extends Map<Double, Double>> depthsMm) {
    depthsMm.forEach((years, byDuration) -> this.depthsMm.put(years, new TreeMap<>(byDuration)));
  }

  public SortedSet<Double> arisYears() {
    return Collections.unmodifiableSortedSet(depthsMm.navigableKeySet());
  }

  public SortedSet<Double> durationsMin() {
    return Collections.unmodifiableSortedSet(depthsMm.firstEntry().getValue().navigableKeySet());
  }

  /** Empty beyond the table's durations or ARIs. */
  public OptionalDouble depthMm(double durationMin, double ariYears) {
    NavigableMap<Double, Double> byAri = new TreeMap<>();
    depthsMm.forEach(
        (years, byDuration) ->
            interpolate(byDuration, durationMin).ifPresent(depth -> byAri.put(years, depth)));
    return interpolate(byAri, ariYears);
  }

  /** Empty beyond the table's durations or ARIs. */
  public OptionalDouble intensityMmh(double durationH, double ariYears) {
    OptionalDouble depthMm = depthMm(durationH * MINUTES_IN_HOUR, ariYears);
    return depthMm.isPresent() ? OptionalDouble.of(depthMm.getAsDouble() / durationH) : depthMm;
  }

  private static OptionalDouble interpolate(NavigableMap<Double, Double> points, double x) {
    Map.Entry<Double, Double> below = points.floorEntry(x * (1 + SAME));
    Map.Entry<Double, Double> above = points.ceilingEntry(x * (1 - SAME));
    if (below == null || above == null) {
      return OptionalDouble.empty();
    }
    if (below.getKey() >= above.getKey()) {
      return OptionalDouble.of(below.getValue());
    }
    double share = Math.log(x / below.getKey()) / Math.log(above.getKey() / below.getKey());
    return OptionalDouble.of(
        below.getValue() * Math.pow(above.getValue() / below.getValue(), share));
  }
}
