package org.spate.geo;

import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;

/**
 * A checked and repaired polygon that can be had in any coordinate system. Its edges are straight
 * in its own system.
 */
public final class Outline {
  private final RepairedPolygon own;
  private final Reprojections reprojections;
  private final Lazy<Geometry> split;
  private final Lazy<Geometry> lonLat = new Lazy<>(this::findLonLat);
  private final Lazy<Measures> measures = new Lazy<>(() -> Measures.of(lonLat()));

  private Outline(RepairedPolygon own, Reprojections reprojections) {
    this.own = own;
    this.reprojections = reprojections;
    this.split = new Lazy<>(() -> Edges.split(own.polygon(), reprojections.source()));
  }

  /** The outline of the polygons in a geometry, which is in the source system of those given. */
  public static Outline of(Geometry geometry, Reprojections reprojections) {
    Coordinates.check(geometry, reprojections.source());
    if (Crs.isGeographic(reprojections.source())) {
      checkAntimeridian(geometry);
    }
    RepairedPolygon repaired = RepairedPolygon.of(geometry);
    if (!(repaired.polygon().getArea() > 0)) {
      throw new Refusal(
          ErrorCode.BAD_GEOMETRY,
          "The polygon at %s has no area. Draw the catchment's whole boundary."
              .formatted(Coordinates.show(geometry.getCoordinate())));
    }
    return new Outline(repaired, reprojections);
  }

  /** The outline of a set of raster cells. It is not checked, and may touch itself at a corner. */
  public static Outline ofCells(Geometry polygon, Reprojections reprojections) {
    return new Outline(new RepairedPolygon(polygon, Optional.empty()), reprojections);
  }

  /** What had to be repaired, and where. */
  public Optional<String> fault() {
    return own.fault();
  }

  /** The polygon in another system. */
  public Geometry in(CoordinateReferenceSystem crs) {
    Reprojection reprojection = reprojections.to(crs);
    return reprojection.isIdentity() ? own.polygon() : reprojection.apply(split.get());
  }

  /** How the polygon gets to another system. */
  public Reprojection reprojectionTo(CoordinateReferenceSystem crs) {
    return reprojections.to(crs);
  }

  /** The polygon in WGS 84 longitude and latitude, with short edges. */
  public Geometry lonLat() {
    return lonLat.get();
  }

  public Measures measures() {
    return measures.get();
  }

  private Geometry findLonLat() {
    Geometry moved = reprojections.toLonLat().apply(split.get());
    checkAntimeridian(moved);
    return moved;
  }

  /** An edge from 179 to -179 degrees would be read as going the long way round the Earth. */
  private static void checkAntimeridian(Geometry lonLat) {
    for (Polygons.Ring ring : Polygons.ringsOf(lonLat)) {
      Coordinate[] vertices = ring.vertices();
      for (int i = 1; i < vertices.length; i++) {
        if (Math.abs(vertices[i].x - vertices[i - 1].x) > 180) {
          throw new Refusal(
              ErrorCode.BAD_GEOMETRY,
              ("The edge from %s to %s crosses the antimeridian. Cut the polygon in two at 180"
                      + " degrees: ogr2ogr -t_srs EPSG:4326 -wrapdateline OUT IN")
                  .formatted(Coordinates.show(vertices[i - 1]), Coordinates.show(vertices[i])));
        }
      }
    }
  }
}
