package org.spate.process;

import java.util.Map;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.spate.catchment.Attributes;
import org.spate.catchment.GivenValue;
import org.spate.catchment.Trace;

/**
 * What became of one feature.
 *
 * @param answer the values of the job's own columns, and of sources, warnings and error
 */
record Outcome(
    SimpleFeature feature, Attributes attributes, Trace trace, Map<String, Object> answer) {

  /** Whether an attribute of the input is an earlier result's, and has no place in this one. */
  boolean isSuperseded(int position) {
    String name = feature.getFeatureType().getDescriptor(position).getLocalName();
    Object value = feature.getAttribute(position);
    return attributes.earlier().wrote(name, value)
        || (trace.supersedes(name)
            && (value == null || !attributes.earlier().isEdited(name, value)));
  }

  /** An attribute of the input, unless it is superseded. */
  @Nullable Object ownValue(int position) {
    return isSuperseded(position) ? null : feature.getAttribute(position);
  }

  /** The same by name, in any letter case. */
  Optional<Object> ownValue(String name) {
    return attributes.positionsOf(name).stream()
        .<Object>map(this::ownValue)
        .filter(value -> !GivenValue.isBlank(value))
        .findFirst();
  }
}
