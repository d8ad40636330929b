package org.spate.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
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
  private static final long MAX_EXACT_IN_DOUBLE = 1L << 53;

  private final Tally tally;
  private final List<Draft> drafts = new ArrayList<>();

  /** A value for each draft. A map for each feature would take several times the memory. */
  private final Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();

  private final Map<String, CoordinateReferenceSystem> systems = new HashMap<>();
  private boolean isRestored;

  Drafts(String label) {
    this(new Tally(ReadLimits.NONE, label));
  }

  Drafts(Tally tally) {
    this.tally = tally;
  }

  Tally tally() {
    return tally;
  }

  void addColumn(String name) {
    if (!columns.containsKey(name)) {
      tally.checkColumns(columns.size() + 1);
      tally.checkCells(drafts.size() * (columns.size() + 1L));
      columns.put(name, new ArrayList<>(Collections.nCopies(drafts.size(), null)));
    }
  }

  void add(Draft draft) {
    tally.addFeature();
    draft.attributes.keySet().forEach(this::addColumn);
    drafts.add(draft);
    tally.checkCells((long) drafts.size() * columns.size());
    columns.forEach((name, values) -> values.add(draft.attributes.get(name)));
    draft.attributes = Map.of();
  }

  /** The system that the file names. A name that is not known fails the whole file. */
  CoordinateReferenceSystem crs(String name) {
    try {
      return systems.computeIfAbsent(name, Crs::decode);
    } catch (Refusal unknown) {
      throw new Refusal(ErrorCode.BAD_FILE, tally.label() + ": " + unknown.getMessage(), unknown);
    }
  }

  /** Types those columns whose values are untyped text. */
  void inferTypes(Predicate<String> isUntyped) {
    restore();
    columns.forEach(
        (name, values) -> {
          if (isUntyped.test(name)) {
            TextType type = TextType.of(present(values).stream().map(String::valueOf).toList());
            values.replaceAll(text -> text == null ? null : type.read(text.toString()));
          }
        });
  }

  private static List<Object> present(List<@Nullable Object> values) {
    return values.stream().filter(Objects::nonNull).toList();
  }

  /** Puts back what was written into extra columns, whichever format it has since been saved in. */
  private void restore() {
    if (isRestored) {
      return;
    }
    isRestored = true;
    Continuations.join(columns);
    List<@Nullable Object> ids = columns.remove(Column.IDS);
    List<@Nullable Object> shapes = columns.remove(Column.SHAPES);
    for (int row = 0; row < drafts.size(); row++) {
      Draft draft = drafts.get(row);
      if (ids != null) {
        Object id = ids.get(row);
        draft.id = id == null ? null : GivenId.guess(id.toString());
      }
      if (shapes != null
          && shapes.get(row) instanceof String wkt
          && !wkt.isEmpty()
          && draft.geometry == null) {
        WktGeometry.read(wkt, 0, wkt.length(), draft, this);
      }
    }
  }

  /** The finished features; {@code fileCrs} holds for those that name no system of their own. */
  SimpleFeatureCollection finish(@Nullable CoordinateReferenceSystem fileCrs) {
    restore();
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
    columns.forEach(
        (name, values) -> {
          names.claim(name);
          builder.add(name, binding(present(values)));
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
    for (List<@Nullable Object> column : columns.values()) {
      values[index] = widen(column.get(position - 1), type.getType(index).getBinding());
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
