package org.spate.catchment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.geo.Coordinates;
import org.spate.geo.Crs;
import org.spate.geo.Outline;
import org.spate.geo.Reprojections;

/** A feature's geometry, checked: a polygon, a point, something else, or nothing. */
public final class Site {
  /** A feature with no geometry. */
  public static final Site NOWHERE = new Site("no geometry", null, null, List.of());

  private final String kind;
  private final @Nullable Outline outline;

  /** Where any other geometry lies, in longitude and latitude. */
  private final @Nullable Coordinate place;

  private final List<Warning> warnings;

  private Site(
      String kind, @Nullable Outline outline, @Nullable Coordinate place, List<Warning> warnings) {
    this.kind = kind;
    this.outline = outline;
    this.place = place;
    this.warnings = warnings;
  }

  /** The site of a geometry, which is in the source system of the given reprojections. */
  public static Site of(@Nullable Geometry geometry, Reprojections reprojections) {
    if (geometry == null || geometry.isEmpty()) {
      return NOWHERE;
    }
    List<Warning> warnings = new ArrayList<>();
    if (reprojections.toLonLat().isDatumShiftUnknown()) {
      warnings.add(unknownDatum(Crs.label(reprojections.source())));
    }
    if (geometry.getDimension() == 2) {
      Outline outline = Outline.of(geometry, reprojections);
      outline.fault().map(Site::repaired).ifPresent(warnings::add);
      return new Site("a polygon", outline, null, warnings);
    }
    Coordinates.check(geometry, reprojections.source());
    Coordinate place = reprojections.toLonLat().apply(geometry.getCentroid().getCoordinate());
    String kind = geometry.getNumPoints() == 1 ? "a point" : "a " + geometry.getGeometryType();
    return new Site(kind, null, place, warnings);
  }

  static Warning unknownDatum(String system) {
    return new Warning(
        WarningCode.DATUM_SHIFT_UNKNOWN,
        ("The shift from %s to WGS 84 is not known, so positions may be out by some hundred"
                + " metres. Reproject the data to a known system.")
            .formatted(system));
  }

  private static Warning repaired(String fault) {
    return new Warning(
        WarningCode.REPAIRED_POLYGON,
        "The polygon is not valid (" + fault + "), and was repaired. Check its outline.");
  }

  public Optional<Outline> outline() {
    return Optional.ofNullable(outline);
  }

  /** The polygon, or a refusal that says what the feature has instead. */
  public Outline requireOutline() {
    return outline().orElseThrow(this::notPolygon);
  }

  /** The longitude and latitude of a feature that is one point. */
  public Optional<Coordinate> point() {
    return Optional.ofNullable(place).filter(point -> kind.equals("a point"));
  }

  /** Roughly where the feature is, whatever its geometry. */
  public Optional<Coordinate> whereabouts() {
    return outline == null
        ? Optional.ofNullable(place)
        : Optional.of(outline.measures().centroid());
  }

  List<Warning> warnings() {
    return warnings;
  }

  /** Says what the feature has instead of a polygon. */
  public Refusal notPolygon() {
    if (place == null) {
      return new Refusal(
          ErrorCode.MISSING_DESCRIPTOR,
          "The feature has no geometry. Send the catchment's polygon.");
    }
    return new Refusal(
        ErrorCode.BAD_GEOMETRY,
        "The feature is " + kind + ", where a polygon is needed. Send the catchment's polygon.");
  }
}
