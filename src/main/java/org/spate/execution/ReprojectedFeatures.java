package org.spate.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.spate.catchment.GivenValue;
import org.spate.catchment.ground.DatumWarning;
import org.spate.geo.Crs;
import org.spate.geo.CrsIdentifier;
import org.spate.geo.Reprojection;
import org.spate.result.ResultNames;
import org.spate.result.SavedResult;
import org.spate.result.Warning;

/** Features in another coordinate system, by Spate's datum shifts: GeoTools' may be 30 m out. */
final class ReprojectedFeatures {
  private static final AffineTransformation SWAP_AXES = new AffineTransformation(0, 1, 0, 1, 0, 0);

  private final SimpleFeatureType type;
  private final CoordinateReferenceSystem source;
  private final CoordinateReferenceSystem target;
  private final Reprojection move;

  private ReprojectedFeatures(SimpleFeatureType type, CoordinateReferenceSystem target) {
    CoordinateReferenceSystem stated = type.getCoordinateReferenceSystem();
    this.type = SimpleFeatureTypeBuilder.retype(type, target);
    this.source = stated == null ? Crs.LON_LAT : CrsIdentifier.of(stated);
    this.target = target;
    this.move = Reprojection.between(eastFirst(source), eastFirst(target));
  }

  /** Where the shift is unknown or coarse, the attribute {@code warnings} says so. */
  static SimpleFeatureCollection of(
      SimpleFeatureCollection features, CoordinateReferenceSystem target) {
    return new ReprojectedFeatures(features.getSchema(), target)
        .moved(DataUtilities.list(features));
  }

  private SimpleFeatureCollection moved(List<SimpleFeature> features) {
    List<Optional<Warning>> warnings = features.stream().map(this::newWarning).toList();
    SimpleFeatureType result =
        warnings.stream().allMatch(Optional::isEmpty) ? type : withWarnings(features);
    List<SimpleFeature> moved = new ArrayList<>();
    for (SimpleFeature feature : features) {
      List<Object> values = new ArrayList<>(feature.getAttributes());
      values.replaceAll(
          value ->
              value instanceof Geometry geometry
                  ? inOrderOf(target, move.apply(inOrderOf(source, geometry)))
                  : value);
      SimpleFeatureBuilder builder = new SimpleFeatureBuilder(result);
      builder.addAll(values);
      SimpleFeature copy = builder.buildFeature(feature.getID());
      copy.getUserData().putAll(feature.getUserData());
      warnings.get(moved.size()).ifPresent(warning -> add(warning, copy));
      moved.add(copy);
    }
    return new ListFeatureCollection(result, moved);
  }

  private Optional<Warning> newWarning(SimpleFeature feature) {
    if (!(feature.getDefaultGeometry() instanceof Geometry geometry)) {
      return Optional.empty();
    }
    return DatumWarning.of(
            move.datumErrorM(inOrderOf(source, geometry).getEnvelopeInternal()),
            () -> Crs.label(source))
        .filter(warning -> !SavedResult.of(feature).calculation().warnings().contains(warning));
  }

  /** A user's own attribute of that name is kept under another. */
  private SimpleFeatureType withWarnings(List<SimpleFeature> features) {
    String name = ResultNames.WARNINGS;
    boolean isUsers =
        features.stream()
            .anyMatch(
                each ->
                    !GivenValue.isBlank(each.getAttribute(name))
                        && !SavedResult.of(each)
                            .ownTexts()
                            .contains(each.getAttribute(name).toString()));
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName(type.getName());
    for (AttributeDescriptor attribute : type.getAttributeDescriptors()) {
      if (!attribute.getLocalName().equals(name)) {
        builder.add(attribute);
      } else if (isUsers) {
        builder.add(ResultNames.keptAs(name), attribute.getType().getBinding());
      } else {
        builder.add(name, String.class);
      }
    }
    if (isUsers || type.indexOf(name) < 0) {
      builder.add(name, String.class);
    }
    return builder.buildFeatureType();
  }

  private static void add(Warning warning, SimpleFeature feature) {
    Object earlier = feature.getAttribute(ResultNames.WARNINGS);
    feature.setAttribute(
        ResultNames.WARNINGS,
        (GivenValue.isBlank(earlier) ? "" : earlier + " | ") + warning.text());
  }

  private static CoordinateReferenceSystem eastFirst(CoordinateReferenceSystem crs) {
    return isNorthFirst(crs) ? Crs.decode(Crs.label(crs)) : Crs.horizontal(crs);
  }

  /** From east first to a system's own order of axes, or back. */
  private static Geometry inOrderOf(CoordinateReferenceSystem crs, Geometry geometry) {
    return isNorthFirst(crs) ? SWAP_AXES.transform(geometry) : geometry;
  }

  private static boolean isNorthFirst(CoordinateReferenceSystem crs) {
    return CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST;
  }
}
