package org.spate.method.rainfall;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.Roles;
import org.spate.catalog.ServedData;
import org.spate.catalog.TableLayer;
import org.spate.catchment.Catchment;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.ground.RasterSamples;
import org.spate.geo.Coordinates;
import org.spate.method.Arguments;
import org.spate.method.CatchmentLocation;
import org.spate.method.CommonInputs;
import org.spate.method.Input;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** What a request says of design rainfall: its table, and the return periods. Thread-safe. */
public final class RainfallSource {
  public static final Input INPUT =
      Input.of(
          "ifd",
          Input.Kind.TABLE,
          "Design rainfall",
          "A table of rainfall depths or intensities by duration and frequency, as its text or the name of a served one: a plain table that states its unit, NOAA Atlas 14's CSV file, or the Bureau of Meteorology's. The Australian methods need the Bureau's.");

  /** Those that a result always has a column for. */
  private static final List<Double> USUAL_YEARS = List.of(2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0);

  private static final List<Double> FURTHER_YEARS = List.of(25.0, 500.0);

  /** The name day1000_mm has ten characters. */
  private static final double MAX_YEARS = 1000;

  private static final double FAR_KM = 10;

  private final DescriptorSources sources;
  private final Optional<Supplier<Sourced<RainfallTable>>> table;
  private final SortedSet<Double> periodsYears;
  private final boolean hasChosenPeriods;

  private RainfallSource(
      Arguments arguments,
      Optional<Supplier<Sourced<RainfallTable>>> table,
      List<Double> alsoYears) {
    this.sources = arguments.sources();
    this.table = table;
    this.hasChosenPeriods = !arguments.items(CommonInputs.PERIODS).isEmpty();
    this.periodsYears = arguments.withRequestedPeriods(USUAL_YEARS, MAX_YEARS);
    periodsYears.addAll(FURTHER_YEARS);
    periodsYears.addAll(alsoYears);
  }

  /** Refuses the request if its table cannot be read. */
  public static RainfallSource of(Arguments arguments) {
    // No flood has an annual return period of 1, but rainfall has that recurrence interval.
    boolean wantsOneYear = arguments.items(CommonInputs.PERIODS).contains("1");
    Optional<Sourced<RainfallTable>> table =
        arguments.text(INPUT).map(text -> read(text, arguments.served()));
    return new RainfallSource(
        arguments, table.map(read -> () -> read), wantsOneYear ? List.of(1.0) : List.of());
  }

  /** Among other methods, the table may be meant for them, so it is read only if it is needed. */
  public static RainfallSource ofEstimate(Arguments arguments) {
    ServedData served = arguments.served();
    return new RainfallSource(
        arguments,
        arguments.text(INPUT).map(text -> new Lazy<>(() -> read(text, served))),
        List.of());
  }

  /** Those that the methods have unasked, from the shortest. */
  public static List<Double> defaultYears() {
    return Stream.concat(USUAL_YEARS.stream(), FURTHER_YEARS.stream()).sorted().toList();
  }

  public SortedSet<Double> periodsYears() {
    return Collections.unmodifiableSortedSet(periodsYears);
  }

  public boolean hasChosenPeriods() {
    return hasChosenPeriods;
  }

  public boolean hasTable() {
    return table.isPresent();
  }

  /** Whether there is a table, or anything to give one of these descriptors. */
  public boolean isAtHand(Catchment catchment, Collection<String> names) {
    return hasTable()
        || names.stream().anyMatch(name -> catchment.isGiven(name) || catchment.canMeasure(name));
  }

  boolean isRequested(String descriptor) {
    return sources.value(descriptor).isPresent();
  }

  /** Whether the user would miss a period's flood. One who gives two depths expects two floods. */
  boolean isExpected(double years) {
    return hasChosenPeriods || (hasTable() && USUAL_YEARS.contains(years));
  }

  /** The table, with a warning or a refusal if it states a place far from the catchment. */
  Sourced<RainfallTable> tableFor(Catchment catchment) {
    Sourced<RainfallTable> read = table.orElseThrow().get();
    Optional<Coordinate> location = read.value().location();
    String origin =
        read.origin()
            + location.map(it -> ", for " + Coordinates.show(it)).orElse(", which states no place");
    Optional<Sourced<Coordinate>> site = location.flatMap(it -> CatchmentLocation.of(catchment));
    if (site.isEmpty()) {
      return new Sourced<>(read.value(), origin, read.warnings());
    }
    double distanceKm = CatchmentLocation.distanceKm(location.orElseThrow(), site.get().value());
    String distance = Numbers.show(distanceKm, 3) + " km from " + site.get().origin();
    String problem =
        "The rainfall table ifd is for %s, %s. Give the table for the catchment."
            .formatted(Coordinates.show(location.orElseThrow()), distance);
    if (distanceKm > CatchmentLocation.ANOTHER_PLACE_KM) {
      throw new Refusal(ErrorCode.NO_DATA, problem);
    }
    List<Warning> distant =
        distanceKm > FAR_KM ? List.of(new Warning(WarningCode.DISTANT_DATA, problem)) : List.of();
    return new Sourced<>(read.value(), origin + ", " + distance, read.warnings()).with(distant);
  }

  private static Sourced<RainfallTable> read(String input, ServedData served) {
    try {
      if (input.strip().lines().count() > 1) {
        return described(RainfallTable.parse(input, ""), "sent with the request");
      }
      TableLayer layer = served.require(TableLayer.class, Roles.IFD, input.strip());
      RainfallTable table = RainfallTable.parse(layer.text().get(), layer.name());
      return described(table, Refusal.quote(layer.name())).with(RasterSamples.warningsAbout(layer));
    } catch (Refusal refusal) {
      throw refusal.about(INPUT.name());
    }
  }

  private static Sourced<RainfallTable> described(RainfallTable table, String which) {
    return new Sourced<>(table, "the rainfall table %s (%s)".formatted(which, table.holds()));
  }
}
