package org.spate.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.catchment.DescriptorWords;
import org.spate.process.frequency.GaugeFigure;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Alert;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Wording;
import org.spate.report.plots.FrequencyPlot;
import org.spate.result.Calculation.SkippedMethod;
import org.spate.result.InputValue;
import org.spate.result.Origin;
import org.spate.result.Problem;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** One catchment's calculation: first the answer, then how it was reached. */
final class CatchmentPages {
  private static final int MAX_METHODS = 4;

  private CatchmentPages() {}

  static List<Block> of(CatchmentResult catchment, TablePages tables) {
    List<Block> blocks = new ArrayList<>(OpeningPage.of(catchment));
    blocks.addAll(curves(catchment));
    otherWarnings(catchment).ifPresent(blocks::add);
    catchment.answers().forEach(answer -> blocks.addAll(HydrographPages.of(answer)));
    blocks.addAll(NeighbourPages.of(catchment));
    blocks.addAll(inputs(catchment));
    blocks.addAll(demoData(catchment));
    for (MethodResult answer : catchment.answers()) {
      blocks.addAll(MethodPages.of(answer, answer.equals(catchment.preferred())));
      blocks.addAll(tables.of(answer));
    }
    blocks.addAll(skipped(catchment.rows().get(0)));
    blocks.addAll(credits(catchment.rows()));
    return blocks;
  }

  /** Those that the first page, which is the preferred method's, does not have. */
  private static Optional<Alert> otherWarnings(CatchmentResult catchment) {
    List<String> lines = new ArrayList<>();
    catchment
        .merged(MethodResult::warnings)
        .forEach(
            (warning, methods) -> {
              if (warning.code() != WarningCode.DEMO_DATA
                  && !catchment.preferred().warnings().contains(warning)) {
                lines.add(String.join(", ", methods) + ": " + Labels.of(warning));
              }
            });
    return Optional.of(new Alert(false, "Warnings of the other methods", lines))
        .filter(alert -> !lines.isEmpty());
  }

  /** Which data they are; the first page says only that there are some. */
  private static List<Block> demoData(CatchmentResult catchment) {
    String sentences =
        catchment.merged(MethodResult::warnings).keySet().stream()
            .filter(warning -> warning.code() == WarningCode.DEMO_DATA)
            .map(Warning::sentence)
            .distinct()
            .collect(Collectors.joining(" "));
    return sentences.isEmpty() ? List.of() : List.of(Paragraph.small(sentences));
  }

  private static List<Block> curves(CatchmentResult catchment) {
    if (catchment.periodsYears().isEmpty()) {
      return List.of();
    }
    List<MethodResult> answers = catchment.answers();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(2, answers.size() > 1 ? "Methods compared" : "Flood frequency"));
    if (answers.size() > 1) {
      for (List<MethodResult> some : ListUtils.partition(answers, MAX_METHODS)) {
        blocks.add(sideBySide(some, catchment));
      }
      blocks.add(
          Paragraph.small(
              "The methods are in order of preference; the limits of each are with its calculation."
                  + answers.stream().map(MethodPages::periodsNote).collect(Collectors.joining())));
    }
    MethodResult first = answers.get(0);
    blocks.addAll(
        first
            .figure(GaugeFigure.class)
            .map(gauge -> GaugePages.of(first, gauge))
            .orElseGet(() -> List.of(FrequencyPlot.of(catchment))));
    return blocks;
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
    return List.of(new Heading(2, "Inputs"), new Table(List.of(7, 3, 3, 2, 9), head, rows));
  }

  private static List<Cell> describe(InputValue input) {
    return List.of(
        Cell.text(Labels.of(input.quantity())),
        Cell.text(input.name()),
        valueOf(input),
        Cell.text(Labels.unitOf(input.quantity())),
        Cell.text(originOf(input.origin())));
  }

  private static String originOf(Origin origin) {
    return origin.kind() == Origin.Kind.COMPUTED && !origin.isReused()
        ? "Computed in the working"
        : StringUtils.capitalize(origin.toString());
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
    List<Block> blocks = new ArrayList<>();
    for (SkippedMethod skipped : row.calculation().skipped()) {
      Problem why = skipped.problem();
      // Beside an answer, what was wanting is enough; with none, the reader needs the remedy.
      boolean isBrief =
          row.error().isEmpty()
              && why.code() == ErrorCode.MISSING_DESCRIPTOR
              && !why.lacks().isEmpty();
      String reason =
          isBrief ? DescriptorWords.subject(why.lacks()) + " is not known." : why.message();
      blocks.add(Paragraph.bullet(skipped.method() + ": " + Wording.units(reason)));
    }
    if (!blocks.isEmpty()) {
      blocks.add(0, new Heading(2, "Methods that did not apply"));
    }
    return blocks;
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
