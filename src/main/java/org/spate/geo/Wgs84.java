package org.spate.geo;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/**
 * Lengths and areas on the WGS 84 ellipsoid. Points are longitude, latitude in degrees. Equation
 * numbers are those of Snyder (1987), Map Projections: A Working Manual, USGS Professional Paper
 * 1395.
 */
public final class Wgs84 {
  /** The equatorial radius. */
  public static final double RADIUS_M = 6_378_137;

  private static final double FLATTENING = 1 / 298.257223563;
  private static final double E2 = FLATTENING * (2 - FLATTENING);
  private static final double Q_POLE = authalicQ(1);

  /** The radius of the sphere of equal surface area (eq. 3-13). */
  static final double AUTHALIC_RADIUS_M = RADIUS_M * Math.sqrt(Q_POLE / 2);

  private Wgs84() {}

  /** The geodesic distance. */
  public static double distanceM(Coordinate from, Coordinate to) {
    return Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x, GeodesicMask.DISTANCE).s12;
  }

  /** The length of one degree of longitude along a parallel (eq. 4-21). */
  public static double metresPerDegreeEast(double latDeg) {
    double lat = Math.toRadians(latDeg);
    return Math.toRadians(primeVerticalRadiusM(Math.sin(lat)) * Math.cos(lat));
  }

  /** The length of one degree of latitude along a meridian (eq. 4-18). */
  public static double metresPerDegreeNorth(double latDeg) {
    double sinLat = Math.sin(Math.toRadians(latDeg));
    double w2 = 1 - E2 * sinLat * sinLat;
    return Math.toRadians(RADIUS_M * (1 - E2) / (w2 * Math.sqrt(w2)));
  }

  /** The point in metres from the Earth's centre. Over a few km, chords there are distances. */
  public static Vector3D geocentricM(Coordinate lonLat) {
    double lon = Math.toRadians(lonLat.x);
    double lat = Math.toRadians(lonLat.y);
    double sinLat = Math.sin(lat);
    double radiusM = primeVerticalRadiusM(sinLat);
    double fromAxisM = radiusM * Math.cos(lat);
    return new Vector3D(
        fromAxisM * Math.cos(lon), fromAxisM * Math.sin(lon), radiusM * (1 - E2) * sinLat);
  }

  /** The sine of the latitude on the sphere of equal area (eq. 3-11). */
  static double sinAuthalic(double sinLat) {
    return authalicQ(sinLat) / Q_POLE;
  }

  /** The latitude in radians that has this authalic latitude (eq. 3-18). */
  static double fromAuthalic(double beta) {
    double e4 = E2 * E2;
    double e6 = e4 * E2;
    return beta
        + (E2 / 3 + 31 * e4 / 180 + 517 * e6 / 5040) * Math.sin(2 * beta)
        + (23 * e4 / 360 + 251 * e6 / 3780) * Math.sin(4 * beta)
        + 761 * e6 / 45360 * Math.sin(6 * beta);
  }

  /** Eq. 3-12, with its logarithm as a series, which loses no digits to cancellation. */
  private static double authalicQ(double sinLat) {
    double u = E2 * sinLat * sinLat;
    double series = 1 + u * (1. / 3 + u * (1. / 5 + u * (1. / 7 + u * (1. / 9 + u / 11))));
    return (1 - E2) * sinLat * (1 / (1 - u) + series);
  }

  private static double primeVerticalRadiusM(double sinLat) {
    return RADIUS_M / Math.sqrt(1 - E2 * sinLat * sinLat);
  }
}
