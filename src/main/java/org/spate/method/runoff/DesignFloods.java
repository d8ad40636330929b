package org.spate.method.runoff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spate.Numbers;
import org.spate.Parallel;
import org.spate.Progress;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.hydrology.runoff.LevelPool.Level;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodEstimate.Flood;
import org.spate.result.Quantity;
import org.spate.result.Step;
import org.spate.result.Table;
import org.spate.result.Unit;
import org.spate.result.WarningCode;

/**
 * From storms to design floods, for every method that gives hydrographs. Each storm is routed
 * through any storage first. A return period's flood is then the largest, over the durations, of
 * the mean peak of their patterns (ARR 2019).
 */
public final class DesignFloods {
  /**
   * The attributes that go with a flood: their name for a return period, and for a storm with none.
   */
  private enum Detail {
    VOLUME("V%s_m3", "volume_m3", "Volume of runoff", Unit.M3),
    DURATION("D%s_h", "duration_h", "Storm duration", Unit.HOURS),
    PATTERN("pat%s", "pattern", "Temporal pattern", Unit.NONE),
    INFLOW("I%s_m3s", "inflow_m3s", "Peak without the storage", Unit.M3_PER_S),
    DEPTH("H%s_m", "depth_m", "Greatest depth", Unit.M),
    STORAGE("S%s_m3", "storage_m3", "Greatest storage", Unit.M3);

    private final String format;
    private final String alone;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A record of two strings.
    private final Unit unit;

    Detail(String format, String alone, String label, Unit unit) {
      this.format = format;
      this.alone = alone;
      this.label = label;
      this.unit = unit;
    }

    Quantity of(double years) {
      boolean isAlone = Double.isNaN(years);
      String name = isAlone ? alone : format.formatted(ReturnPeriods.label(years));
      String words = isAlone ? label : label + ", " + Numbers.exact(years) + " years";
      return this == PATTERN ? Quantity.count(name, words) : Quantity.number(name, words, unit);
    }
  }

  private static final Quantity PEAK = Quantity.number("peak_m3s", "Peak flow", Unit.M3_PER_S);
  private static final Quantity PEAK_TIME =
      Quantity.number("peak_h", "Time of the peak", Unit.HOURS);

  private final List<DesignStorm> storms;
  private final Optional<Storage> storage;
  private final List<StormPeak> peaks;

  /** By return period, from the shortest duration. */
  private final SortedMap<Double, List<Ensemble>> ensembles = new TreeMap<>();

  /** Runs every storm. Refuses a storage that overtops in any. */
  public DesignFloods(List<DesignStorm> storms, Optional<Storage> storage, Progress progress) {
    this.storms = storms;
    this.storage = storage;
    this.peaks =
        hasPatterns()
            ? Parallel.map(
                storms,
                (storm, part) -> StormPeak.of(storm, storage),
                "Routing the storms",
                progress)
            : storms.stream().map(storm -> StormPeak.of(storm, storage)).toList();
    Map<Double, SortedMap<Double, List<StormPeak>>> grouped = new HashMap<>();
    for (StormPeak peak : peaks) {
      grouped
          .computeIfAbsent(peak.storm().years(), years -> new TreeMap<>())
          .computeIfAbsent(peak.storm().durationH(), hours -> new ArrayList<>())
          .add(peak);
    }
    grouped.forEach(
        (years, byDuration) ->
            ensembles.put(years, byDuration.values().stream().map(Ensemble::new).toList()));
  }

  /** All that {@link #estimate} may give besides floods, for a method with these return periods. */
  public static List<Quantity> outputs(Collection<Double> periodsYears) {
    List<Quantity> outputs =
        new ArrayList<>(periodsYears.isEmpty() ? List.of(PEAK, PEAK_TIME) : List.of());
    for (Detail detail : Detail.values()) {
      (periodsYears.isEmpty() ? List.of(Double.NaN) : periodsYears)
          .forEach(years -> outputs.add(detail.of(years)));
    }
    return outputs;
  }

  /** Those, then a method's own, then the allowance that its rainfall takes. */
  public static List<Quantity> outputsWithAllowance(
      Collection<Double> periodsYears, Quantity... own) {
    List<Quantity> outputs = outputs(periodsYears);
    outputs.addAll(List.of(own));
    outputs.add(Allowance.OUTPUT);
    return outputs;
  }

  /** Those of one return period, always in the same order. */
  public static List<Quantity> outputsOf(double years) {
    return Stream.of(Detail.values()).map(detail -> detail.of(years)).toList();
  }

  /** The design peak of each return period, and under NaN that of a storm with none. */
  public SortedMap<Double, Double> peaksM3s() {
    SortedMap<Double, Double> peaksM3s = new TreeMap<>();
    ensembles.forEach((years, byDuration) -> peaksM3s.put(years, critical(byDuration).meanM3s()));
    return peaksM3s;
  }

  /** That which gives the design peak of one of the storms' return periods. */
  public double criticalDurationH(double years) {
    return critical(ensembles.getOrDefault(years, List.of())).durationH();
  }

