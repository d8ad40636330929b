package org.spate.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.spate.ErrorCode;
import org.spate.Refusal;

/** A feature as a reader finds it, before the collection's columns and system are known. */
final class Draft {
  /** Emptied once the draft is added to {@link Drafts}. */
  Map<String, @Nullable Object> attributes = new LinkedHashMap<>();

  @Nullable GivenId id;
  @Nullable Geometry geometry;
  @Nullable CoordinateReferenceSystem crs;
  @Nullable Refusal refusal;

  /** Sets the geometry, or notes why there is none, so that this feature fails alone. */
  void readGeometry(Supplier<@Nullable Geometry> reader) {
    try {
      geometry = reader.get();
    } catch (Refusal unreadable) {
      if (unreadable.code() == ErrorCode.TOO_LARGE) {
        throw unreadable;
      }
      geometry = null;
      refusal = unreadable;
    }
  }
}
