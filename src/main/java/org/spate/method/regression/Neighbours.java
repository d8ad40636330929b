package org.spate.method.regression;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.catchment.Catchment;
import org.spate.geo.Coordinates;
import org.spate.hydrology.regression.GaugeSite;
import org.spate.hydrology.regression.Place;
import org.spate.method.Methods;

/**
 * The gauges of a set that are nearest to a catchment: the evidence for an estimate there.
 *
 * @param centroid the catchment's own
 * @param gauges the nearest first
 */
public record Neighbours(EquationSource source, Place centroid, List<Neighbour> gauges) {
  public static final int USUAL_COUNT = 10;

  /**
   * @param distanceKm between the centroids
   */
  public record Neighbour(GaugeSite site, Place centroid, double distanceKm) {}

  /** Finds them only when asked, since most results are never made into a report. */
  @FunctionalInterface
  public interface Search {
    Optional<Neighbours> find();
  }

  public static Neighbours in(EquationSource source, Place place, int count) {
    List<Neighbour> nearest =
        source.set().gauges().stream()
            .flatMap(
                site -> site.centroid().map(at -> new Neighbour(site, at, at.kmTo(place))).stream())
            .sorted(Comparator.comparingDouble(Neighbour::distanceKm))
            .limit(count)
            .toList();
    return new Neighbours(source, place, nearest);
  }

  /** In the set that suits the place best. As in Estimate, a served set comes before Spate's. */
  public static Neighbours inBestSet(Catchment catchment, ServedData served, int count) {
    Place place = new CatchmentSubject(catchment).centroid();
    return servedSets(served)
        .flatMap(name -> named(name, served).stream())
        .map(source -> in(source, place, count))
        .filter(Neighbours::areEvidence)
        .findFirst()
        .or(
            () ->
                SmoothSet.bestFor(catchment, served)
                    .map(set -> in(set.source(served), place, count))
                    .filter(Neighbours::areEvidence))
        .orElseThrow(() -> noneNear(place));
  }

  /** In the set of the method that gave an estimate, if it has gauges; or else in the best. */
  public static Optional<Neighbours> ofEstimate(
      Catchment catchment, String method, ServedData served) {
    try {
      Place place = new CatchmentSubject(catchment).centroid();
      return named(method, served)
          .map(source -> in(source, place, USUAL_COUNT))
          .filter(Neighbours::areEvidence)
          .or(() -> Optional.of(inBestSet(catchment, served, USUAL_COUNT)));
    } catch (Refusal noPlaceOrNoGauges) {
      return Optional.empty();
    }
  }

  /** The names of the served tables of equations that no published method claims. */
  public static Stream<String> servedSets(ServedData served) {
    return served.withRole(TableLayer.class, Roles.EQUATIONS).stream()
        .map(TableLayer::name)
        .filter(name -> Methods.ofEquationSet(name).isEmpty())
        .sorted();
  }

  /** Whose records the gauges' floods come from, as far as the set says. */
  public static List<String> credits(EquationSource source) {
    return source.set().regions().values().stream()
        .flatMap(region -> region.smooth().stream())
        .map(smooth -> smooth.source())
        .filter(credit -> !credit.isBlank())
        .distinct()
        .toList();
  }

  private static Optional<EquationSource> named(String name, ServedData served) {
    try {
      return Optional.of(EquationSource.of(name, served));
    } catch (Refusal noSuchSet) {
      return Optional.empty();
    }
  }

  private boolean areEvidence() {
    return gauges.stream()
        .anyMatch(
            gauge ->
                gauge.distanceKm() <= GaugeNetwork.FARTHEST_KM
                    && !gauge.site().floodsM3s().isEmpty());
  }

  private static Refusal noneNear(Place place) {
    return new Refusal(
        ErrorCode.OUTSIDE_TERRITORY,
        "No set has a gauge within %s km of %s. Check the coordinates, or name a set in the input 'equations' to list its gauges however far they are."
            .formatted(
                Numbers.show(GaugeNetwork.FARTHEST_KM),
                Coordinates.show(new Coordinate(place.lon(), place.lat()))));
  }
}