  /**
   * The floods. Their hydrographs, figures and warnings go on the trace.
   *
   * @param steps the method's own working
   * @param outputs the method's own
   */
  public FloodEstimate estimate(Trace trace, List<Step> steps, Map<String, Object> outputs) {
    List<Step> working = new ArrayList<>(steps);
    Map<String, Object> values = new HashMap<>(outputs);
    SortedMap<Double, Flood> floods = new TreeMap<>();
    ensembles.forEach(
        (years, byDuration) -> {
          Ensemble critical = critical(byDuration);
          if (Double.isNaN(years)) {
            Hydrograph flow = whole(critical.representative().storm()).outflow();
            values.put(PEAK.name(), critical.meanM3s());
            values.put(PEAK_TIME.name(), flow.peakIndex() * flow.stepH());
          } else {
            floods.put(years, Flood.of(critical.meanM3s()));
          }
          details(byDuration)
              .forEach((detail, value) -> values.put(detail.of(years).name(), value));
        });
    working.add(Step.remark(rule()));
    storage.ifPresent(pool -> trace.note(pool.note()));
    if (storage.isPresent() && !isEnsemble()) {
      trace.note(
          "Only one storm of each return period was routed. A longer one may fill the storage more");
    }
    warn(trace);
    tabulate(trace);
    trace.illustrate(figure());
    return new FloodEstimate("", working, floods, values);
  }

  private static Ensemble critical(List<Ensemble> byDuration) {
    return Collections.max(byDuration, Comparator.comparingDouble(Ensemble::meanM3s));
  }

  private Map<Detail, Double> details(List<Ensemble> byDuration) {
    Ensemble critical = critical(byDuration);
    StormPeak design = critical.representative();
    Map<Detail, Double> details = new EnumMap<>(Detail.class);
    details.put(Detail.VOLUME, design.volumeM3());
    details.put(Detail.DURATION, critical.durationH());
    if (design.storm().pattern() > 0) {
      details.put(Detail.PATTERN, (double) design.storm().pattern());
    }
    if (storage.isPresent()) {
      details.put(
          Detail.INFLOW,
          byDuration.stream()
              .mapToDouble(each -> each.mean(StormPeak::inflowM3s))
              .max()
              .orElseThrow());
      details.put(Detail.DEPTH, greatestMean(byDuration, Level::depthM));
      details.put(Detail.STORAGE, greatestMean(byDuration, Level::storageM3));
    }
    details.values().removeIf(value -> value.isNaN());
    return details;
  }

  /**
   * Where the outflow is zero or steady, the duration that fills a pool most need not be critical.
   */
  private static double greatestMean(List<Ensemble> byDuration, ToDoubleFunction<Level> measure) {
    return byDuration.stream()
        .mapToDouble(each -> each.mean(peak -> measure.applyAsDouble(peak.highest().orElseThrow())))
        .max()
        .orElseThrow();
  }

  private boolean isEnsemble() {
    return storms.size() > ensembles.size();
  }

  private String rule() {
    String flow = storage.isPresent() ? "outflow from the storage" : "hydrograph";
    if (hasPatterns()) {
      return "each flood is the largest, over the durations, of the mean peak of each pattern's "
          + flow;
    }
    return isEnsemble()
        ? "each flood is the largest, over the durations, of the peak of the " + flow
        : "each flood is the peak of its storm's " + flow;
  }

  private boolean hasPatterns() {
    return storms.stream().anyMatch(storm -> storm.pattern() > 0);
  }

  private void warn(Trace trace) {
    List<String> atEnds = new ArrayList<>();
    ensembles.forEach(
        (years, byDuration) -> {
          Ensemble critical = critical(byDuration);
          int position = byDuration.indexOf(critical);
          // Without patterns, the shortest storm is the one that the method finds critical
          // unrouted.
          boolean isAtEnd =
              (position == 0 && hasPatterns())
                  || (position > 0 && position == byDuration.size() - 1);
          if (isAtEnd && critical.meanM3s() > 0) {
            String flood = Double.isNaN(years) ? PEAK.name() : ReturnPeriods.floodName(years);
            atEnds.add(flood + " at " + Numbers.show(critical.durationH(), 4) + " h");
          }
        });
    if (!atEnds.isEmpty()) {
      trace.warn(
          WarningCode.CRITICAL_DURATION,
          "The critical duration is the shortest or longest that was tried (%s), so another may give more. Try further durations."
              .formatted(String.join(", ", atEnds)));
    }
    peaks.stream()
        .filter(StormPeak::isCutShort)
        .findFirst()
        .ifPresent(
            peak ->
                trace.warn(
                    WarningCode.CUT_SHORT,
                    "The hydrograph of %s ends while the storage is still filling, so its peak may be higher. Give the whole recession."
                        .formatted(peak.storm().description())));
  }

  private void tabulate(Trace trace) {
    Set<DesignStorm> design =
        ensembles.values().stream()
            .map(byDuration -> critical(byDuration).representative().storm())
            .collect(Collectors.toSet());
    trace.tabulate(
        Table.deferred(
            StormHydrograph.TABLE,
            () ->
                storms.stream()
                    .flatMap(storm -> rowsOf(storm, design.contains(storm)).stream())
                    .toList()));
    if (hasPatterns()) {
      trace.tabulate(
          new Table(
              Ensemble.TABLE,
              ensembles.values().stream().flatMap(List::stream).map(Ensemble::row).toList()));
    }
  }

  private List<List<Object>> rowsOf(DesignStorm storm, boolean isDesign) {
    return (isDesign
            ? whole(storm)
            : StormHydrograph.of(storm, DesignStorm.Extent.PAST_PEAK, storage))
        .rows(isDesign);
  }

  private StormHydrograph whole(DesignStorm storm) {
    return StormHydrograph.of(storm, DesignStorm.Extent.WHOLE, storage);
  }

  private HydrographFigure figure() {
    List<HydrographFigure.Period> periods = new ArrayList<>();
    ensembles.forEach(
        (years, byDuration) ->
            periods.add(
                new HydrographFigure.Period(
                    years,
                    byDuration,
                    () -> whole(critical(byDuration).representative().storm()))));
    return new HydrographFigure(periods);
  }
}
