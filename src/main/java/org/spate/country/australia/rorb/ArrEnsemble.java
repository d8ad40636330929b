package org.spate.country.australia.rorb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.locationtech.jts.geom.Coordinate;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Trace;
import org.spate.country.australia.IfdChoice;
import org.spate.country.australia.files.DataHub;
import org.spate.country.australia.files.IfdTable;
import org.spate.country.australia.files.TemporalPatterns.Pattern;
import org.spate.geo.Coordinates;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.runoff.ReachNetwork;
import org.spate.method.Arguments;
import org.spate.method.CatchmentLocation;
import org.spate.method.Input;
import org.spate.result.Quantity;
import org.spate.result.Sourced;
import org.spate.result.WarningCode;

/** The storms of ARR 2019's ensemble: ten patterns for each duration and each AEP of 1 in T. */
final class ArrEnsemble implements StormSource {
  static final Input DATA_HUB =
      Input.of(
          DataHub.INPUT,
          Input.Kind.TABLE,
          "ARR Data Hub file",
          "The text of the ARR Data Hub's results for the centroid, with its ARF parameters, storm losses and median pre-burst. Rorb's ensemble needs it.");
  static final Input DURATIONS =
      Input.of(
          "durations",
          Input.Kind.NUMBERS,
          "Storm durations",
          "The durations of Rorb's ensemble in minutes, such as 360,720,1440. By default, all that the patterns, the design rainfall and the areal reduction factors have.");

  static final List<Double> USUAL_YEARS = List.of(2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0);

  /** The areal reduction factors hold from 1 in 2 to 1 in 2000. */
  private static final double LEAST_YEARS = 2;

  private static final double MOST_YEARS = 2000;

  /** The last column of the Bureau's standard file, which is enough to be chosen. */
  private static final double STANDARD_YEARS = 100;

  private final DataHub hub;
  private final IfdChoice ifd;
  private final PatternChoice patterns;
  private final Warming warming;
  private final ModelParameter.Values given;
  private final SortedSet<Double> periodsYears;
  private final SortedSet<Double> listedMin = new TreeSet<>();

  ArrEnsemble(Arguments arguments, DataHub hub, ModelParameter.Values given) {
    this.hub = hub;
    this.given = given;
    this.ifd = new IfdChoice(arguments);
    this.patterns = PatternChoice.of(arguments, hub);
    this.warming =
        arguments.word(Warming.INPUT).map(text -> Warming.of(text, hub)).orElse(Warming.NONE);
    this.periodsYears =
        arguments.withRequestedPeriods(USUAL_YEARS, MOST_YEARS).tailSet(LEAST_YEARS);
    arguments.items(DURATIONS).forEach(item -> listedMin.add(durationMin(item)));
  }

  private static double durationMin(String item) {
    double minutes = Numbers.parse(item).orElse(Double.NaN);
    if (!(minutes > 0)) {
      throw Refusal.ofInput(
          DURATIONS.name(),
          Refusal.quote(item) + " is not a duration. Give minutes, such as 360,720,1440.");
    }
    return minutes;
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return periodsYears;
  }

  @Override
  public List<Quantity> outputs() {
    return Warming.OUTPUTS;
  }

  @Override
  public Storms of(Catchment catchment, ReachNetwork network, SortedSet<Double> wantedYears) {
    if (wantedYears.isEmpty()) {
      throw new Refusal(ErrorCode.BAD_INPUT, "It has none of the return periods asked for.");
    }
    Trace trace = catchment.trace();
    IfdTable table = rainfall(catchment, wantedYears);
    ArealReduction reduction = new ArealReduction(network.areaKm2(), hub.longArf());
    SortedSet<Double> durationsMin = durationsMin(table, reduction, trace);
    StormLosses losses = new StormLosses(catchment, given, hub, warming);
    List<Burst> bursts = new ArrayList<>();
    for (double years : periodsIn(table, wantedYears, trace)) {
      durationsMin.forEach(minutes -> bursts.add(burst(years, minutes, table, reduction, losses)));
    }
    List<Trial> trials = new ArrayList<>();
    for (Burst burst : bursts) {
      int number = 0;
      for (Pattern pattern : patterns.ensemble(burst)) {
        trials.add(
            new Trial(
                burst.years(),
                burst.durationH(),
                ++number,
                burst.spreadBy(pattern, network.subAreas().size())));
      }
    }
    trace.note(
        "The ensemble of Australian Rainfall and Runoff 2019, for an AEP of 1 in T, with the same rain on every sub-area%s. The durations tried are, in minutes: %s"
            .formatted(
                reduction
                    .zone()
                    .map(k -> " and the areal reduction factors of the zone " + k.zone())
                    .orElse(""),
                String.join(", ", durationsMin.stream().map(Numbers::exact).toList())));
    patterns.state(bursts, trace);
    Map<String, Object> outputs = new HashMap<>();
    warming.state(trace, outputs);
    return new Storms(trials, bursts, outputs);
  }

