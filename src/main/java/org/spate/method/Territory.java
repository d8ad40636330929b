package org.spate.method;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.geo.Coordinates;

/** Where a method holds, in longitude and latitude. */
public interface Territory {
  Territory ANYWHERE = box("the world", new Envelope(-180, 180, -90, 90));

  /** For a message: "holds only in ...". */
  String description();

  boolean covers(Coordinate lonLat);

  /** Roughly where a catchment is. One with no location is taken on trust. */
  default Optional<Coordinate> locate(Catchment catchment) {
    return catchment.places().roughLocation();
  }

  /** A box around it, for a map. */
  default Envelope boundsDeg() {
    return new Envelope(-180, 180, -90, 90);
  }

  static Territory box(String name, Envelope boundsDeg) {
    return new Box(name, boundsDeg);
  }

  /** Whether a place outside would be inside with its two coordinates exchanged. */
  default boolean seemsSwapped(Coordinate lonLat) {
    return !covers(lonLat) && covers(new Coordinate(lonLat.y, lonLat.x));
  }

  /** Refuses a catchment that lies elsewhere. */
  default void check(Catchment catchment, String method) {
    Optional<Coordinate> outside = locate(catchment).filter(place -> !covers(place));
    if (outside.isPresent()) {
      String remedy =
          seemsSwapped(outside.get())
              ? Coordinates.SEEM_SWAPPED
              : "Check its coordinates, or use a method for that place.";
      throw new Refusal(
              ErrorCode.OUTSIDE_TERRITORY,
              "The catchment lies at %s, but %s holds only in %s."
                  .formatted(Coordinates.show(outside.get()), method, description()))
          .advising(remedy);
    }
  }

  /** A method that answers only here. */
  default FloodMethod confine(FloodMethod method) {
    return new Confined(method, this);
  }

  /** A territory between two meridians and two parallels. */
  record Box(String name, Envelope boundsDeg) implements Territory {
    @Override
    public String description() {
      return "%s (longitude %s to %s, latitude %s to %s)"
          .formatted(
              name,
              Numbers.show(boundsDeg.getMinX()),
              Numbers.show(boundsDeg.getMaxX()),
              Numbers.show(boundsDeg.getMinY()),
              Numbers.show(boundsDeg.getMaxY()));
    }

    @Override
    public boolean covers(Coordinate lonLat) {
      return boundsDeg.covers(lonLat);
    }
  }
}
