package org.spate.geo;

import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * The polygons of a geometry, valid and in normal form, so that neither ring direction nor starting
 * vertex can change a result. Both lobes of a self-crossing ring are kept, and overlapping parts
 * are merged. The polygon is empty if nothing with an area remains.
 *
 * @param fault what was wrong and where, if anything was
 */
public record RepairedPolygon(Geometry polygon, Optional<String> fault) {

  public static RepairedPolygon of(Geometry geometry) {
    Geometry parts = geometry.getFactory().buildGeometry(Polygons.partsOf(geometry));
    TopologyValidationError error =
        isOneSimpleRing(parts) ? null : new IsValidOp(parts).getValidationError();
    if (error == null) {
      return new RepairedPolygon(parts.norm(), Optional.empty());
    }
    String fault =
        error.getMessage().toLowerCase(Locale.ROOT)
            + " at "
            + Coordinates.show(error.getCoordinate());
    return new RepairedPolygon(GeometryFixer.fix(parts).norm(), Optional.of(fault));
  }

  private static boolean isOneSimpleRing(Geometry parts) {
    return parts instanceof Polygon polygon
        && polygon.getNumInteriorRing() == 0
        && SimpleRing.isProven(polygon.getExteriorRing().getCoordinates());
  }
}
