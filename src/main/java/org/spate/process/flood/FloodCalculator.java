package org.spate.process.flood;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spate.Numbers;
import org.spate.catchment.Catchment;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodEstimate.Flood;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.process.batch.ResultColumn;
import org.spate.process.batch.RowCalculator;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Step;
import org.spate.result.TableType;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * Gives each catchment the floods of one method.
 *
 * @param requestWarnings warnings about the request, which every feature repeats
 */
record FloodCalculator(
    FloodMethod method, FloodOptions options, List<Warning> requestWarnings, List<TableType> tables)
    implements RowCalculator {
  private static final String LOW = "_lo";
  private static final String HIGH = "_hi";
  private static final String SECOND = "_alt";
  private static final Set<String> USUAL_FLOODS =
      Set.of("Q2", "Q5", "Q10", "Q20", "Q50", "Q100", "Q200");

  @Override
  public String name() {
    return method.name();
  }

  @Override
  public boolean givesFloods() {
    return true;
  }

  @Override
  public List<Quantity> outputs() {
    return method.outputs();
  }

  @Override
  public List<Quantity> outputsOf(Map<String, Object> answer) {
    return outputs().stream()
        .filter(output -> !method.isSparse() || answer.containsKey(output.name()))
        .toList();
  }

  @Override
  public List<ResultColumn> columns(List<Map<String, Object>> answers) {
    return columnsOf(List.of(this), answers);
  }

  /** Every column that any of these calculators fills. */
  static List<ResultColumn> columnsOf(
      List<FloodCalculator> calculators, List<Map<String, Object>> answers) {
    Map<String, ResultColumn> columns = new LinkedHashMap<>();
    Stream.of(
            floodNames(calculators, calculator -> true, List.of("")),
            floodNames(
                calculators, calculator -> calculator.method.hasLimits(), List.of(LOW, HIGH)),
            floodNames(calculators, calculator -> calculator.options.dual(), List.of(SECOND)))
        .flatMap(names -> names)
        .forEach(name -> columns.put(name, ResultColumn.number(name)));
    calculators.stream()
        .flatMap(each -> each.outputs().stream())
        .forEach(output -> columns.put(output.name(), ResultColumn.of(output)));
    if (calculators.stream().anyMatch(calculator -> calculator.method.isSparse())) {
      Set<String> found = new HashSet<>(USUAL_FLOODS);
      answers.forEach(answer -> found.addAll(answer.keySet()));
      columns.keySet().retainAll(found);
    }
    List<String> texts = new ArrayList<>(List.of(ResultNames.METHOD, ResultNames.REGION));
    if (calculators.stream().anyMatch(calculator -> calculator.options.dual())) {
      texts.add(ResultNames.REGION_ALT);
    }
    texts.add(ResultNames.EQUATION);
    texts.forEach(name -> columns.put(name, ResultColumn.text(name)));
    return new ArrayList<>(columns.values());
  }

  private static Stream<String> floodNames(
      List<FloodCalculator> calculators, Predicate<FloodCalculator> having, List<String> suffixes) {
    return calculators.stream()
        .filter(having)
        .flatMap(calculator -> calculator.options.periodsYears().stream())
        .sorted()
        .flatMap(years -> suffixes.stream().map(suffix -> ReturnPeriods.floodName(years) + suffix));
  }

  @Override
  public void answer(Catchment catchment, Map<String, Object> answer) {
    answer.put(ResultNames.METHOD, method.name());
    requestWarnings.forEach(catchment.trace()::warn);
    FloodEstimate estimate = method.estimate(catchment, options);
    estimate.floods().forEach((years, flood) -> put(answer, ReturnPeriods.floodName(years), flood));
    answer.putAll(estimate.outputs());
    if (!estimate.region().isEmpty()) {
      answer.put(ResultNames.REGION, estimate.region());
    }
    catchment.trace().work(estimate.steps());
    if (estimate.floods().values().stream().anyMatch(flood -> flood.limitFactor().isPresent())) {
      catchment.trace().limitsAt(options.confidence().level());
    }
    warnIfFalling(estimate.floods(), "", catchment.trace());
    estimate.second().ifPresent(second -> putSecond(answer, second, catchment.trace()));
  }

  private static void put(Map<String, Object> answer, String name, Flood flood) {
    answer.put(name, flood.peakM3s());
    flood
        .limitFactor()
        .ifPresent(
            factor -> {
              answer.put(name + LOW, flood.peakM3s() / factor);
              answer.put(name + HIGH, flood.peakM3s() * factor);
            });
  }

  private static void putSecond(Map<String, Object> answer, FloodEstimate second, Trace trace) {
    second
        .floods()
        .forEach(
            (years, flood) -> answer.put(ReturnPeriods.floodName(years) + SECOND, flood.peakM3s()));
    answer.put(ResultNames.REGION_ALT, second.region());
    trace.work(List.of(Step.secondRegion(second.region())));
    trace.work(second.steps());
    warnIfFalling(second.floods(), SECOND, trace);
  }

  /** Equations that were fitted one period at a time can cross. */
  private static void warnIfFalling(SortedMap<Double, Flood> floods, String suffix, Trace trace) {
    String highestName = "";
    double highestM3s = 0;
    for (Map.Entry<Double, Flood> entry : floods.entrySet()) {
      String name = ReturnPeriods.floodName(entry.getKey()) + suffix;
      double peakM3s = entry.getValue().peakM3s();
      if (peakM3s < highestM3s) {
        trace.warn(
            WarningCode.FALLING_FLOODS,
            "%s (%s m³/s) is below %s (%s m³/s), which no real river allows. Do not design with it as it is."
                .formatted(
                    name, Numbers.show(peakM3s, 4), highestName, Numbers.show(highestM3s, 4)));
      } else {
        highestName = name;
        highestM3s = peakM3s;
      }
    }
  }
}
