package org.spate.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.spate.catchment.MapShapes;
import org.spate.hydrology.ReturnPeriods;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.content.ResultRows;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Alert;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Wording;
import org.spate.report.maps.BatchMap;
import org.spate.result.Quantity;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * What comes first for a batch: a map, every catchment's answer, the warnings, and the failures.
 */
final class SummaryPages {
  /** The most catchments in one of its tables. */
  static final int MAX_LISTED = 500;

  private static final int MAX_NAMED = 8;

  /** In one table. The built-in sets have so many. */
  private static final int MAX_FLOODS = 8;

  /** In one table. Their names are longer than those of floods. */
  private static final int MAX_OUTPUTS = 4;

  private final String noun;
  private final String title;

  /**
   * @param noun what a feature is, such as "gauge"
   */
  SummaryPages(String noun) {
    this.noun = noun;
    this.title = StringUtils.capitalize(noun);
  }

  List<Block> of(List<CatchmentResult> catchments) {
    List<CatchmentResult> failed =
        catchments.stream().filter(each -> each.answers().isEmpty()).toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(2, "Summary"));
    List<CatchmentResult> listed = catchments.stream().limit(MAX_LISTED).toList();
    Optional<String> method = soleMethod(listed);
    String byMethod = method.map(name -> " Method: " + Labels.titleOfMethod(name) + ".").orElse("");
    blocks.add(Paragraph.plain(scope(catchments.size(), failed.size()) + byMethod));

    BatchMap.of(listed, catchments.size()).ifPresent(blocks::add);

