package org.spate.hydrology;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;

/** Reads between the rows of a published table. */
public final class Interpolation {
  private Interpolation() {}

  /** Linear between the two nearest rows; empty outside the table. */
  public static OptionalDouble linear(NavigableMap<Double, Double> table, double x) {
    Map.Entry<Double, Double> below = table.floorEntry(x);
    Map.Entry<Double, Double> above = table.ceilingEntry(x);
    if (below == null || above == null) {
      return OptionalDouble.empty();
    }
    double span = above.getKey() - below.getKey();
    double share = span == 0 ? 0 : (x - below.getKey()) / span;
    return OptionalDouble.of(below.getValue() + share * (above.getValue() - below.getValue()));
  }
}
