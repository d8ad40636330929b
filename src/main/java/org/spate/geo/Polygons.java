package org.spate.geo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Polygon;

/** The polygons and rings inside a geometry. */
public final class Polygons {
  private Polygons() {}

  /** A closed ring, the outline of a part or a hole in it, running in either direction. */
  public record Ring(Coordinate[] vertices, boolean isHole) {}

  public static List<Polygon> partsOf(Geometry geometry) {
    List<Polygon> parts = new ArrayList<>();
    GeometryFilter collector =
        part -> {
          if (part instanceof Polygon polygon && !polygon.isEmpty()) {
            parts.add(polygon);
          }
        };
    geometry.apply(collector);
    return parts;
  }

  public static List<Ring> ringsOf(Geometry geometry) {
    List<Ring> rings = new ArrayList<>();
    for (Polygon part : partsOf(geometry)) {
      rings.add(new Ring(part.getExteriorRing().getCoordinates(), false));
      for (int i = 0; i < part.getNumInteriorRing(); i++) {
        rings.add(new Ring(part.getInteriorRingN(i).getCoordinates(), true));
      }
    }
    return rings;
  }
}
