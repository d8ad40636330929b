package org.spate.terrain;

import java.util.Optional;
import org.locationtech.jts.geom.Polygon;

/**
 * The catchment of an outlet. Its polygons are in the DEM's coordinate system.
 *
 * @param polygon valid, for users
 * @param cells exactly the cells, for measuring; it may touch itself at a corner
 * @param touchesGap whether it reaches the data's edge or a void, and so may be cut short
 * @param mayGainPond whether level ground beside it runs on past the largest window tried
 * @param largerBeyond a much larger stream just past the snapping radius
 * @param passedOver a much smaller stream that was nearer to the point
 */
public record Delineation(
    Polygon polygon,
    Polygon cells,
    Watercourse watercourse,
    boolean touchesGap,
    boolean mayGainPond,
    Optional<Stream> largerBeyond,
    Optional<Stream> passedOver) {

  /** A stream near the point, and roughly the area that it drains. */
  public record Stream(double distanceM, double areaKm2) {}
}
