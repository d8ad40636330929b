package org.spate.report.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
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
  private static final String COEFFICIENTS = " Letters not in the key are tabulated by period.";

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

  /**
   * A formula that is no part of a working, followed by the key to its symbols.
   *
   * @param meanings of the names in it
   */
  public static List<Run> alone(String formula, UnaryOperator<String> meanings) {
    List<String> names =
        Term.allOf(formula, Checker.MOST_FIGURES, name -> Optional.empty()).stream()
            .filter(Term::isNamed)
            .map(Term::name)
            .distinct()
            .toList();
    Symbols symbols = new Symbols();
    names.forEach(symbols::add);
    List<Run> runs = new ArrayList<>(new Typesetter(symbols).formula(formula));
    for (String name : names) {
      runs.add(Run.upright("; "));
      runs.addAll(symbols.of(name));
      runs.add(Run.upright(": " + meanings.apply(name)));
    }
    return runs;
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
            "Values enter with %d figures, and flows are in m³/s.%s"
                .formatted(checker.figures(), symbols.hasCoefficients() ? COEFFICIENTS : "")));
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
        List.of(
            Cell.text("Symbol"),
            Cell.text("Meaning"),
            Cell.text(cells.size() > 2 ? "Symbol" : ""),
            Cell.text(cells.size() > 2 ? "Meaning" : ""));
    boolean areShort =
        meanings.keySet().stream().allMatch(symbol -> Run.textOf(symbol).length() <= 6);
    List<Integer> widths = areShort ? List.of(3, 9, 3, 9) : List.of(4, 8, 4, 8);
    return Optional.of(new Table(widths, head, rows)).filter(key -> !rows.isEmpty());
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
