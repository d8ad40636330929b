package org.spate.catchment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Numbers;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catalog.ClassTable;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Layer;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.Sampling;
import org.spate.catchment.ground.OpenGround;
import org.spate.catchment.ground.RasterSamples;
import org.spate.catchment.ground.StreamDensity;
import org.spate.geo.Coordinates;
import org.spate.geo.Measures;
import org.spate.geo.Outline;
import org.spate.raster.Zone;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;
import org.spate.terrain.SubCatchment;
import org.spate.terrain.Watercourse;

/** Measures one catchment, in the ways that {@link Descriptors} lists. */
final class Measurements {
  private static final String MEND_LAYER =
      "Have the layer added again with the right no-data value or scale.";
  private static final String MENDING_OPTIONS = "[--nodata VALUE] [--scale SCALE]";

  /** No land is farther from the sea, so a coast beyond this is another continent's. */
  private static final double FARTHEST_COAST_KM = 2700;

  private final Catchment catchment;
  private final DescriptorSources sources;
  private final CatchmentCache cache;
  private final RasterSamples rasters;
  private final Lazy<LandCover> landCover;

  Measurements(Catchment catchment, DescriptorSources sources, CatchmentCache cache) {
    this.cache = cache;
    this.rasters = cache.rasters;
    this.catchment = catchment;
    this.sources = sources;
    this.landCover = new Lazy<>(() -> new LandCover(sources, rasters, outline()));
  }

  /** The descriptors that the served layers allow, in the manual's order. */
  static List<String> possible(DescriptorSources sources) {
    List<String> ofOwnRasters =
        sources.served().all(RasterLayer.class).stream()
            .map(RasterLayer::role)
            .filter(role -> !role.equals(Roles.NONE) && !Roles.OF_RASTERS.contains(role))
            .sorted()
            .toList();
    return Stream.concat(Descriptors.measured(any -> true).stream(), ofOwnRasters.stream())
        .filter(name -> canMeasure(name, sources))
        .filter(
            name ->
                !ClassTable.COEFFICIENTS.contains(name)
                    || ofOwnRasters.contains(name)
                    || LandCover.hasCoefficients(sources.served(), name))
        .distinct()
        .toList();
  }

  /** Whether anything is served to measure a descriptor on. */
  static boolean canMeasure(String name, DescriptorSources sources) {
    return !ownRasters(name, sources).isEmpty()
        || Descriptors.measurement(name)
            .filter(how -> how.role().map(role -> isServed(role, sources)).orElse(true))
            .isPresent();
  }

  /** Whether the request names the layer that yields a descriptor. */
  static boolean isOrdered(String name, DescriptorSources sources) {
    return Descriptors.measurement(name)
        .flatMap(Measurement::role)
        .filter(sources::namesLayer)
        .isPresent();
  }

  Catchment catchment() {
    return catchment;
  }

  LandCover landCover() {
    return landCover.get();
  }

  Sourced<Double> streamDensity() {
    return StreamDensity.of(outline(), sources.served());
  }

  RasterSamples rasters() {
    return rasters;
  }

  /** Measures a descriptor, or refuses with every way to supply it. */
  Sourced<Double> measure(Descriptor descriptor) {
    String name = descriptor.name();
    Optional<Measurement> how = Descriptors.measurement(name);
    if (!canMeasure(name, sources)) {
      throw nothingServed(how.flatMap(Measurement::role).orElse(name));
    }
    List<RasterLayer> own = ownRasters(name, sources);
    boolean ownFirst = !own.isEmpty() && !isOrdered(name, sources);
    Sourced<Double> reading =
        how.isEmpty() || ownFirst ? sample(descriptor, own) : how.get().measure().apply(this);
    double value = reading.value();
    if (!descriptor.isPossible(value) || GivenValue.isPlaceholder(descriptor, value)) {
      throw new Refusal(
              ErrorCode.BAD_DESCRIPTOR,
              "Measured as %s, it is %s, which is not possible."
                  .formatted(reading.origin(), Numbers.show(value)))
          .advising(MEND_LAYER)
          .remediedBy("spate data add ROLE FILE --name NAME --replace " + MENDING_OPTIONS);
    }
    return reading;
  }

  /** Routes the DEM that covers a user's polygon. */
  Sourced<Watercourse> drain(Outline outline, Progress progress) {
    if (!isServed(Roles.DEM, sources)) {
      throw nothingServed(Roles.DEM);
    }
    RasterLayer dem = covering(layers(Roles.DEM));
    return FlowPaths.ofPolygon(
        outline,
        dem,
        sources.drainage(dem),
        rasters.summary(dem, outline).validFraction(),
        progress);
  }

