package org.spate.report.pages;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.spate.Numbers;
import org.spate.process.frequency.GaugeFigure;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Alert;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Wording;
import org.spate.result.InputValue;
import org.spate.result.Origin;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** One catchment's calculation: first the warnings and the answer, then how it was reached. */
final class CatchmentPages {
  private static final int MAX_METHODS = 4;

  private CatchmentPages() {}

  static List<Block> of(CatchmentResult catchment, TablePages tables) {
    List<Block> blocks = new ArrayList<>(alerts(catchment));
    blocks.addAll(results(catchment));
    catchment.answers().forEach(answer -> blocks.addAll(HydrographPages.of(answer)));
    catchment
        .rows()
        .get(0)
        .mapShapes()
        .flatMap(CatchmentMap::of)
        .ifPresent(map -> blocks.addAll(List.of(new Heading(2, "Catchment"), map)));
    blocks.addAll(NeighbourPages.of(catchment));
    blocks.addAll(inputs(catchment));
    for (MethodResult answer : catchment.answers()) {
      blocks.addAll(MethodPages.of(answer, catchment.answers().size() == 1));
      blocks.addAll(tables.of(answer));
    }
    blocks.addAll(skipped(catchment.rows().get(0)));
    blocks.addAll(credits(catchment.rows()));
    return blocks;
  }

  private static List<Block> alerts(CatchmentResult catchment) {
    Set<String> demo = new LinkedHashSet<>();
    List<String> others = new ArrayList<>();
    catchment
        .merged(MethodResult::warnings)
        .forEach(
            (warning, methods) -> {
              if (warning.code() == WarningCode.DEMO_DATA) {
                demo.add(warning.sentence());
              } else {
                String whose = methods.isEmpty() ? "" : String.join(", ", methods) + ": ";
                others.add(whose + Labels.of(warning));
              }
            });
    List<String> errors =
        catchment.rows().stream().flatMap(row -> row.error().stream()).map(Labels::of).toList();
    return Stream.of(
            new Alert(true, Report.DEMO, List.copyOf(demo)),
            new Alert(true, "No result", errors),
            new Alert(false, "Warnings", others))
        .filter(alert -> !alert.lines().isEmpty())
        .map(Block.class::cast)
        .toList();
  }

  private static List<Block> results(CatchmentResult catchment) {
    List<MethodResult> answers = catchment.answers();
    List<Block> blocks = new ArrayList<>();
    if (catchment.periodsYears().isEmpty()) {
      answers.forEach(answer -> MethodPages.extras(answer).ifPresent(blocks::add));
      if (!blocks.isEmpty()) {
        blocks.add(0, new Heading(2, "Result"));
      }
      return blocks;
    }
    blocks.add(new Heading(2, "Design floods"));
    if (answers.size() == 1) {
      blocks.add(MethodPages.floods(answers.get(0)));
    } else {
      for (List<MethodResult> some : ListUtils.partition(answers, MAX_METHODS)) {
        blocks.add(sideBySide(some, catchment));
      }
    }
    blocks.add(Paragraph.small(keyTo(answers)));
    MethodResult first = answers.get(0);
    blocks.addAll(
        first
            .figure(GaugeFigure.class)
            .map(gauge -> GaugePages.of(first, gauge))
            .orElseGet(() -> List.of(FrequencyPlot.of(catchment))));
    return blocks;
  }

  private static String keyTo(List<MethodResult> answers) {
    String key = "AEP is the annual exceedance probability.";
    if (answers.size() > 1) {
      key +=
          " The methods are in order of preference; the limits of each are with its calculation.";
    }
    return key
        + answers.stream()
            .filter(MethodResult::countsEveryFlood)
            .map(
                answer ->
                    " "
                        + answer.method()
                        + "'s periods are average recurrence intervals, so under 10 years its own AEP is 1 − exp(−1/T).")
            .collect(Collectors.joining());
  }

  private static Table sideBySide(List<MethodResult> answers, CatchmentResult catchment) {
    List<Cell> head = new ArrayList<>(MethodPages.PERIOD_HEAD);
    answers.forEach(
        answer -> head.add(Cell.right(answer.method() + "\n(" + answer.flowSymbol() + ")")));
    List<List<Cell>> rows = new ArrayList<>();
    for (double years : catchment.periodsYears()) {
      List<Cell> row = new ArrayList<>();
      row.add(Cell.exact(years));
      row.add(Cell.percent(MethodResult.usualAep(years)));
      answers.forEach(answer -> row.add(Cell.rounded(answer.flood(years, "")).stressed()));
      rows.add(row);
    }
    return Table.ofNumbers(head, rows);
  }

  private static List<Block> inputs(CatchmentResult catchment) {
    List<List<Cell>> rows = new ArrayList<>();
    catchment
        .merged(row -> row.inputs().stream().map(CatchmentPages::describe).toList())
        .forEach(
            (cells, methods) -> {
              List<Cell> row = new ArrayList<>(cells);
              if (!methods.isEmpty()) {
                String origin = row.remove(row.size() - 1).text();
                row.add(Cell.text(origin + "; used by " + String.join(", ", methods)));
              }
              rows.add(row);
            });
    if (rows.isEmpty()) {
      return List.of();
    }
    List<Cell> head =
        List.of(
            Cell.text("Input"),
            Cell.text("Name"),
            Cell.right("Value"),
            Cell.text("Unit"),
            Cell.text("Origin"));
    return List.of(new Heading(2, "Inputs"), new Table(List.of(6, 3, 3, 2, 10), head, rows));
  }

  private static List<Cell> describe(InputValue input) {
    return List.of(
        Cell.text(Labels.of(input.quantity())),
        Cell.text(input.name()),
        valueOf(input),
        Cell.text(Labels.unitOf(input.quantity())),
        Cell.text(StringUtils.capitalize(input.origin().toString())));
  }

  /** What was typed, counted or located is not rounded to three figures. */
  private static Cell valueOf(InputValue input) {
    OptionalDouble value = MethodResult.valueOf(input);
    if (value.isEmpty()) {
      return Cell.right(input.shown());
    }
    double number = value.getAsDouble();
    if (input.name().matches(".*_(lon|lat)")) {
      return Cell.number(number, String.format(Locale.ROOT, "%.5f", number));
    }
    Origin origin = input.origin();
    boolean isTyped =
        !origin.isReused()
            && (origin.kind() == Origin.Kind.REQUEST || origin.kind() == Origin.Kind.ATTRIBUTE);
    return isTyped || number == Math.rint(number)
        ? Cell.number(number, Numbers.show(number))
        : Cell.rounded(value);
  }

  private static List<Block> skipped(MethodResult row) {
    if (row.calculation().skipped().isEmpty() || row.error().isPresent()) {
      return List.of();
    }
    List<List<Cell>> rows =
        row.calculation().skipped().stream()
            .map(lack -> List.of(Cell.text(lack.method()), Cell.text(lack.problem().message())))
            .toList();
    List<Cell> head = List.of(Cell.text("Method"), Cell.text("Reason"));
    return List.of(new Heading(2, "Methods skipped"), new Table(List.of(6, 18), head, rows));
  }

  static List<Block> credits(List<MethodResult> rows) {
    List<Block> blocks = new ArrayList<>();
    rows.stream()
        .flatMap(row -> row.calculation().credits().stream())
        .map(Warning::sentence)
        .distinct()
        .forEach(
            credit ->
                blocks.add(Paragraph.bullet(Wording.sentence(StringUtils.capitalize(credit)))));
    if (!blocks.isEmpty()) {
      blocks.add(0, new Heading(2, "Data credits"));
    }
    return blocks;
  }
}
