package org.spate.hydrology.regression;

/** A longitude and latitude in degrees. */
public record Place(double lon, double lat) {
  private static final double EARTH_RADIUS_KM = 6371;

  /** The haversine distance on a sphere. */
  public double kmTo(Place other) {
    double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
    double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
    double half =
        north * north
            + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(half)));
  }
}