  private Burst burst(
      double years, double minutes, IfdTable table, ArealReduction reduction, StormLosses losses) {
    double aep = 1 / years;
    Burst.Depth depth =
        new Burst.Depth(
            table.annualDepthMm(minutes, years).orElseThrow(),
            warming.rainFactor().applyAsDouble(minutes / Burst.MINUTES_IN_HOUR),
            reduction.factor(minutes, aep));
    return new Burst(
        years,
        minutes,
        depth,
        losses.preburstMm(minutes, aep, depth.mm()),
        losses.initialMm(minutes, aep, depth.mm()),
        losses.continuingMmh(),
        patterns.classOf(reduction.areaKm2(), minutes, aep));
  }

  private IfdTable rainfall(Catchment catchment, SortedSet<Double> wantedYears) {
    Sourced<IfdTable> table =
        ifd.near(place(catchment), Math.min(STANDARD_YEARS, wantedYears.last()))
            .orElseThrow(
                () ->
                    new Refusal(ErrorCode.MISSING_INPUT, "The ensemble needs design rainfall.")
                        .advising(StringUtils.capitalize(ifd.advice()))
                        .wanting(IfdChoice.INPUT.name()));
    if (table.value().is1987()) {
      throw Refusal.ofInput(
          IfdChoice.INPUT.name(),
          "Its columns are return periods, as in 1987, and ARR 2019's patterns and losses go with the design rainfall of 2016. Give the Bureau's file of that.");
    }
    catchment.trace().note("Design rainfall is " + table.origin());
    table.warnings().forEach(catchment.trace()::warn);
    return table.value();
  }

  /** The catchment's, which the Hub's must be near; or else the Hub's. */
  private Sourced<Coordinate> place(Catchment catchment) {
    String ofHub = "The Data Hub file is for " + Coordinates.show(hub.location());
    Optional<Sourced<Coordinate>> centroid = CatchmentLocation.of(catchment);
    if (centroid.isEmpty()) {
      catchment.trace().note(ofHub + ", and the catchment has no place to check that against");
      return new Sourced<>(hub.location(), "the Data Hub file's place");
    }
    double distanceKm = CatchmentLocation.distanceKm(hub.location(), centroid.get().value());
    String distance =
        "%s, %s km from %s".formatted(ofHub, Numbers.show(distanceKm, 3), centroid.get().origin());
    String problem = distance + ". Download the file for the centroid.";
    if (distanceKm > CatchmentLocation.ANOTHER_PLACE_KM) {
      throw new Refusal(ErrorCode.NO_DATA, problem).about(DATA_HUB.name());
    }
    if (distanceKm > IfdChoice.FAR_KM) {
      catchment.trace().warn(WarningCode.DISTANT_DATA, problem);
    }
    catchment.trace().note(distance);
    return centroid.get();
  }

  private SortedSet<Double> durationsMin(IfdTable table, ArealReduction reduction, Trace trace) {
    SortedSet<Double> held = table.rainfall().durationsMin();
    SortedSet<Double> all = listedMin.isEmpty() ? patterns.durationsMin(reduction) : listedMin;
    SortedSet<Double> within = new TreeSet<>(all);
    within.removeIf(minutes -> minutes < held.first() || minutes > held.last());
    List<String> beyond =
        all.stream().filter(minutes -> !within.contains(minutes)).map(Numbers::exact).toList();
    String problem =
        "Storms of %s minutes cannot be tried: %s"
            .formatted(Names.list(beyond), IfdChoice.beyond(table));
    if (within.isEmpty() || (!beyond.isEmpty() && !listedMin.isEmpty())) {
      throw Refusal.ofInput(DURATIONS.name(), problem);
    }
    if (!beyond.isEmpty()) {
      trace.warn(WarningCode.UNUSABLE_DATA, problem);
    }
    if (!reduction.suits(within.first())) {
      trace.warn(
          WarningCode.OUT_OF_RANGE,
          "The areal reduction factor of %s minutes is extrapolated. Check it if that duration is critical."
              .formatted(Numbers.show(within.first())));
    }
    return within;
  }

  private static List<Double> periodsIn(IfdTable table, SortedSet<Double> wanted, Trace trace) {
    double anyMin = table.rainfall().durationsMin().first();
    List<Double> held =
        wanted.stream().filter(years -> table.annualDepthMm(anyMin, years).isPresent()).toList();
    List<String> omitted =
        wanted.stream().filter(it -> !held.contains(it)).map(ReturnPeriods::floodName).toList();
    String problem = Names.list(omitted) + " cannot be given: " + IfdChoice.beyond(table);
    if (held.isEmpty()) {
      throw Refusal.ofInput(IfdChoice.INPUT.name(), problem);
    }
    if (!omitted.isEmpty()) {
      trace.warn(WarningCode.PERIOD_OMITTED, problem);
    }
    return held;
  }
}
