package org.spate.result;

import java.util.ArrayList;
import java.util.List;

/**
 * A value, where it came from, and the warnings that come with it.
 *
 * @param <T> for a descriptor, Double; or RegionId for a region
 */
public record Sourced<T>(T value, Origin origin, List<Warning> warnings) {

  public Sourced(T value, Origin origin) {
    this(value, origin, List.of());
  }

  /** A measurement, with words for how it was made. */
  public Sourced(T value, String how, List<Warning> warnings) {
    this(value, Origin.measured(how), warnings);
  }

  public Sourced(T value, String how) {
    this(value, how, List.of());
  }

  public Sourced<T> with(List<Warning> more) {
    List<Warning> all = new ArrayList<>(warnings);
    all.addAll(more);
    return new Sourced<>(value, origin, all);
  }
}
