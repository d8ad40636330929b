package org.spate.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.geo.Crs;
import org.spate.geo.Reprojection;

/** Gathers the features of one file, and gives them one schema and one coordinate system. */
final class Drafts {
  static final String NAMESPACE = "urn:spate:features";
  private static final long MAX_CELLS = 50_000_000;
  private static final long MAX_EXACT_IN_DOUBLE = 1L << 53;

  private final String label;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, List<Object>> valuesByColumn = new LinkedHashMap<>();
  private final Map<String, CoordinateReferenceSystem> systems = new HashMap<>();

  Drafts(String label) {
    this.label = label;
  }

  void add(Draft draft) {
    drafts.add(draft);
    draft.attributes.forEach(
        (name, value) -> {
          List<Object> values = valuesByColumn.computeIfAbsent(name, key -> new ArrayList<>());
          if (value != null) {
            values.add(value);
          }
        });
    if ((long) drafts.size() * valuesByColumn.size() > MAX_CELLS) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          label + " has over 50 million cells (features times attributes). Split it into parts.");
    }
  }

  /** The system that the file names. A name that is not known fails the whole file. */
  CoordinateReferenceSystem crs(String name) {
    try {
      return systems.computeIfAbsent(name, Crs::decode);
    } catch (Refusal unknown) {
      throw new Refusal(ErrorCode.BAD_FILE, label + ": " + unknown.getMessage(), unknown);
    }
  }

  /** Types the columns of a format whose values are all text. */
  void inferTypes() {
    valuesByColumn.forEach(
        (name, values) -> {
          TextType type = TextType.of(values.stream().map(String::valueOf).toList());
          BiFunction<String, Object, Object> convert = (key, text) -> type.read(text.toString());
          drafts.forEach(draft -> draft.attributes.computeIfPresent(name, convert));
          values.replaceAll(text -> convert.apply(name, text));
        });
  }

  /** The finished features; {@code fileCrs} holds for those that name no system of their own. */
  SimpleFeatureCollection finish(@Nullable CoordinateReferenceSystem fileCrs) {
    drafts.forEach(draft -> draft.crs = draft.crs == null ? fileCrs : draft.crs);
    CoordinateReferenceSystem crs =
        drafts.stream()
            .filter(draft -> draft.geometry != null)
            .map(draft -> draft.crs)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(fileCrs);
    if (crs != null) {
      moveAllTo(crs);
    }
    SimpleFeatureType type = schema(crs);
    List<SimpleFeature> features = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      features.add(build(draft, type, features.size() + 1));
    }
    return new ListFeatureCollection(type, features);
  }

  private void moveAllTo(CoordinateReferenceSystem target) {
    var moves = new IdentityHashMap<CoordinateReferenceSystem, Reprojection>();
    for (Draft draft : drafts) {
      Geometry geometry = draft.geometry;
      CoordinateReferenceSystem source = draft.crs;
      if (geometry != null && source != null) {
        draft.readGeometry(
            () ->
                moves
                    .computeIfAbsent(source, from -> Reprojection.between(from, target))
                    .apply(geometry));
      }
    }
  }

  private SimpleFeatureType schema(@Nullable CoordinateReferenceSystem crs) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("features");
    builder.setNamespaceURI(NAMESPACE);
    builder.setCRS(crs);
    UniqueNames names = new UniqueNames();
    valuesByColumn.forEach(
        (name, values) -> {
          names.claim(name);
          builder.add(name, binding(values));
        });
    if (drafts.stream().anyMatch(draft -> draft.geometry != null || draft.refusal != null)) {
      builder.add(names.claim("geometry"), Geometry.class);
    }
    return builder.buildFeatureType();
  }

  /** The narrowest type that holds every value unchanged. */
  private static Class<?> binding(List<Object> values) {
    for (Class<?> type : List.of(String.class, Boolean.class, Integer.class)) {
      if (values.stream().allMatch(type::isInstance)) {
        return type;
      }
    }
    if (values.stream().allMatch(value -> value instanceof Integer || value instanceof Long)) {
      return Long.class;
    }
    return values.stream().allMatch(Drafts::fitsDouble) ? Double.class : Object.class;
  }

  private static boolean fitsDouble(Object value) {
    return value instanceof Long whole
        ? whole >= -MAX_EXACT_IN_DOUBLE && whole <= MAX_EXACT_IN_DOUBLE
        : value instanceof Number;
  }

  private SimpleFeature build(Draft draft, SimpleFeatureType type, int position) {
    @Nullable Object[] values = new Object[type.getAttributeCount()];
    int index = 0;
    for (String name : valuesByColumn.keySet()) {
      values[index] = widen(draft.attributes.get(name), type.getType(index).getBinding());
      index++;
    }
    if (index < values.length) {
      values[index] = draft.geometry;
    }
    GivenId id = draft.id;
    String idText = id == null ? Integer.toString(position) : id.text();
    SimpleFeature feature = new SimpleFeatureImpl(values, type, new FeatureIdImpl(idText), false);
    if (id == null || id.isNumber()) {
      feature
          .getUserData()
          .put(GivenId.Kind.class, id == null ? GivenId.Kind.ABSENT : GivenId.Kind.NUMBER);
    }
    if (draft.refusal != null) {
      feature.getUserData().put(Refusal.class, draft.refusal);
    }
    return feature;
  }

  private static @Nullable Object widen(@Nullable Object value, Class<?> binding) {
    if (value instanceof Number number && binding == Double.class) {
      return number.doubleValue();
    }
    if (value instanceof Number number && binding == Long.class) {
      return number.longValue();
    }
    return value;
  }
}
