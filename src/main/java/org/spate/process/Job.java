package org.spate.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.spate.catchment.Catchment;

/**
 * What a process does to each catchment. {@link #answer} is called from several threads at once.
 */
interface Job {
  /** Where an answer holds the geometry that replaces the feature's. No column has this name. */
  String GEOMETRY = "";

  /** The name under which the result is signed. */
  String name();

  /** Whether the result holds floods, which the next process of a chain discards. */
  default boolean givesFloods() {
    return false;
  }

  /**
   * Works on one catchment, and puts the values of the job's own columns in {@code answer}. The
   * descriptors that it uses join the result by themselves. A refusal fails this feature alone.
   */
  void answer(Catchment catchment, Map<String, Object> answer);

  /** The job's own columns; a column's value may be absent from any answer. */
  default List<ResultColumn> columns(List<Outcome> outcomes) {
    return List.of();
  }

  /** The kind of geometry that replaces each feature's, if any does. A failed feature gets none. */
  default Optional<Class<? extends Geometry>> geometryType() {
    return Optional.empty();
  }

  /** Descriptors that get a column even if no feature has them. */
  default List<String> expectedDescriptors() {
    return List.of();
  }

  /** Whether a user's attribute of this name would pass for the job's, so must be moved aside. */
  default boolean reserves(String attribute) {
    return false;
  }
}
