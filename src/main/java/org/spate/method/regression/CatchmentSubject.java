package org.spate.method.regression;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.Descriptors;
import org.spate.geo.Coordinates;
import org.spate.hydrology.regression.Equation;
import org.spate.hydrology.regression.Place;
import org.spate.result.Sourced;

/** A catchment as equations see it, alike when they are fitted and when they are applied. */
public record CatchmentSubject(Catchment catchment) implements Equation.Subject {

  @Override
  public double positive(String descriptor) {
    if (isAnyonesSymbol(descriptor)) {
      catchment.unbounded(descriptor);
    }
    return catchment.positive(descriptor);
  }

  /** A user's "Slope" need not be in the unit of Spate's "slope", so its bounds do not apply. */
  @Override
  public double asFitted(String name) {
    boolean isOwnQuantity = !Descriptor.named(name).name().equals(name) && catchment.isGiven(name);
    return isOwnQuantity || isAnyonesSymbol(name)
        ? catchment.unbounded(name)
        : catchment.value(name);
  }

  private boolean isAnyonesSymbol(String name) {
    return Descriptor.isSymbol(name) && catchment.isGiven(name);
  }

  @Override
  public Place centroid() {
    Coordinate centroid = fromOtherNames().orElseGet(this::fromCatchment);
    Coordinates.checkDegrees(centroid);
    return new Place(centroid.x, centroid.y);
  }

  /** Tables of gauges often have their centroids under these names. */
  private Optional<Coordinate> fromOtherNames() {
    if (catchment.isGivenByName("cent_lon") || catchment.hasPolygon()) {
      return Optional.empty();
    }
    if (catchment.isGiven("centroid_lon")) {
      return Optional.of(
          new Coordinate(catchment.value("centroid_lon"), catchment.value("centroid_lat")));
    }
    return Descriptors.national().stream()
        .flatMap(country -> country.gaugeCentroid(catchment).stream())
        .findFirst();
  }

  private Coordinate fromCatchment() {
    try {
      Sourced<Coordinate> centroid = catchment.places().centroid();
      centroid.warnings().forEach(catchment.trace()::warn);
      catchment.trace().note("The catchment was placed among the gauges by " + centroid.origin());
      return centroid.value();
    } catch (Refusal refusal) {
      // A point whose area has a name of the user's own is not an outlet to be delineated.
      if (catchment.hasPolygon() || catchment.isGiven("cent_lon")) {
        throw refusal;
      }
      return catchment.places().roughLocation().orElseThrow(() -> refusal);
    }
  }
}
