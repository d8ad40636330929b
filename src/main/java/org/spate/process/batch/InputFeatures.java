package org.spate.process.batch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catchment.AttributeIndex;
import org.spate.catchment.Attributes;
import org.spate.catchment.ground.Site;
import org.spate.geo.Coordinates;
import org.spate.geo.Crs;
import org.spate.geo.CrsIdentifier;
import org.spate.geo.Reprojections;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.Input;
import org.spate.spool.FeatureList;
import org.spate.spool.Scratch;
import org.spate.spool.Spool;

/** The features of a request, and the coordinate system that they are in. */
public final class InputFeatures {
  private static final AffineTransformation SWAP_AXES = new AffineTransformation(0, 1, 0, 1, 0, 0);

  private final SimpleFeatureType type;
  private final List<SimpleFeature> features;
  private final AttributeIndex index;
  private final Function<SimpleFeature, Optional<String>> placeAdvice;
  private final CoordinateReferenceSystem crs;
  private final boolean northFirst;
  private final Reprojections reprojections;

  private InputFeatures(TypedPlaces placed, @Nullable String crsInput) {
    this.type = placed.features().getSchema();
    this.features = FeatureList.of(placed.features());
    this.placeAdvice = placed.advice();
    this.index = new AttributeIndex(List.of(DataUtilities.attributeNames(type)));
    try {
      this.crs = crsOf(type.getCoordinateReferenceSystem(), crsInput, features);
      this.northFirst = CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST;
      this.reprojections = new Reprojections(northFirst ? Crs.decode(Crs.label(crs)) : crs);
    } catch (Refusal refusal) {
      throw refusal.about("crs");
    }
  }

  /**
   * @param crsInput the request's input {@code crs}
   */
  public static InputFeatures of(SimpleFeatureCollection collection, @Nullable String crsInput) {
    // Some collections would be read anew each time that they are gone through.
    FeatureList list = new FeatureList(collection.getSchema(), FeatureList.of(collection));
    return new InputFeatures(TypedPlaces.of(StatedFlows.inHeadings(list), crsInput), crsInput);
  }

  /** Those of an input; if that is left out, one empty feature, for the request's own values. */
  public static InputFeatures of(Input input, Arguments arguments) {
    return of(input, arguments, false);
  }

  /**
   * @param isDescribed whether another input describes the catchment, so that no value is needed
   */
  public static InputFeatures of(Input input, Arguments arguments, boolean isDescribed) {
    String crsInput = arguments.text(CommonInputs.CRS).orElse(null);
    Optional<SimpleFeatureCollection> given = arguments.value(input, SimpleFeatureCollection.class);
    if (given.isPresent()) {
      // In this order, the input units cannot overrule the unit that a result states.
      SimpleFeatureCollection stated = StatedFlows.inHeadings(given.get());
      return of(RestatedFeatures.withUnits(stated, arguments), crsInput);
    }
    if (!isDescribed && arguments.sources().givenNames().isEmpty()) {
      throw new Refusal(
              ErrorCode.MISSING_INPUT,
              "It was not given. Send catchments, or give every descriptor in the request.")
          .about(input.name());
    }
    if (arguments.text(CommonInputs.UNITS).isPresent()) {
      throw Refusal.ofInput(
          CommonInputs.UNITS.name(),
          "It is for the attributes of features, and there are none. Leave it out, and give each value in its descriptor's own unit.");
    }
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("catchment");
    SimpleFeatureType type = builder.buildFeatureType();
    return of(
        new FeatureList(type, List.of(new SimpleFeatureBuilder(type).buildFeature("1"))), crsInput);
  }

  public SimpleFeatureType type() {
    return type;
  }

  public List<SimpleFeature> features() {
    return features;
  }

  /** Where what is made from the features may wait. */
  Scratch scratch() {
    return Spool.scratchOf(features);
  }

  CoordinateReferenceSystem crs() {
    return crs;
  }

  /** The features' system as Spate works in it, whatever their own axis order. */
  public CoordinateReferenceSystem eastFirstCrs() {
    return reprojections.source();
  }

  /** Turns a geometry from east, north order to that of the features, or back. */
  public Geometry inOwnAxisOrder(Geometry geometry) {
    return northFirst ? SWAP_AXES.transform(geometry) : geometry;
  }

  /** Where the attributes of a name in lower case are. */
  public List<Integer> positionsOf(String name) {
    return index.positionsOf(name);
  }

  /** Whether an attribute gives a descriptor, under any of its headings. */
  public boolean hasAttribute(String name) {
    return index.has(name);
  }

  public boolean hasPolygons() {
    return features.stream().allMatch(feature -> feature.getDefaultGeometry() instanceof Polygonal);
  }

  Attributes attributesOf(SimpleFeature feature) {
    return new Attributes(index, feature.getAttributes());
  }

  /** The refusal of a feature, with the remedy if it lacks a place that its attributes hold. */
  Refusal withAdvice(Refusal refusal, SimpleFeature feature) {
    return placeAdvice
        .apply(feature)
        .filter(advice -> feature.getDefaultGeometry() == null)
        .map(advice -> new Refusal(refusal.code(), refusal.getMessage() + " " + advice, refusal))
        .orElse(refusal);
  }

  /** Passes on the refusal that a reader has left on a feature. */
  public static void requireReadable(SimpleFeature feature) {
    if (feature.hasUserData()
        && feature.getUserData().get(Refusal.class) instanceof Refusal unread) {
      throw unread;
    }
  }

  /** Refuses a feature whose geometry could not be read, or cannot be where it says. */
  Site siteOf(SimpleFeature feature) {
    requireReadable(feature);
    if (feature.getDefaultGeometry() instanceof Geometry geometry) {
      return Site.of(inOwnAxisOrder(geometry), reprojections);
    }
    return Site.NOWHERE;
  }

  /**
   * The input may overrule a system that EPSG does not know, and the label WGS 84, which GeoJSON
   * has whatever it holds.
   */
  private static CoordinateReferenceSystem crsOf(
      @Nullable CoordinateReferenceSystem stated,
      @Nullable String input,
      List<SimpleFeature> features) {
    CoordinateReferenceSystem label = stated == null ? null : CrsIdentifier.of(stated);
    if (input == null || input.isBlank()) {
      return label == null ? Crs.LON_LAT : label;
    }
    CoordinateReferenceSystem named = Crs.decode(input);
    if (label == null || Crs.epsgCode(label).isEmpty()) {
      return named;
    }
    if (Crs.epsgCode(label).equals(Crs.epsgCode(named))) {
      return label;
    }
    if (Crs.isLonLat(label) && (Crs.isGeographic(named) || !couldBeDegrees(features))) {
      return named;
    }
    throw Refusal.ofInput(
        "crs",
        "It is %s, but the features are in %s. Leave it out: it is for data that has no system of its own."
            .formatted(Refusal.quote(input), Crs.label(label)));
  }

  private static boolean couldBeDegrees(List<SimpleFeature> features) {
    Envelope bounds = new Envelope();
    for (SimpleFeature feature : features) {
      if (feature.getDefaultGeometry() instanceof Geometry geometry) {
        bounds.expandToInclude(geometry.getEnvelopeInternal());
      }
    }
    return Coordinates.couldBeDegrees(bounds);
  }
}
