package org.spate.catchment;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.ground.Site;
import org.spate.geo.Coordinates;
import org.spate.geo.Measures;
import org.spate.geo.Outline;
import org.spate.geo.Wgs84;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;
import org.spate.terrain.Watercourse;

/** A catchment's centroid and outlet, in longitude and latitude: as given, or from its geometry. */
public final class Places {
  /** How far a given centroid may be from the polygon's unremarked, as a share of its width. */
  private static final double CENTROID_TOLERANCE = 0.05;

  /** An outlet may be off a generalised polygon by this much, beyond the polygon's own width. */
  private static final double OUTLET_TOLERANCE_M = 2000;

  private final Catchment catchment;

  Places(Catchment catchment) {
    this.catchment = catchment;
  }

  /** The centroid; a point with an area stands for it. */
  public Sourced<Coordinate> centroid() {
    Site site = catchment.site();
    Optional<Sourced<Coordinate>> given = given("cent", "the given centroid");
    if (given.isPresent()) {
      return site.outline().map(outline -> checked(given.get(), outline)).orElse(given.get());
    }
    if (site.point().isPresent()) {
      return place(site.point().get(), "the feature's point");
    }
    return place(site.requireOutline().measures().centroid(), "the centroid");
  }

  /** The outlet, as given or routed; where it is not known, the centroid with a warning. */
  public Sourced<Coordinate> outlet() {
    Site site = catchment.site();
    Optional<Sourced<Coordinate>> given = given("out", "the outlet");
    if (given.isPresent()) {
      site.outline().ifPresent(outline -> checkOutlet(given.get().value(), outline));
      return given.get();
    }
    try {
      Sourced<Watercourse> course = catchment.drainage();
      Sourced<Coordinate> routed = place(course.value().outlet(), "the outlet");
      return new Sourced<>(
          routed.value(), routed.origin() + " " + course.origin(), course.warnings());
    } catch (Refusal notRoutable) {
      if (notRoutable.code() == ErrorCode.BAD_FILE) {
        throw notRoutable;
      }
      String start =
          "The outlet is not known, so the centroid stands in for it. Give out_lon and out_lat, or ";
      Warning standIn =
          notRoutable.isAbsence()
              ? new Warning(WarningCode.OUTLET_ASSUMED, start + "serve a DEM.")
              : Warning.because(WarningCode.OUTLET_ASSUMED, start + "mend this:", notRoutable);
      return centroid().with(List.of(standIn));
    }
  }

  /** Roughly where the catchment is, if anything says so. */
  public Optional<Coordinate> roughLocation() {
    return catchment
        .drawn()
        .roughLocation()
        .or(() -> given("cent", "").or(() -> given("out", "")).map(Sourced::value))
        .or(
            () ->
                Descriptors.national().stream()
                    .flatMap(country -> country.roughLocation(catchment).stream())
                    .findFirst());
  }

  private Optional<Sourced<Coordinate>> given(String prefix, String label) {
    Optional<Sourced<Double>> lon = catchment.given(Descriptor.named(prefix + "_lon"));
    Optional<Sourced<Double>> lat = catchment.given(Descriptor.named(prefix + "_lat"));
    if (lon.isPresent() != lat.isPresent()) {
      throw new Refusal(
          ErrorCode.MISSING_DESCRIPTOR,
          "Only one of %s_lon and %s_lat is given. Give both.".formatted(prefix, prefix));
    }
    return lon.map(
        x -> place(new Coordinate(x.value(), lat.orElseThrow().value()), label).with(x.warnings()));
  }

  private static Sourced<Coordinate> place(Coordinate point, String label) {
    return new Sourced<>(point, label + " " + Coordinates.show(point));
  }

  private static Sourced<Coordinate> checked(Sourced<Coordinate> given, Outline outline) {
    String stated =
        "The centroid (cent_lon, cent_lat) is given as " + Coordinates.show(given.value());
    return given.with(warningsAboutCentroid(stated, given.value(), outline));
  }

  /** Compares a centroid that the user has stated with the polygon's. */
  public static List<Warning> warningsAboutCentroid(
      String stated, Coordinate lonLat, Outline outline) {
    Measures measures = outline.measures();
    double offsetKm = Wgs84.distanceM(lonLat, measures.centroid()) / 1000;
    double widthKm = Math.sqrt(measures.areaKm2());
    if (offsetKm <= CENTROID_TOLERANCE * widthKm) {
      return List.of();
    }
    String problem =
        "%s, which is %s km from the polygon's centroid. Correct or clear it."
            .formatted(stated, Numbers.show(offsetKm, 3));
    if (offsetKm > widthKm) {
      throw new Refusal(ErrorCode.BAD_DESCRIPTOR, problem);
    }
    return List.of(new Warning(WarningCode.CENTROID_MISMATCH, problem));
  }

  private static void checkOutlet(Coordinate outlet, Outline outline) {
    Measures measures = outline.measures();
    double distanceM = Wgs84.distanceM(outlet, measures.centroid());
    // No point of a polygon is farther from its centroid than half its perimeter.
    if (distanceM > 1000 * measures.perimeterKm() / 2 + OUTLET_TOLERANCE_M) {
      throw new Refusal(
          ErrorCode.BAD_DESCRIPTOR,
          "The outlet (out_lon, out_lat) is given as %s, which is %s km from the polygon. Correct or clear it."
              .formatted(Coordinates.show(outlet), Numbers.show(distanceM / 1000, 3)));
    }
  }
}
