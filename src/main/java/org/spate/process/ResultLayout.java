package org.spate.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/** What a process adds to its features. */
interface ResultLayout {

  /** The process's own columns; a column's value may be absent from any answer. */
  default List<ResultColumn> columns(List<Map<String, Object>> answers) {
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

  /**
   * Whether a user's attribute of this name would pass for the result's, so must be moved aside.
   */
  boolean reserves(String attribute);
}
