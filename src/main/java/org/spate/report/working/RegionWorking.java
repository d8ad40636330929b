package org.spate.report.working;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.spate.Numbers;
import org.spate.report.layout.Run;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;
import org.spate.result.Prose;

/** The equations of one region, and then the values that they take for each return period. */
final class RegionWorking {
  private static final String LIMITS = "the limits are the flood divided and multiplied by this";

  private static final int ONE_LINE_CHARACTERS = 56;

  private final Symbols symbols;
  private final Typesetter typesetter;
  private final Set<Double> periodsYears;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final PeriodTable byPeriod = new PeriodTable();
  private final Map<String, List<String>> lettersByName = new HashMap<>();

  RegionWorking(Symbols symbols, Set<Double> periodsYears) {
    this.symbols = symbols;
    this.typesetter = new Typesetter(symbols);
    this.periodsYears = periodsYears;
  }

  List<Table> of(List<Line> lines) {
    for (Family family : Family.allOf(lines, periodsYears)) {
      if (family.lines().size() > 1) {
        addGeneral(family);
      } else if (family.first().isWorked()) {
        addWorked(family.first());
      } else {
        addRemark(Prose.line(family.first().step()));
      }
      family.lines().forEach(this::addDisagreement);
    }
    List<Cell> head = List.of(Cell.text("Step"), Cell.text("Equation"), Cell.right("Result"));
    List<Table> tables = new ArrayList<>(List.of(new Table(List.of(3, 18, 3), head, rows)));
    tables.addAll(byPeriod.tables(symbols));
    return rows.isEmpty() ? List.of() : tables;
  }

  private void addRemark(String remark) {
    rows.add(List.of(Cell.set(Style.REMARK, typesetter.sentence(remark))));
  }

  private void addWorked(Line line) {
    String formula = Term.withNames(line.terms());
    String numbers = Term.withNumbers(line.terms());
    List<Run> runs = new ArrayList<>(typesetter.formula(formula));
    if (!numbers.equals(formula) && Numbers.parse(numbers).isEmpty()) {
      boolean isShort = Run.textOf(runs).length() + numbers.length() <= ONE_LINE_CHARACTERS;
      runs.addAll(typesetter.formula((isShort ? " = " : "\n= ") + numbers));
    }
    String name = line.isLimits() ? "f" + line.step().name().substring(1) : line.step().name();
    symbols.add(name);
    addRow(name, runs, resultOf(line));
    explain(name, line);
  }

  private void addGeneral(Family family) {
    Line first = family.first();
    PeriodName own = Family.nameOf(first);
    String name = symbols.addByPeriod(first.isLimits() ? "f" : own.stem(), own.suffix());
    List<String> letters = lettersByName.computeIfAbsent(name, unused -> new ArrayList<>());
    List<Term> general = family.general(symbols, letters, byPeriod);
    family
        .lines()
        .forEach(line -> byPeriod.putResult(name, Family.nameOf(line).years(), resultOf(line)));

    String equation = Term.withNames(general) + conditions(family, general);
    addRow(name, typesetter.formula(equation), Cell.right("see table"));
    if (family.lines().stream().map(line -> line.step().remark()).distinct().count() == 1) {
      explain(name, first);
    } else {
      family.lines().forEach(line -> explain(line.step().name(), line));
    }
  }

  /** A line with the values that every period shares, and the periods if they are not all. */
  private String conditions(Family family, List<Term> general) {
    String values =
        general.stream()
            .filter(term -> term.isNamed() && !term.number().isEmpty())
            .map(term -> term.name() + " = " + term.number())
            .distinct()
            .collect(Collectors.joining(", "));
    String periods =
        family.periodsYears().stream().map(Numbers::exact).collect(Collectors.joining(", "));
    return (values.isEmpty() ? "" : "\nwhere " + values)
        + (family.periodsYears().containsAll(periodsYears) ? "" : "\nfor T = " + periods);
  }

  private void explain(String name, Line line) {
    String words = line.isLimits() ? LIMITS : line.step().remark();
    if (!words.isEmpty()) {
      List<Run> runs = new ArrayList<>(symbols.of(name));
      runs.addAll(typesetter.remark(": " + words));
      rows.add(List.of(Cell.set(Style.REMARK, runs)));
    }
  }

  private void addRow(String name, List<Run> equation, Cell result) {
    rows.add(
        List.of(
            Cell.set(Style.FORMULA, symbols.of(name)), Cell.set(Style.FORMULA, equation), result));
  }

  private static Cell resultOf(Line line) {
    Cell cell = Cell.rounded(line.value());
    return line.isLimits() ? cell : cell.stressed();
  }

  private void addDisagreement(Line line) {
    line.instead()
        .ifPresent(
            value ->
                rows.add(
                    List.of(
                        Cell.label(
                            "The result's %s is not this, but %s."
                                .formatted(line.step().name(), Numbers.show(value))))));
  }
}
