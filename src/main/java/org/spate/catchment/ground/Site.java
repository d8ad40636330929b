package org.spate.catchment.ground;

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
import org.spate.geo.Reprojection;
import org.spate.geo.Reprojections;
import org.spate.geo.TracedOutline;
import org.spate.result.Origin;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** A feature's geometry, checked: a polygon, a point, something else, or nothing. */
public final class Site {
  /** A feature with no geometry. */
  public static final Site NOWHERE = new Site("no geometry", null, null, List.of());

  private static final String POINT = "a point";
  private static final String POLYGON = "a polygon";

  /**
   * A geometry that is no polygon: where it is in its own system, and in longitude and latitude.
   */
  private record Place(Coordinate own, Reprojection toLonLat, Coordinate lonLat) {}

  private record Shape(Outline outline, Origin origin) {}

  private final String kind;
  private final @Nullable Shape shape;
  private final @Nullable Place place;
  private final List<Warning> warnings;

  /** Where a closed line was taken as an outline, the site of the line itself. */
  private final @Nullable Site line;

  private Site(String kind, @Nullable Shape shape, @Nullable Place place, List<Warning> warnings) {
    this(kind, shape, place, warnings, null);
  }

  private Site(
      String kind,
      @Nullable Shape shape,
      @Nullable Place place,
      List<Warning> warnings,
      @Nullable Site line) {
    this.line = line;
    this.kind = kind;
    this.shape = shape;
    this.place = place;
    this.warnings = warnings;
  }

  public static Site of(DelineatedCatchment found) {
    return new Site(POLYGON, new Shape(found.cells(), found.origin()), null, found.warnings());
  }

  /** The site of a geometry, which is in the source system of the given reprojections. */
  public static Site of(@Nullable Geometry geometry, Reprojections reprojections) {
    if (geometry == null || geometry.isEmpty()) {
      return NOWHERE;
    }
    List<Warning> warnings = new ArrayList<>();
    double datumErrorM = reprojections.toLonLat().datumErrorM(geometry.getEnvelopeInternal());
    DatumWarning.of(datumErrorM, () -> Crs.label(reprojections.source())).ifPresent(warnings::add);
    if (geometry.getDimension() == 2) {
      Outline outline = Outline.of(geometry, reprojections);
      outline.fault().map(Site::repaired).ifPresent(warnings::add);
      return new Site(
          POLYGON,
          new Shape(outline, Origin.measured("the polygon on the WGS 84 ellipsoid")),
          null,
          warnings);
    }
    Coordinates.check(geometry, reprojections.source());
    Coordinate own = geometry.getCentroid().getCoordinate();
    Place place = new Place(own, reprojections.toLonLat(), toLonLat(own, reprojections.toLonLat()));
    String kind = geometry.getNumPoints() == 1 ? POINT : "a " + geometry.getGeometryType();
    Site site = new Site(kind, null, place, warnings);
    return TracedOutline.within(geometry)
        .map(inside -> of(inside, reprojections).tracedBy(site))
        .orElse(site);
  }

  private Site tracedBy(Site path) {
    List<Warning> all = new ArrayList<>(warnings);
    all.add(
        new Warning(
            WarningCode.LINE_AS_OUTLINE,
            "The feature is a line that ends at or near its start, and was taken as the catchment's outline."));
    return new Site(kind, shape, place, all, path);
  }

  /** For a process of lines, where a closed one is a ring road and no outline. */
  public Site asLine() {
    return line == null ? this : line;
  }

  private static Coordinate toLonLat(Coordinate own, Reprojection reprojection) {
    try {
      return reprojection.apply(own);
    } catch (Refusal offTheMap) {
      throw new Refusal(
          offTheMap.code(),
          offTheMap.getMessage() + " If the two are swapped, put the easting first.",
          offTheMap);
    }
  }

  private static Warning repaired(String fault) {
    return new Warning(
        WarningCode.REPAIRED_POLYGON,
        "The polygon is not valid (" + fault + "), and was repaired. Check its outline.");
  }

  public Optional<Outline> outline() {
    return Optional.ofNullable(shape).map(Shape::outline);
  }

  /** The polygon, or a refusal that says what the feature has instead. */
  public Outline requireOutline() {
    return outline().orElseThrow(this::notPolygon);
  }

  /** The longitude and latitude of a feature that is one point. */
  public Optional<Coordinate> point() {
    return Optional.ofNullable(place).filter(point -> kind.equals(POINT)).map(Place::lonLat);
  }

  /** Where a point would be if its two coordinates were exchanged, if anywhere. */
  public Optional<Coordinate> swappedPoint() {
    try {
      return Optional.ofNullable(place)
          .map(at -> at.toLonLat().apply(new Coordinate(at.own().y, at.own().x)));
    } catch (Refusal offTheMap) {
      return Optional.empty();
    }
  }

  /** Roughly where the feature is, whatever its geometry. */
  public Optional<Coordinate> roughLocation() {
    return outline()
        .map(polygon -> polygon.measures().centroid())
        .or(() -> Optional.ofNullable(place).map(Place::lonLat));
  }

  public boolean isNowhere() {
    return shape == null && place == null;
  }

  /** Such as "a point". */
  public String kind() {
    return kind;
  }

  /** The origin of what is measured on the polygon. */
  public Origin origin() {
    return shape == null ? Origin.measured(kind) : shape.origin();
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Says what the feature has instead of a polygon. */
  public Refusal notPolygon() {
    if (place == null) {
      return new Refusal(ErrorCode.MISSING_DESCRIPTOR, "The feature has no geometry.")
          .advising("Send the catchment's polygon.");
    }
    return new Refusal(
            ErrorCode.BAD_GEOMETRY, "The feature is " + kind + ", where a polygon is needed.")
        .advising("Send the catchment's polygon.");
  }
}
