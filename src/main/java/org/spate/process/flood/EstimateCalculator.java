package org.spate.process.flood;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.geo.Coordinates;
import org.spate.method.Methods;
import org.spate.process.batch.Answer;
import org.spate.process.batch.BatchItem;
import org.spate.process.batch.Calculator;
import org.spate.process.batch.ResultColumn;
import org.spate.result.FlowUnit;
import org.spate.result.Problem;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.TableType;

/**
 * Gives each catchment a row for every method that can answer for it, and compares them.
 *
 * @param calculators one for each method, the preferred first
 * @param named whether the request chose the methods, and so wants to hear why any is left out
 */
record EstimateCalculator(
    List<FloodCalculator> calculators,
    SortedSet<Double> periodsYears,
    boolean named,
    List<TableType> tables,
    FlowUnit flowUnit)
    implements Calculator {
  /** The codes that say only that something was never supplied. */
  private static final Set<ErrorCode> ABSENCES =
      Set.of(ErrorCode.MISSING_DESCRIPTOR, ErrorCode.MISSING_INPUT, ErrorCode.OUTSIDE_TERRITORY);

  @Override
  public String name() {
    return "Estimate";
  }

  @Override
  public boolean givesFloods() {
    return true;
  }

  @Override
  public List<Quantity> outputs() {
    return List.of(Quantity.text(ResultNames.SKIPPED, ""));
  }

  @Override
  public Map<String, Object> onFailure(SimpleFeature feature) {
    return Map.of();
  }

  @Override
  public List<Answer> answers(BatchItem item) {
    Catchment catchment = item.catchment();
    List<Answer> answers = new ArrayList<>();
    Map<String, Refusal> lacks = new LinkedHashMap<>();

    for (FloodCalculator calculator : calculators) {
      try {
        if (named || calculator.method().isAtHand(catchment.afresh())) {
          answers.add(answer(calculator, catchment.afresh()));
        }
      } catch (Refusal refusal) {

        if (named || refusal.code() != ErrorCode.OUTSIDE_TERRITORY) {
          lacks.put(calculator.name(), refusal);
        }
      }
    }
    CrossCheck.flagOutliers(answers, periodsYears, flowUnit);
    if (answers.isEmpty()) {
      catchment.trace().fail(lacks.isEmpty() ? nowhere(catchment) : takeError(lacks, catchment));
      answers.add(new Answer(catchment.trace(), Map.of()));
    }
    answers.forEach(answer -> lacks.forEach(answer.trace()::skip));
    return answers;
  }

  private static Answer answer(FloodCalculator calculator, Catchment catchment) {
    Answer answer = new Answer(catchment.trace(), new HashMap<>());
    calculator.answer(catchment, answer.values());
    answer.trace().declare(calculator.outputsOf(answer.values()));
    if (calculator.options().periodsYears().isEmpty()) {
      throw new Refusal(ErrorCode.BAD_INPUT, "It has none of the return periods asked for.");
    }
    return answer;
  }

  private static Refusal nowhere(Catchment catchment) {
    boolean swapped =
        Methods.all().stream()
            .map(method -> method.declaration().territory())
            .anyMatch(
                territory ->
                    territory.locate(catchment).filter(territory::seemsSwapped).isPresent());
    String place = catchment.places().roughLocation().map(Coordinates::show).orElse("this place");
    String remedy =
        swapped
            ? Coordinates.SEEM_SWAPPED
            : "Check the coordinates. If they are right, fit equations to nearby gauges with FrequencyAnalysis and Calibrate, or have published ones served.";
    return new Refusal(
        ErrorCode.OUTSIDE_TERRITORY, "No method holds at %s. %s".formatted(place, remedy));
  }

  /**
   * The error of a catchment that no method answers. A fault, or a reason that they all share, is
   * taken out of {@code lacks} to be said once, here. Any other is left for {@code skipped}.
   */
  private Refusal takeError(Map<String, Refusal> lacks, Catchment catchment) {
    Refusal first =
        lacks.values().stream()
            .min(Comparator.comparing(lack -> ABSENCES.contains(lack.code())))
            .orElseThrow();
    ErrorCode code =
        first.code() == ErrorCode.MISSING_INPUT ? ErrorCode.MISSING_DESCRIPTOR : first.code();
    List<String> alike = new ArrayList<>(lacks.keySet());
    alike.removeIf(
        method -> !Problem.of(first).equals(Problem.of(Objects.requireNonNull(lacks.get(method)))));
    if (alike.size() == lacks.size() || !ABSENCES.contains(first.code())) {
      alike.forEach(lacks::remove);
      String start = "No method can answer. " + Names.list(alike) + ": ";
      return new Refusal(code, start + first.getMessage(), first).briefly(start + first.brief());
    }
    if (!named && catchment.places().roughLocation().isEmpty()) {
      return new Refusal(code, "No method can answer for a catchment with no location.")
          .advising("Give its geometry, or its centroid as cent_lon and cent_lat.");
    }
    List<String> wanted =
        lacks.values().stream().flatMap(lack -> lack.lacks().stream()).distinct().toList();
    String remedy =
        wanted.isEmpty()
            ? "See why each was skipped."
            : "Give what one of them lacks (%s), or see why each was skipped."
                .formatted(Names.list(wanted));
    return new Refusal(code, "No method can answer. " + remedy);
  }

  /** The columns of the methods that answered for some feature. */
  @Override
  public List<ResultColumn> columns(List<Map<String, Object>> answers) {
    Set<Object> used =
        answers.stream().map(answer -> answer.get(ResultNames.METHOD)).collect(Collectors.toSet());
    List<FloodCalculator> answering =
        calculators.stream().filter(calculator -> used.contains(calculator.name())).toList();
    List<ResultColumn> columns = FloodCalculator.columnsOf(answering, answers);
    columns.add(ResultColumn.text(ResultNames.SKIPPED));
    return columns;
  }
}
