package org.spate.catchment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catchment.ground.RasterSamples;
import org.spate.geo.Coordinates;
import org.spate.geo.Outline;
import org.spate.geo.Wgs84;
import org.spate.hydrology.Profile;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;
import org.spate.terrain.Drainage;
import org.spate.terrain.PolygonDrainage;
import org.spate.terrain.Watercourse;

/** The descriptors that come from routing the DEM. */
final class FlowPaths {
  /** A polygon and the DEM's catchment that overlap by less than this disagree. */
  private static final double GOOD_OVERLAP = 0.9;

  private FlowPaths() {}

  static Measurement ofOutlet(ToDoubleFunction<Coordinate> ordinate) {
    return routed(
        Catchment::drainage, (course, catchment) -> ordinate.applyAsDouble(course.outlet()));
  }

  static Measurement ofWatercourse(ToDoubleBiFunction<Watercourse, Catchment> measure) {
    return routed(Catchment::watercourse, measure);
  }

  static Measurement ofSlope(ToDoubleFunction<Profile> slope) {
    return ofWatercourse((course, catchment) -> rising(slope.applyAsDouble(course.profile())));
  }

  private static Measurement routed(
      Function<Catchment, Sourced<Watercourse>> routing,
      ToDoubleBiFunction<Watercourse, Catchment> measure) {
    return new Measurement(
        Optional.of(Roles.DEM),
        true,
        measurements -> {
          Sourced<Watercourse> course = routing.apply(measurements.catchment());
          double value = measure.applyAsDouble(course.value(), measurements.catchment());
          return new Sourced<>(value, course.origin(), course.warnings());
        });
  }

  static double toCentroidKm(Watercourse course, Catchment catchment) {
    return course.distanceToNearestM(catchment.places().centroid().value()) / 1000;
  }

  /** Finds the outlet and the longest path of a user's polygon. */
  static Sourced<Watercourse> ofPolygon(
      Outline outline, RasterLayer dem, Drainage drainage, double dataShare, Progress progress) {
    PolygonDrainage found =
        dem.ground()
            .locate(outline)
            .flatMap(polygon -> drainage.drain(polygon, progress))
            .orElseThrow(FlowPaths::tooSmall);
    List<Warning> warnings = RasterSamples.warningsAbout(dem, dataShare);
    if (found.overlap() < GOOD_OVERLAP) {
      warnings.add(
          new Warning(
              WarningCode.DRAINAGE_MISMATCH,
              ("The DEM's drainage disagrees with the polygon: %s of the polygon drains to the outlet %s,"
                      + " and so does ground outside it, %s of its size. Check the polygon, or give the"
                      + " watercourse's descriptors.")
                  .formatted(
                      Numbers.percent(found.polygonShare()),
                      Coordinates.show(found.watercourse().outlet()),
                      Numbers.percent(found.outsideShare()))));
    }
    return new Sourced<>(found.watercourse(), origin(dem), warnings);
  }

  /** Published methods measured these on maps, so a checker must see that these are stand-ins. */
  static String origin(RasterLayer dem) {
    return "computed by D8 routing on " + RasterSamples.describe(dem);
  }

  static Refusal tooSmall() {
    return new Refusal(
            ErrorCode.NO_DATA,
            "The catchment holds too few cells of the DEM to have a watercourse.")
        .advising("Move an outlet onto the stream, or serve a finer DEM.");
  }

  private static double rising(double slope) {
    if (slope <= 0) {
      throw new Refusal(
          ErrorCode.BAD_DESCRIPTOR,
          "On the DEM the watercourse has a slope of %s: the ground is too flat for it. Serve a more accurate DEM."
              .formatted(Numbers.show(slope, 3)));
    }
    return slope;
  }

  /**
   * π L² / 4A (Chorley and others, 1957), which is 1 for a circle. L is taken as the straight line
   * from the outlet to the farthest point of the divide.
   */
  static double lemniscateRatio(Watercourse course, Catchment catchment) {
    Outline outline = catchment.site().requireOutline();
    Vector3D outlet = Wgs84.geocentricM(course.outlet());
    double lengthKm = 0;
    for (Coordinate vertex : outline.lonLat().getCoordinates()) {
      lengthKm = Math.max(lengthKm, Wgs84.geocentricM(vertex).subtract(outlet).length() / 1000);
    }
    return Math.PI * lengthKm * lengthKm / (4 * outline.measures().areaKm2());
  }
}
