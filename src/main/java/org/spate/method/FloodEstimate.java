package org.spate.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.spate.result.Step;

/**
 * The floods of one catchment by one method.
 *
 * @param region empty if the method has no regions
 * @param steps with their coefficients, enough to recompute the floods by hand
 * @param floods by return period in years; those that cannot be given are left out
 * @param outputs numbers and texts, by the names that the method declares
 * @param second the same by the second region's equations
 */
public record FloodEstimate(
    String region,
    List<Step> steps,
    SortedMap<Double, Flood> floods,
    Map<String, Object> outputs,
    Optional<FloodEstimate> second) {

  /**
   * A peak discharge.
   *
   * @param limitFactor the limits are the peak divided and multiplied by this
   * @param logVariance the variance of prediction of its base-10 logarithm
   */
  public record Flood(double peakM3s, OptionalDouble limitFactor, OptionalDouble logVariance) {
    /** A peak with no limits. */
    public static Flood of(double peakM3s) {
      return new Flood(peakM3s, OptionalDouble.empty(), OptionalDouble.empty());
    }
  }

  public FloodEstimate(
      String region,
      List<Step> steps,
      SortedMap<Double, Flood> floods,
      Map<String, Object> outputs) {
    this(region, steps, floods, outputs, Optional.empty());
  }

  public FloodEstimate withSecond(Optional<FloodEstimate> other) {
    return new FloodEstimate(region, steps, floods, outputs, other);
  }
}
