package org.spate.process.batch;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.spate.Refusal;
import org.spate.catchment.DescriptorFields;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.spool.FeatureList;
import org.spate.spool.Spool;
import org.spate.table.Field;
import org.spate.table.RequestedUnits;

/** A table's features with what the request says of them put in: units, or places. */
public final class RestatedFeatures {
  private RestatedFeatures() {}

  /** With the units of the input {@code units} in their headings, where a result keeps them. */
  public static SimpleFeatureCollection withUnits(
      SimpleFeatureCollection features, Arguments arguments) {
    return withUnits(features, DescriptorFields.all(), arguments);
  }

  /** The same for a table of other things than descriptors. */
  public static SimpleFeatureCollection withUnits(
      SimpleFeatureCollection features, List<Field> fields, Arguments arguments) {
    String units = arguments.text(CommonInputs.UNITS).orElse("");
    if (units.isEmpty()) {
      return features;
    }
    SimpleFeatureType type = features.getSchema();
    List<String> names;
    try {
      names = RequestedUnits.restate(List.of(DataUtilities.attributeNames(type)), fields, units);
    } catch (Refusal refusal) {
      throw refusal.about(CommonInputs.UNITS.name());
    }
    List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
    return withColumns(features, all, names, feature -> feature.getAttributes().toArray());
  }

  /** With only the attributes at some positions, under these names. */
  static SimpleFeatureCollection withColumns(
      SimpleFeatureCollection features,
      List<Integer> positions,
      List<String> names,
      Function<SimpleFeature, @Nullable Object[]> values) {
    SimpleFeatureType type = features.getSchema();
    SimpleFeatureTypeBuilder builder = builder(type, type.getCoordinateReferenceSystem());
    for (int i = 0; i < names.size(); i++) {
      builder.add(names.get(i), type.getType(positions.get(i)).getBinding());
    }
    if (type.getGeometryDescriptor() != null) {
      builder.setDefaultGeometry(type.getGeometryDescriptor().getLocalName());
    }
    return copy(features, builder.buildFeatureType(), values);
  }

  /** Features that have no geometry, with one. */
  static SimpleFeatureCollection withPoints(
      SimpleFeatureCollection features,
      CoordinateReferenceSystem crs,
      Function<SimpleFeature, @Nullable Geometry> point) {
    SimpleFeatureType type = features.getSchema();
    SimpleFeatureTypeBuilder builder = builder(type, crs);
    for (AttributeDescriptor attribute : type.getAttributeDescriptors()) {
      builder.add(attribute.getLocalName(), attribute.getType().getBinding());
    }
    GeometryDescriptor own = type.getGeometryDescriptor();
    String name = own != null ? own.getLocalName() : "geometry";
    while (own == null && type.indexOf(name) >= 0) {
      name += "_";
    }
    if (own == null) {
      builder.add(name, Geometry.class);
    }
    SimpleFeatureType placed = builder.buildFeatureType();
    int position = placed.indexOf(name);
    return copy(
        features,
        placed,
        feature -> {
          @Nullable Object[] values =
              feature.getAttributes().toArray(new Object[placed.getAttributeCount()]);
          values[position] = point.apply(feature);
          return values;
        });
  }

  private static SimpleFeatureTypeBuilder builder(
      SimpleFeatureType type, @Nullable CoordinateReferenceSystem crs) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName(type.getName());
    builder.setCRS(crs);
    return builder;
  }

  private static SimpleFeatureCollection copy(
      SimpleFeatureCollection features,
      SimpleFeatureType type,
      Function<SimpleFeature, @Nullable Object[]> values) {
    List<SimpleFeature> sources = FeatureList.of(features);
    List<SimpleFeature> copies = new Spool<>(Spool.scratchOf(sources));
    for (SimpleFeature source : sources) {
      SimpleFeature copy =
          new SimpleFeatureImpl(values.apply(source), type, source.getIdentifier(), false);
      if (source.hasUserData()) {
        copy.getUserData().putAll(source.getUserData());
      }
      copies.add(copy);
    }
    return new FeatureList(type, copies);
  }
}
