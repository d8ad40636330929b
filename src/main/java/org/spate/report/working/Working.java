package org.spate.report.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.layout.Run;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;
import org.spate.result.Step;

/** A method's working, set as mathematics: its symbols, its equations, and their numbers. */
public final class Working {
  private final Recorded recorded;
  private final Checker checker;
  private final Symbols symbols = new Symbols();
  private final Set<String> names = new LinkedHashSet<>();

  private Working(Recorded recorded) {
    this.recorded = recorded;
    this.checker = Checker.of(recorded);
    for (Line line : checker.lines()) {
      line.terms().stream().filter(Term::isNamed).forEach(term -> names.add(term.name()));
      if (line.isWorked()) {
        names.add(line.step().name());
      }
    }
    // A name that is a letter already keeps it.
    names.stream().filter(name -> name.length() == 1).forEach(symbols::add);
    names.forEach(symbols::add);
  }

  /** None if there are no steps. */
  public static List<Block> of(Recorded recorded) {
    return recorded.steps().isEmpty() ? List.of() : new Working(recorded).blocks();
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    key().ifPresent(blocks::add);
    List<Line> region = new ArrayList<>();
    for (Line line : checker.lines()) {
      if (line.step().kind() == Step.Kind.SECOND_REGION) {
        blocks.addAll(tablesOf(region));
        blocks.add(new Heading(3, "By the second region, " + line.step().name()));
        region = new ArrayList<>();
      } else {
        region.add(line);
      }
    }
    blocks.addAll(tablesOf(region));
    blocks.add(
        Paragraph.small(
            "Values enter the working with %d figures, and flows are in m³/s."
                .formatted(checker.figures())));
    return blocks;
  }

  private List<Table> tablesOf(List<Line> region) {
    return new RegionWorking(symbols, recorded.periodsYears()).of(region);
  }

  /** What each symbol stands for, two to a row. */
  private Optional<Table> key() {
    Map<List<Run>, String> meanings = new LinkedHashMap<>();
    for (String name : names) {
      meaningOf(name).ifPresent(meaning -> explain(name, meaning, meanings));
    }
    List<Cell> cells = new ArrayList<>();
    meanings.forEach(
        (symbol, meaning) ->
            cells.addAll(List.of(Cell.set(Style.FORMULA, symbol), Cell.text(meaning))));
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < cells.size(); i += 4) {
      List<Cell> row = new ArrayList<>(cells.subList(i, Math.min(cells.size(), i + 4)));
      while (row.size() < 4) {
        row.add(Cell.text(""));
      }
      rows.add(row);
    }
    List<Cell> head =
        List.of(Cell.text("Symbol"), Cell.text("Meaning"), Cell.text(""), Cell.text(""));
    return Optional.of(new Table(List.of(4, 8, 4, 8), head, rows)).filter(key -> !rows.isEmpty());
  }

  /** Of a quantity that every period has, the rarest stands for them all. */
  private void explain(String name, String meaning, Map<List<Run>, String> meanings) {
    boolean hasRarer =
        PeriodName.of(name)
            .filter(own -> recorded.periodsYears().contains(own.years()))
            .filter(
                own ->
                    names.stream()
                        .flatMap(other -> PeriodName.of(other).stream())
                        .anyMatch(
                            other ->
                                other.kind().equals(own.kind()) && other.years() > own.years()))
            .isPresent();
    if (!hasRarer) {
      meanings.put(symbols.of(name), meaning);
    }
  }

  private Optional<String> meaningOf(String name) {
    String meant =
        recorded.steps().stream()
            .flatMap(step -> Optional.ofNullable(step.symbols().get(name)).stream())
            .findFirst()
            .orElse(name);
    return Optional.ofNullable(recorded.meanings().get(meant))
        .or(
            () ->
                recorded.inputs().keySet().stream()
                    .filter(meant::equalsIgnoreCase)
                    .findFirst()
                    .map(recorded.meanings()::get))
        .map(meaning -> meant.equals(name) ? meaning : meant + ": " + meaning)
        .or(() -> Optional.of(meant).filter(other -> !other.equals(name)));
  }
}