  /** Splits a catchment on the DEM that its watercourse was found on. */
  SubCatchment split(int parts, Progress progress) {
    RasterLayer dem =
        cache.delineation == null ? covering(layers(Roles.DEM)) : cache.delineation.dem();
    return dem.ground()
        .locate(outline())
        .flatMap(polygon -> sources.drainage(dem).split(polygon, parts, progress))
        .orElseThrow(FlowPaths::tooSmall);
  }

  private static Refusal nothingServed(String role) {
    return new Refusal(ErrorCode.MISSING_DESCRIPTOR, "Nothing is served to measure it on.")
        .remediedBy("spate data add " + role + " FILE");
  }

  private static boolean isServed(String role, DescriptorSources sources) {
    return sources.namesLayer(role)
        || (role.equals(Roles.DEM) && sources.openGround().isPresent())
        || !sources.served().withRole(Layer.class, role).isEmpty();
  }

  private static List<RasterLayer> ownRasters(String name, DescriptorSources sources) {
    return sources.served().withRole(RasterLayer.class, name);
  }

  List<RasterLayer> layers(String role) {
    return role.equals(Roles.DEM) ? dems() : sources.rasters(role);
  }

  /** Fetches the ground under a polygon for which the served DEMs would give no result. */
  private List<RasterLayer> dems() {
    Optional<OpenGround> open = sources.openGround();
    if (open.isPresent()) {
      Outline outline = outline();
      if (cache.delineation == null && cache.polygonDem == null && !isOnServedDem(outline)) {
        cache.polygonDem =
            open.get().underPolygon(outline.lonLat().getEnvelopeInternal(), catchment.progress());
      }
    }
    return cache.dems(sources);
  }

  private boolean isOnServedDem(Outline outline) {
    return sources.rasters(Roles.DEM).stream()
        .anyMatch(
            dem -> rasters.summary(dem, outline).validFraction() >= RasterSamples.BARELY_COVERED);
  }

  private Outline outline() {
    return catchment.site().requireOutline();
  }

  Sourced<Double> ofPolygon(ToDoubleFunction<Measures> measure) {
    return new Sourced<>(measure.applyAsDouble(outline().measures()), catchment.site().origin());
  }

  Sourced<Double> ofCentroid(ToDoubleFunction<Coordinate> ordinate) {
    return catchment
        .site()
        .point()
        .map(point -> new Sourced<>(ordinate.applyAsDouble(point), "the feature's point"))
        .orElseGet(() -> ofPolygon(measures -> ordinate.applyAsDouble(measures.centroid())));
  }

  /** Reads rasters of a descriptor's own name, in the manner of the one that covers the place. */
  private Sourced<Double> sample(Descriptor descriptor, List<RasterLayer> layers) {
    Optional<Outline> outline = catchment.site().outline();
    Sampling set =
        outline
            .map(polygon -> rasters.choose(layers, polygon))
            .orElseGet(() -> RasterSamples.inOrderOfPreference(layers).get(0))
            .sampling();
    Sampling sampling = set == Sampling.DEFAULT ? descriptor.sampling() : set;
    if (sampling == Sampling.CENTROID) {
      return cell(layers);
    }
    if (outline.isPresent() && ClassTable.AVERAGED.contains(descriptor.name())) {
      requirePossibleCells(descriptor, covering(layers));
    }
    return meanOrCell(layers);
  }

  /** Grids of curve numbers mark water or gaps with 0 or 255, which a mean would hide. */
  private void requirePossibleCells(Descriptor descriptor, RasterLayer layer) {
    Zone.Summary cells = rasters.summary(layer, outline());
    for (double extreme : new double[] {cells.min(), cells.max()}) {
      if (!descriptor.isPossible(extreme)) {
        throw new Refusal(
                ErrorCode.BAD_DESCRIPTOR,
                "The layer %s has cells of %s in the catchment, which is not possible."
                    .formatted(Refusal.quote(layer.name()), Numbers.show(extreme)))
            .advising(MEND_LAYER)
            .remediedBy(layer.commandToReplace(MENDING_OPTIONS));
      }
    }
  }

  Sourced<Double> cell(List<RasterLayer> layers) {
    return RasterSamples.at(layers, catchment.places().centroid());
  }

