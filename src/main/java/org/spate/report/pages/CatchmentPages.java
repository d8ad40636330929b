package org.spate.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.spate.ErrorCode;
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
import org.spate.result.Problem;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** One catchment's calculation: first the answer, then how it was reached. */
final class CatchmentPages {
  private static final int MAX_METHODS = 4;

  private CatchmentPages() {}

  /**
   * @param roomPt what is left of the first page
   */
  static List<Block> of(CatchmentResult catchment, TablePages tables, double roomPt) {
    List<Block> blocks = new ArrayList<>(OpeningPage.of(catchment, roomPt));
    blocks.addAll(curves(catchment));
    otherWarnings(catchment).ifPresent(blocks::add);
    catchment.answers().forEach(answer -> blocks.addAll(HydrographPages.of(answer)));
    blocks.addAll(NeighbourPages.of(catchment));
    blocks.addAll(InputPages.of(catchment));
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
                lines.add(String.join(", ", methods) + ": " + catchment.describe(warning));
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
    List<MethodResult> answers = catchment.answers();
    boolean isOnePoint =
        catchment.periodsYears().size() == 1
            && answers.size() == 1
            && answers.get(0).figure(GaugeFigure.class).isEmpty();
    if (catchment.periodsYears().isEmpty() || isOnePoint) {
      return List.of();
    }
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
        answer ->
            head.add(
                Cell.right(
                    Labels.ofMethodAlone(answer.method()) + "\n(" + answer.flowSymbol() + ")")));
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

  private static List<Block> skipped(MethodResult row) {
    List<Block> blocks = new ArrayList<>();
    for (SkippedMethod skipped : row.calculation().skipped()) {
      // Beside an answer, what was wanting is enough; with none, the reader needs the remedy.
      String reason =
          row.error().isEmpty() ? wanting(skipped.problem()) : skipped.problem().message();
      blocks.add(
          Paragraph.bullet(Labels.ofMethodAlone(skipped.method()) + ": " + Wording.units(reason)));
    }
    if (!blocks.isEmpty()) {
      blocks.add(0, new Heading(2, "Methods that did not apply"));
    }
    return blocks;
  }

  private static String wanting(Problem why) {
    return why.code() == ErrorCode.MISSING_DESCRIPTOR && !why.lacks().isEmpty()
        ? DescriptorWords.subject(why.lacks()) + " is not known."
        : why.brief();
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
