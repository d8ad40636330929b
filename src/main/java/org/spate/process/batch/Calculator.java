package org.spate.process.batch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.Geometry;
import org.spate.Progress;
import org.spate.catchment.Trace;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.TableType;

/**
 * What a process does to each feature, and what it adds to them. {@link #answers} is called from
 * several threads at once.
 */
public interface Calculator {
  /** Where an answer holds the geometry that replaces the feature's. No column has this name. */
  String GEOMETRY = "";

  /** Where an answer holds its number, if its feature becomes several. It is added to the id. */
  String PART = " ";

  /** The name under which the result is signed. */
  String name();

  /**
   * Works on one feature, and gives its rows. The descriptors on a row's trace join the result by
   * themselves. A refusal fails this feature alone.
   */
  List<Answer> answers(BatchItem item);

  /** Whether the result holds floods, which the next process of a chain discards. */
  default boolean givesFloods() {
    return false;
  }

  /** Its answers on every row, besides floods, method, region and equation. */
  default List<Quantity> outputs() {
    return List.of();
  }

  /** Those that one row declares. */
  default List<Quantity> outputsOf(Map<String, Object> answer) {
    return outputs();
  }

  /** Its outputs beside {@code result}. */
  default List<TableType> tables() {
    return List.of();
  }

  /** Its own columns; a column's value may be absent from any answer. */
  default List<ResultColumn> columns(List<Map<String, Object>> answers) {
    return outputs().stream().map(ResultColumn::of).toList();
  }

  /** What gave a row. */
  default String methodOf(Map<String, Object> answer) {
    return givesFloods() ? String.valueOf(answer.getOrDefault(ResultNames.METHOD, "")) : "";
  }

  /** The values of its own columns for a feature that has failed. */
  default Map<String, Object> onFailure(SimpleFeature feature) {
    return givesFloods() ? Map.of(ResultNames.METHOD, name()) : Map.of();
  }

  /** Works on all the answers together, and may add to them. A refusal here fails the request. */
  default void finish(List<Outcome> outcomes, Progress progress) {}

  /** About how much of the work {@link #finish} is; it is not called if that is none. */
  default double finishingShare() {
    return 0;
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
  default boolean reserves(String attribute) {
    return givesFloods()
        && (ResultNames.isFloodAttribute(attribute)
            || outputs().stream().anyMatch(output -> output.name().equalsIgnoreCase(attribute)));
  }

  /** Whether a feature's attribute has no place in the result, though no trace says so. */
  default boolean replaces(String attribute, Trace trace) {
    return false;
  }
}
