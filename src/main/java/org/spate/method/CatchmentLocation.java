package org.spate.method;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.spate.catchment.Catchment;
import org.spate.catchment.ground.Site;
import org.spate.geo.Coordinates;
import org.spate.hydrology.regression.Place;
import org.spate.result.Sourced;

/** Where a catchment is, for data that is borrowed from places near it. */
public final class CatchmentLocation {
  /** Data from farther away than this describes another place. */
  public static final double ANOTHER_PLACE_KM = 200;

  private static final double EARTH_RADIUS_KM = 6371.0088;

  private CatchmentLocation() {}

  /** The centroid, or else whatever place is known; empty if nothing says where it is. */
  public static Optional<Sourced<Coordinate>> of(Catchment catchment) {
    Optional<Coordinate> roughly = catchment.places().roughLocation();
    if (roughly.isEmpty()) {
      return Optional.empty();
    }
    Site site = catchment.site();
    if (site.outline().isPresent() || site.point().isPresent() || catchment.isGiven("cent_lon")) {
      return Optional.of(catchment.places().centroid());
    }
    return roughly.map(place -> new Sourced<>(place, "the place " + Coordinates.show(place)));
  }

  public static double distanceKm(Coordinate from, Coordinate to) {
    return new Place(from.x, from.y).kmTo(new Place(to.x, to.y), EARTH_RADIUS_KM);
  }
}
