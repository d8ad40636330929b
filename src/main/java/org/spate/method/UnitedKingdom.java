package org.spate.method;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.geo.Coordinates;

/**
 * Where the FEH methods answer. A box would take in Dublin and Calais, so this is an outline, drawn
 * by hand through the sea and up to about 15 km outside the Irish border.
 */
final class UnitedKingdom {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private static final double[][] OUTLINE = {
    {-6.7, 49.8},
    {-4.5, 49.8},
    {0.5, 50.5},
    {1.6, 51.1},
    {2, 52.7},
    {2, 61},
    {-3, 61},
    {-8.9, 58},
    {-7.9, 56.5},
    {-6.8, 55.4},
    {-6.97, 55.2},
    {-7.45, 55.08},
    {-7.6, 54.82},
    {-7.97, 54.75},
    {-7.95, 54.58},
    {-8.24, 54.48},
    {-7.9, 54.17},
    {-7.6, 54.09},
    {-7.25, 54.08},
    {-7.03, 54.3},
    {-6.72, 54.14},
    {-6.7, 54.02},
    {-6.3, 54.03},
    {-6.05, 53.98},
    {-5.4, 53.5},
    {-5.8, 51.7},
    {-6.7, 49.8}
  };

  private static final Polygon LAND =
      SHAPES.createPolygon(
          Arrays.stream(OUTLINE)
              .map(at -> new Coordinate(at[0], at[1]))
              .toArray(Coordinate[]::new));

  private static final Envelope ISLE_OF_MAN = new Envelope(-4.9, -4.25, 54, 54.45);

  private UnitedKingdom() {}

  /** Refuses a place elsewhere. */
  static void check(Coordinate lonLat, String method) {
    if (covers(lonLat)) {
      return;
    }
    String remedy =
        covers(new Coordinate(lonLat.y, lonLat.x))
            ? Coordinates.SEEM_SWAPPED
            : "Check its coordinates, or use a method for that place.";
    throw new Refusal(
        ErrorCode.OUTSIDE_TERRITORY,
        "The catchment lies at %s, but %s holds only in the United Kingdom. %s"
            .formatted(Coordinates.show(lonLat), method, remedy));
  }

  private static boolean covers(Coordinate lonLat) {
    return !ISLE_OF_MAN.covers(lonLat) && LAND.intersects(SHAPES.createPoint(lonLat));
  }
}
