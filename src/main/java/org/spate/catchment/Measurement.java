package org.spate.catchment;

import java.util.Optional;
import java.util.function.Function;
import org.spate.result.Sourced;

/**
 * How a descriptor is measured.
 *
 * @param role that of the served data which it needs; empty if the feature's geometry will do
 * @param isRouted whether the DEM must be routed for it
 */
record Measurement(
    Optional<String> role, boolean isRouted, Function<Measurements, Sourced<Double>> measure) {

  static Measurement ofPolygon(Function<Measurements, Sourced<Double>> measure) {
    return new Measurement(Optional.empty(), false, measure);
  }

  static Measurement on(String role, Function<Measurements, Sourced<Double>> measure) {
    return new Measurement(Optional.of(role), false, measure);
  }
}
