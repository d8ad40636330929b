package org.spate.country.australia;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.Roles;
import org.spate.catalog.TableLayer;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.ground.RasterSamples;
import org.spate.country.australia.files.RunoffGauges;
import org.spate.country.australia.files.RunoffGauges.Gauge;
import org.spate.method.Arguments;
import org.spate.method.CatchmentLocation;
import org.spate.method.CommonInputs;
import org.spate.method.Input;
import org.spate.result.Origin;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * Finds each catchment's 10-year runoff coefficient: given, from a raster, or as the mean of the
 * nearest gauges, weighted by inverse distance.
 */
final class RunoffChoice {
  static final String C10 = "c10";
  static final Input GAUGE_TABLE =
      CommonInputs.GAUGE_TABLE.describedAs(
          "The name of a served table of gauges with lon, lat and c10, to interpolate c10 from. By default, the only one that has c10.");
  static final Input NEAREST =
      Input.of(
              "nearest",
              Input.Kind.WHOLE_NUMBER,
              "Number of gauges",
              "How many of the nearest gauges give c10.")
          .within(1, 50)
          .byDefault("3");
  static final Input POWER =
      Input.of(
              "power",
              Input.Kind.NUMBER,
              "Power of distance",
              "Each gauge is weighted by one over its distance to this power.")
          .within(0.1, 10)
          .byDefault("1");

  private static final double FAR_KM = 50;

  private record Source(TableLayer layer, List<Gauge> gauges, List<String> conversions) {
    static Source of(TableLayer layer) {
      RunoffGauges table = RunoffGauges.parse(layer.text().get(), layer.name());
      return new Source(layer, table.gauges(), table.conversions());
    }
  }

  private record Neighbour(Gauge gauge, double distanceKm) {
    String text() {
      return "%s (%s at %s km)"
          .formatted(
              Refusal.quote(gauge.name()), Numbers.show(gauge.c10()), Numbers.show(distanceKm));
    }
  }

  private final DescriptorSources sources;
  private final Optional<Source> named;
  private final Lazy<List<Source>> served;
  private final int count;
  private final double power;

  RunoffChoice(Arguments arguments, Optional<TableLayer> table) {
    this.sources = arguments.sources();
    this.count = arguments.wholeNumber(NEAREST).orElseThrow();
    this.power = arguments.number(POWER).orElseThrow();
    try {
      this.named = table.map(Source::of);
    } catch (Refusal refusal) {
      throw refusal.about(GAUGE_TABLE.name());
    }
    this.served =
        new Lazy<>(
            () ->
                sources.served().withRole(TableLayer.class, Roles.GAUGES).stream()
                    .filter(layer -> RunoffGauges.fits(layer.text().get()))
                    .map(Source::of)
                    .toList());
  }

  double c10(Catchment catchment) {
    if (sources.value(C10).isPresent()) {
      named.ifPresent(
          unused ->
              catchment
                  .trace()
                  .warn(
                      WarningCode.UNUSED_INPUT,
                      "The runoff coefficient (c10) is given, so the gauges (gauge_table) play no part."));
    } else if (named.isPresent()) {
      catchment.trace().use(C10, interpolate(named.get(), catchment));
    } else if (!catchment.canFind(C10)) {
      catchment.trace().use(C10, interpolate(onlyServed(catchment), catchment));
    }
    return catchment.positive(C10);
  }

  private Source onlyServed(Catchment catchment) {
    List<Source> sources = served.get();
    if (sources.size() > 1) {
      throw new Refusal(
              ErrorCode.MISSING_DESCRIPTOR,
              "Several served tables have the runoff coefficient (c10): %s."
                  .formatted(
                      Names.list(sources.stream().map(source -> source.layer().name()).toList())))
          .advising("Name one as gauge_table.");
    }
    if (sources.isEmpty()) {
      throw SouthEastAustralia.lacking(
              catchment, C10, "Or have a table of gauges with lon, lat and c10 served.")
          .remediedBy("spate data add gauges FILE");
    }
    return sources.get(0);
  }

  private Sourced<Double> interpolate(Source source, Catchment catchment) {
    Sourced<Coordinate> place =
        CatchmentLocation.of(catchment)
            .orElseThrow(
                () ->
                    new Refusal(
                            ErrorCode.MISSING_DESCRIPTOR,
                            "The runoff coefficient cannot be taken from gauges, as the catchment has no location.")
                        .advising("Send its polygon, or give cent_lon and cent_lat, or c10."));
    List<Neighbour> nearest =
        source.gauges().stream()
            .map(
                gauge ->
                    new Neighbour(
                        gauge, CatchmentLocation.distanceKm(gauge.place(), place.value())))
            .sorted(Comparator.comparingDouble(Neighbour::distanceKm))
            .limit(count)
            .toList();
    String table = Refusal.quote(source.layer().name());
    if (nearest.get(0).distanceKm() > CatchmentLocation.ANOTHER_PLACE_KM) {
      throw new Refusal(
              ErrorCode.NO_DATA,
              "The nearest gauge of the table %s is %s, too far to give a runoff coefficient."
                  .formatted(table, nearest.get(0).text()))
          .advising("Give c10, or gauges near the catchment.");
    }
    source.conversions().forEach(catchment.trace()::note);
    String origin =
        "the mean of the gauges of table %s nearest to %s, weighted by inverse distance to the power %s, which are %s"
            .formatted(table, place.origin(), Numbers.show(power), listed(nearest));
    return new Sourced<>(
            weightedMean(nearest), Origin.of(Origin.Kind.GAUGES, origin), place.warnings())
        .with(RasterSamples.warningsAbout(source.layer()))
        .with(warningsAbout(nearest));
  }

  private double weightedMean(List<Neighbour> nearest) {
    double leastKm = nearest.get(0).distanceKm();
    double sum = 0;
    double weights = 0;
    for (Neighbour neighbour : nearest) {
      // Relative to the nearest, so that a gauge at the place itself takes all the weight.
      double weight =
          neighbour.distanceKm() == 0 ? 1 : Math.pow(leastKm / neighbour.distanceKm(), power);
      sum += weight * neighbour.gauge().c10();
      weights += weight;
    }
    return sum / weights;
  }

  private static List<Warning> warningsAbout(List<Neighbour> nearest) {
    List<Neighbour> far = nearest.stream().filter(gauge -> gauge.distanceKm() > FAR_KM).toList();
    if (far.isEmpty()) {
      return List.of();
    }
    String sentence =
        "c10 draws on gauges over %s km away, though it differs even between neighbours: %s."
            .formatted(Numbers.show(FAR_KM), listed(far));
    return List.of(new Warning(WarningCode.DISTANT_DATA, sentence));
  }

  private static String listed(List<Neighbour> gauges) {
    return Names.list(gauges.stream().map(Neighbour::text).toList());
  }
}