    List<Table> preferred =
        tables(listed, catchment -> List.of(catchment.preferred()), method.isEmpty());
    preferred.stream().limit(1).forEach(blocks::add);
    if (listed.stream().anyMatch(catchment -> !catchment.periodsYears().isEmpty())) {
      blocks.add(
          Paragraph.small(
              "Q100 is the peak flow in %s with a return period of 100 years (1%% AEP), and so on."
                  .formatted(listed.get(0).preferred().flowSymbol())));
    }
    warnings(catchments).ifPresent(blocks::add);
    if (preferred.size() > 1) {
      blocks.add(new Heading(2, "Summary, continued"));
      blocks.addAll(preferred.subList(1, preferred.size()));
    }
    List<Table> others = tables(listed, SummaryPages::otherMethods, true);
    if (!others.isEmpty()) {
      blocks.add(new Heading(2, "By other methods"));
      blocks.addAll(others);
    }
    if (!failed.isEmpty()) {
      blocks.add(new Heading(2, title + "s that failed"));
      blocks.add(failures(failed));
    }
    List<MethodResult> rows = catchments.stream().flatMap(each -> each.rows().stream()).toList();
    blocks.addAll(CatchmentPages.credits(rows));
    return blocks;
  }

  /** If all are listed and all have one method, its column is better given to the names. */
  private static Optional<String> soleMethod(List<CatchmentResult> catchments) {
    List<String> methods =
        catchments.stream()
            .map(CatchmentResult::preferred)
            .filter(row -> row.error().isEmpty())
            .map(MethodResult::method)
            .distinct()
            .toList();
    return methods.size() == 1 && catchments.size() < MAX_LISTED
        ? Optional.of(methods.get(0))
        : Optional.empty();
  }

  private static List<MethodResult> otherMethods(CatchmentResult catchment) {
    return catchment.rows().stream().filter(row -> !row.equals(catchment.preferred())).toList();
  }

  /** Some rows of each catchment, in as many tables as their columns need. */
  private List<Table> tables(
      List<CatchmentResult> catchments,
      Function<CatchmentResult, List<MethodResult>> chosen,
      boolean namesMethods) {
    List<MethodResult> rows = catchments.stream().map(chosen).flatMap(List::stream).toList();
    SortedSet<Double> periods = new TreeSet<>();
    rows.forEach(row -> periods.addAll(row.floods().keySet()));
    List<List<String>> columns =
        periods.isEmpty()
            ? ListUtils.partition(numericOutputs(rows), MAX_OUTPUTS)
            : ListUtils.partition(
                periods.stream().map(ReturnPeriods::floodName).toList(), MAX_FLOODS);
    return columns.stream().map(some -> answers(catchments, chosen, some, namesMethods)).toList();
  }

  private static List<String> numericOutputs(List<MethodResult> rows) {
    return rows.stream()
        .filter(row -> row.error().isEmpty())
        .flatMap(answer -> answer.outputs().stream())
        .filter(output -> output.type() != Quantity.Type.TEXT)
        .map(Quantity::name)
        .distinct()
        .toList();
  }

  private String scope(int all, int failed) {
    if (all == 0) {
      return "The input has no features.";
    }
    String text = "%s answered, %s failed.".formatted(Wording.count(all - failed, noun), failed);
    if (all <= MapShapes.MAX_CATCHMENTS) {
      return text + " The calculation of each follows.";
    }
    text +=
        " Only the first %s have their calculation here: run the others in batches of %s for theirs."
            .formatted(MapShapes.MAX_CATCHMENTS, MapShapes.MAX_CATCHMENTS);
    return all <= MAX_LISTED
        ? text
        : text
            + " Each table of this summary stops at %s %ss; the sheet Results of the Excel report has them all."
                .formatted(MAX_LISTED, noun);
  }

  private Table answers(
      List<CatchmentResult> catchments,
      Function<CatchmentResult, List<MethodResult>> chosen,
      List<String> attributes,
      boolean namesMethods) {
    MethodResult first = catchments.get(0).rows().get(0);
    List<Cell> head = new ArrayList<>(List.of(Cell.text(title)));
    if (namesMethods) {
      head.add(Cell.text("Method"));
    }
    head.add(Cell.right("Area\n(" + first.areaSymbol() + ")"));
    attributes.forEach(
        name ->
            head.add(
                Cell.right(
                    ResultRows.FLOOD.matcher(name).matches()
                        ? name.replace('_', '.') + "\n(" + first.flowSymbol() + ")"
                        : name)));
    List<List<Cell>> rows = new ArrayList<>();
    for (CatchmentResult catchment : catchments) {
      String name = numbered(catchment);
      for (MethodResult answer : chosen.apply(catchment)) {
        List<Cell> row = new ArrayList<>();
        boolean hasFailed = answer.error().isPresent();
        row.add(Cell.text(hasFailed && !namesMethods ? name + " (failed)" : name));
        if (namesMethods) {
          row.add(Cell.text(hasFailed ? "Failed" : answer.method()));
        }
        row.add(Cell.rounded(answer.areaKm2().stream().map(first.flowUnit()::fromKm2).findFirst()));
        attributes.forEach(attribute -> row.add(Cell.rounded(answer.number(attribute))));
        rows.add(row);
        name = "";
      }
    }
    int width = attributes.size() > Table.MAX_NUMBERS ? 3 : 4;
    return Table.withNumbers(namesMethods ? List.of(width, width) : List.of(2 * width), head, rows);
  }

  /** Each kind once, with the catchments that have it. */
  private Optional<Alert> warnings(List<CatchmentResult> catchments) {
    List<String> lines = new ArrayList<>();
    List<Set<WarningCode>> codes =
        catchments.stream()
            .map(each -> each.merged(MethodResult::warnings).keySet())
            .map(warnings -> warnings.stream().map(Warning::code).collect(Collectors.toSet()))
            .toList();
    for (WarningCode code : WarningCode.values()) {
      List<String> having =
          IntStream.range(0, catchments.size())
              .filter(i -> codes.get(i).contains(code))
              .mapToObj(i -> Integer.toString(catchments.get(i).position()))
              .toList();
      if (!having.isEmpty()) {
        String who = having.size() == catchments.size() ? "All " + noun + "s" : named(having);
        lines.add(who + ": " + Labels.of(new Warning(code, code.meaning()), List.of()));
      }
    }
    return Optional.of(new Alert(false, "Warnings", lines)).filter(alert -> !lines.isEmpty());
  }

  private String named(List<String> positions) {
    int more = positions.size() - MAX_NAMED;
    return title
        + (positions.size() == 1 ? " " : "s ")
        + String.join(", ", positions.stream().limit(MAX_NAMED).toList())
        + (more > 0 ? " and " + more + " more" : "");
  }

  private Table failures(List<CatchmentResult> failed) {
    List<List<Cell>> rows = new ArrayList<>();
    for (CatchmentResult catchment : failed.stream().limit(MAX_LISTED).toList()) {
      String reason = Labels.of(catchment.rows().get(0).error().orElseThrow());
      rows.add(List.of(Cell.text(numbered(catchment)), Cell.text(reason)));
    }
    return new Table(List.of(6, 18), List.of(Cell.text(title), Cell.text("Reason")), rows);
  }

  private static String numbered(CatchmentResult catchment) {
    return catchment.position() + ". " + catchment.name();
  }
}
