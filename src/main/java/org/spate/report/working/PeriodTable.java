package org.spate.report.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.collections4.ListUtils;
import org.spate.report.layout.Run;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Table.Style;

/** What general equations take and give, with a row for each return period. */
final class PeriodTable {
  /** In 24ths of the page, as all widths are. */
  private static final int PERIOD_WIDTH = 3;

  /** The most characters in the narrowest column. A number must never wrap. */
  private static final int NARROW_CHARACTERS = 6;

  private final Map<String, Map<Double, Cell>> columns = new LinkedHashMap<>();

  void put(String name, double years, Cell cell) {
    columns.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(years, cell);
  }

  /** Its column moves to the right of all that it is found from. */
  void putResult(String name, double years, Cell cell) {
    put(name, years, cell);
    columns.put(name, columns.remove(name));
  }

  List<Table> tables(Symbols symbols) {
    List<String> names = List.copyOf(columns.keySet());
    if (names.isEmpty()) {
      return List.of();
    }
    int longest =
        columns.values().stream()
            .flatMap(column -> column.values().stream())
            .mapToInt(cell -> cell.text().length())
            .max()
            .orElse(0);
    // Each further 24th holds nearly four more.
    int width = 2 + Math.max(0, longest - NARROW_CHARACTERS + 3) / 4;
    int most = Math.max(1, (Table.PAGE_WIDTH - PERIOD_WIDTH) / width);
    int count = (names.size() + most - 1) / most;
    return ListUtils.partition(names, (names.size() + count - 1) / count).stream()
        .map(some -> table(some, symbols))
        .toList();
  }

  private Table table(List<String> names, Symbols symbols) {
    List<Cell> head = new ArrayList<>();
    head.add(
        Cell.set(Style.NUMBER, List.of(new Run("T", Run.Kind.ITALIC), Run.upright(" (years)"))));
    names.forEach(name -> head.add(Cell.set(Style.NUMBER, symbols.of(name))));
    List<Map<Double, Cell>> shown =
        names.stream().map(name -> columns.getOrDefault(name, Map.of())).toList();
    SortedSet<Double> periods = new TreeSet<>();
    shown.forEach(column -> periods.addAll(column.keySet()));
    List<List<Cell>> rows = new ArrayList<>();
    for (double years : periods) {
      List<Cell> row = new ArrayList<>(List.of(Cell.exact(years)));
      shown.forEach(
          column -> row.add(column.getOrDefault(years, Cell.rounded(OptionalDouble.empty()))));
      rows.add(row);
    }
    return Table.withNumbers(List.of(PERIOD_WIDTH), head, rows);
  }
}
