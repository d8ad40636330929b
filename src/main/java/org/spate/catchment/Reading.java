package org.spate.catchment;

import java.util.ArrayList;
import java.util.List;

/**
 * A descriptor's value, where it came from, and the doubts that come with it.
 *
 * @param <T> Double, or RegionId for a region
 */
public record Reading<T>(T value, String origin, List<Warning> warnings) {
  static final String FROM_REQUEST = "given in the request";
  static final String FROM_ATTRIBUTE = "given as an attribute";

  public Reading(T value, String origin) {
    this(value, origin, List.of());
  }

  /** This reading with further doubts. */
  public Reading<T> with(List<Warning> more) {
    List<Warning> all = new ArrayList<>(warnings);
    all.addAll(more);
    return new Reading<>(value, origin, all);
  }
}
