package org.spate.method.regression;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.geo.Coordinates;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.Place;
import org.spate.result.ResultNames;
import org.spate.result.WarningCode;

/** The territory of fitted equations, which is the neighbourhood of their gauges. */
public record GaugeNetwork(EquationSet set, String method) {
  public static final double NEAR_KM = 50;
  public static final double FARTHEST_KM = 150;
  private static final int NAMED = 3;

  private record Neighbour(String id, double distanceKm) {}

  public boolean isLocated() {
    return set.gauges().stream().anyMatch(gauge -> gauge.centroid().isPresent());
  }

  /** How far the nearest gauge is; infinite if none is located. */
  public double nearestKm(Place place) {
    return set.gauges().stream()
        .flatMap(gauge -> gauge.centroid().stream())
        .mapToDouble(place::kmTo)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Refuses a catchment that is plainly elsewhere, before any work is spent on it. */
  public void checkRoughly(Catchment catchment) {
    // An outlet may be some way from the centroid that counts.
    roughLocation(catchment).ifPresent(place -> requireWithin(FARTHEST_KM + NEAR_KM, place));
  }

  /** Refuses a catchment beyond the territory. */
  public void check(Catchment catchment) {
    centroid(catchment).ifPresent(place -> requireWithin(FARTHEST_KM, place));
  }

  /** Names the nearest gauges. Kriging leans on them, so it warns sooner than a regression does. */
  void report(Catchment catchment) {
    List<Neighbour> nearest = centroid(catchment).map(this::nearest).orElse(List.of());
    if (nearest.isEmpty()) {
      return;
    }
    catchment
        .trace()
        .note(
            "Nearest gauges: "
                + nearest.stream().map(GaugeNetwork::describe).collect(Collectors.joining(", ")));
    if (nearest.get(0).distanceKm() > (set.isKriged() ? NEAR_KM : FARTHEST_KM)) {
      catchment
          .trace()
          .warn(
              WarningCode.DISTANT_DATA,
              "The nearest gauge of %s is %s, so the floods rest on other rivers than this one's neighbours."
                  .formatted(method, describe(nearest.get(0))));
    }
  }

  private void requireWithin(double limitKm, Place place) {
    List<Neighbour> nearest = nearest(place);
    if (!nearest.isEmpty() && nearest.get(0).distanceKm() > limitKm) {
      throw new Refusal(
              ErrorCode.OUTSIDE_TERRITORY,
              "The catchment lies at %s, but %s holds only within %s km of a gauge, and the nearest is %s."
                  .formatted(
                      Coordinates.show(new Coordinate(place.lon(), place.lat())),
                      method,
                      Numbers.show(FARTHEST_KM),
                      describe(nearest.get(0))))
          .advising("Use a method for that place.");
    }
  }

  private List<Neighbour> nearest(Place place) {
    return set.gauges().stream()
        .flatMap(
            gauge ->
                gauge
                    .centroid()
                    .map(centroid -> new Neighbour(gauge.id(), centroid.kmTo(place)))
                    .stream())
        .sorted(Comparator.comparingDouble(Neighbour::distanceKm))
        .limit(NAMED)
        .toList();
  }

  private static String describe(Neighbour gauge) {
    return gauge.id() + " (" + Numbers.show(gauge.distanceKm(), 3) + " km)";
  }

  private Optional<Place> centroid(Catchment catchment) {
    try {
      return isLocated()
          ? Optional.of(new CatchmentSubject(catchment.afresh()).centroid())
          : Optional.empty();
    } catch (Refusal noLocation) {
      catchment
          .trace()
          .goWithout(noLocation, ResultNames.FLOODS, "The distance to the gauges was not checked.");
      return Optional.empty();
    }
  }

  private static Optional<Place> roughLocation(Catchment catchment) {
    return catchment.places().roughLocation().map(point -> new Place(point.x, point.y));
  }
}