  Sourced<Double> meanOrCell(List<RasterLayer> layers) {
    if (catchment.site().outline().isPresent()) {
      return mean(layers);
    }
    Warning standIn =
        new Warning(
            WarningCode.POINT_SAMPLE,
            "The feature has no polygon, so the cell at its centroid stands in for the catchment's"
                + " mean. Send the polygon, or give the value.");
    return cell(layers).with(List.of(standIn));
  }

  Sourced<Double> mean(List<RasterLayer> layers) {
    return statistic(layers, "the mean", Zone.Summary::mean);
  }

  Sourced<Double> relief() {
    return statistic(layers(Roles.DEM), "the range", cells -> cells.max() - cells.min());
  }

  private Sourced<Double> statistic(
      List<RasterLayer> layers, String label, ToDoubleFunction<Zone.Summary> statistic) {
    RasterLayer layer = covering(layers);
    Zone.Summary cells = rasters.summary(layer, outline());
    return RasterSamples.over(layer, label, statistic.applyAsDouble(cells), cells.validFraction());
  }

  /** One cell of an undeclared -9999 would shift a mean without making it impossible. */
  private RasterLayer covering(List<RasterLayer> layers) {
    RasterLayer layer = rasters.covering(layers, outline());
    Zone.Summary cells = rasters.summary(layer, outline());
    for (double extreme : new double[] {cells.min(), cells.max()}) {
      if (GivenValue.isNoDataMarker(extreme)) {
        throw new Refusal(
                ErrorCode.BAD_DESCRIPTOR,
                "The layer %s has cells of %s in the catchment, a placeholder for no data."
                    .formatted(Refusal.quote(layer.name()), Numbers.show(extreme)))
            .advising("Have it added again with that as its no-data value.")
            .remediedBy(layer.commandToReplace("--nodata " + Numbers.exact(extreme)));
      }
    }
    return layer;
  }

  Sourced<Double> slope() {
    RasterLayer layer = covering(layers(Roles.DEM));
    Zone.Summary slopes = layer.zone(outline()).map(Zone::slope).orElse(Zone.Summary.EMPTY);
    // Cells on the data's edge have no slope, so some loss beyond the DEM's own gaps is normal.
    if (slopes.validFraction() < rasters.summary(layer, outline()).validFraction() / 2) {
      throw new Refusal(
          ErrorCode.NO_DATA,
          ("Only %s of the catchment has a slope on the layer %s, as its cells lie beside gaps in"
                  + " the data. Serve a DEM that reaches past the catchment.")
              .formatted(Numbers.percent(slopes.validFraction()), Refusal.quote(layer.name())));
    }
    return RasterSamples.over(layer, "the mean Horn slope", slopes.mean(), slopes.validFraction());
  }

  Sourced<Double> coastKm() {
    Sourced<Coordinate> centroid = catchment.places().centroid();
    FeatureLayer coast = nearestCoast(centroid.value());
    return distance(coast.coastline().distanceKm(centroid.value()), "geodesic", centroid, coast);
  }

  Sourced<Double> coastDeg() {
    Sourced<Coordinate> outlet = catchment.places().outlet();
    FeatureLayer coast = nearestCoast(outlet.value());
    return distance(coast.coastline().distanceDeg(outlet.value()), "planar", outlet, coast);
  }

  private static Sourced<Double> distance(
      double distance, String kind, Sourced<Coordinate> from, FeatureLayer coast) {
    String origin =
        "the %s distance from %s to layer %s"
            .formatted(kind, from.origin(), Refusal.quote(coast.name()));
    return new Sourced<>(distance, origin, from.warnings())
        .with(RasterSamples.warningsAbout(coast));
  }

  private FeatureLayer nearestCoast(Coordinate point) {
    FeatureLayer nearest =
        sources.served().withRole(FeatureLayer.class, Roles.COAST).stream()
            .min(Comparator.comparingDouble(coast -> coast.coastline().distanceDeg(point)))
            .orElseThrow();
    if (nearest.coastline().distanceKm(point) > FARTHEST_COAST_KM) {
      throw new Refusal(
          ErrorCode.NO_DATA,
          "The point %s is over %s km from the coast %s. Serve the coast of its own continent."
              .formatted(
                  Coordinates.show(point),
                  Numbers.show(FARTHEST_COAST_KM),
                  Refusal.quote(nearest.name())));
    }
    return nearest;
  }
}
