package org.spate.geo;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;

/** Checks that coordinates can be what their label says. */
public final class Coordinates {
  /** Ends a refusal of a place that would do with its coordinates swapped. */
  public static final String SEEM_SWAPPED =
      "Its coordinates seem to be swapped: put longitude first.";

  private static final Envelope WORLD_DEG = new Envelope(-180, 180, -90, 90);

  /** More than any map grid's extent, zone prefixes and feet included. */
  private static final double LARGEST_MAP_COORDINATE = 2e8;

  private static final String IN_A_REQUEST = "in the input 'crs'";

  private Coordinates() {}

  /** Whether every coordinate could be a longitude and a latitude. */
  public static boolean couldBeDegrees(Envelope bounds) {
    return WORLD_DEG.covers(bounds);
  }

  /** Refuses coordinates that are not numbers, or that are metres labelled as degrees. */
  public static void check(Geometry geometry, CoordinateReferenceSystem crs) {
    check(geometry, crs, IN_A_REQUEST);
  }

  /**
   * @param whereToName where the user names a coordinate system, as "with --crs"
   */
  public static void check(Geometry geometry, CoordinateReferenceSystem crs, String whereToName) {
    boolean degrees = Crs.isGeographic(crs);
    for (Coordinate point : geometry.getCoordinates()) {
      if (degrees) {
        checkDegrees(point, whereToName);
      } else if (!(Math.abs(point.x) + Math.abs(point.y) < LARGEST_MAP_COORDINATE)) {
        throw refusal(point, "is not a place in " + Crs.label(crs) + ". Correct the geometry.");
      }
    }
    if (!degrees && couldBeDegrees(geometry.getEnvelopeInternal()) && isTiny(geometry)) {
      throw refusal(
          geometry.getCoordinate(),
          "looks like degrees, but is labelled %s. Label the data as EPSG:4326."
              .formatted(Crs.label(crs)));
    }
  }

  /** Refuses a pair that is not a longitude and a latitude. */
  public static void checkDegrees(Coordinate point) {
    checkDegrees(point, IN_A_REQUEST);
  }

  private static void checkDegrees(Coordinate point, String whereToName) {
    if (WORLD_DEG.covers(point) && point.isValid()) {
      return;
    }
    String remedy;
    if (!point.isValid()) {
      remedy = "Correct the geometry.";
    } else if (WORLD_DEG.covers(point.y, point.x)) {
      remedy = "The two seem to be swapped: put longitude first.";
    } else if (WORLD_DEG.covers(point.x - 360, point.y)) {
      remedy = "Give longitudes from -180 to 180.";
    } else {
      remedy =
          "If these are metres, name their coordinate system %s, such as EPSG:28355."
              .formatted(whereToName);
    }
    throw refusal(point, "is not a longitude and latitude in degrees.").advising(remedy);
  }

  /** "(146.25, -37.1)". */
  public static String show(Coordinate point) {
    return "(" + Numbers.show(point.x, 8) + ", " + Numbers.show(point.y, 8) + ")";
  }

  /** No catchment is under 30 m across and sits on its map grid's very origin. */
  private static boolean isTiny(Geometry geometry) {
    return geometry.getEnvelopeInternal().getDiameter() < 30;
  }

  private static Refusal refusal(Coordinate point, String problem) {
    return new Refusal(ErrorCode.BAD_COORDINATES, "The point " + show(point) + " " + problem);
  }
}
