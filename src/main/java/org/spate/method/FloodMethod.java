package org.spate.method;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import org.spate.catchment.Catchment;
import org.spate.result.Quantity;

/**
 * A way to estimate design floods. An instance is set up for one request and then called from
 * several threads at once, each with a catchment of its own, so it must not change.
 */
public interface FloodMethod {
  /** What results show as {@code method}. */
  String name();

  /** The return periods that it has. */
  SortedSet<Double> periodsYears();

  /** Every descriptor that it may ask for, in lower case. */
  Set<String> descriptorNames();

  /** Whether its floods have limits. */
  default boolean hasLimits() {
    return false;
  }

  /** The further numbers and texts that its estimates hold, such as {@code maf}. */
  default List<Quantity> outputs() {
    return List.of();
  }

  /**
   * Whether Estimate should try it unasked. A method that holds anywhere, given the user's own
   * rainfall, is not to be listed as lacking that for every catchment.
   */
  default boolean isAtHand(Catchment catchment) {
    return true;
  }

  /**
   * Whether it has many periods and outputs, of which a result shows only those that were found.
   */
  default boolean isSparse() {
    return false;
  }

  /** Whether the request gave it a model of the catchment, so that no feature is needed. */
  default boolean hasOwnCatchment() {
    return false;
  }

  /**
   * The same method without the record of one gauged catchment; empty if it does not lean on that.
   *
   * @param id empty if the gauge has none
   */
  default Optional<FloodMethod> withoutGauge(Optional<String> id, Catchment gauge) {
    return Optional.empty();
  }

  /**
   * The floods of a catchment. Descriptors come from the catchment, and citations and warnings go
   * on its trace. Throws a {@link org.spate.Refusal} if an input is missing.
   */
  FloodEstimate estimate(Catchment catchment, FloodOptions options);
}
