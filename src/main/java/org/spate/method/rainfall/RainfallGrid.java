package org.spate.method.rainfall;

import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.runoff.DesignRainfall;
import org.spate.table.TextTable.Row;

/** Gathers a table's values, and checks that they are rainfall in the unit that it claims. */
final class RainfallGrid {
  /** Rounded values can dip a little where the true ones do not. */
  private static final double ROUNDING = 1.05;

  /** The bounds of the descriptors of design rainfall. */
  private static final double DEEPEST_MM = 6000;

  private static final double HEAVIEST_MMH = 2500;

  private record Cell(Row row, String column, double depthMm) {
    Refusal refusal(String problem) {
      return row.refusal(column, Refusal.quote(row.text(column)) + " " + problem);
    }
  }

  private final String label;
  private final RainUnit unit;
  private final SortedSet<Double> durationsMin = new TreeSet<>();

  /** By years, and then by minutes. */
  private final SortedMap<Double, SortedMap<Double, Cell>> cells = new TreeMap<>();

  RainfallGrid(String label, RainUnit unit) {
    this.label = label;
    this.unit = unit;
  }

  void add(Row row, String column, double minutes, double years) {
    double value =
        row.number(column)
            .orElseThrow(
                () ->
                    row.refusal(
                        column, "the value is missing. Fill it in, or remove its row or column."));
    Cell cell = new Cell(row, column, unit.depthMm(value, minutes));
    if (!(cell.depthMm > 0)
        || cell.depthMm > DEEPEST_MM
        || cell.depthMm * 60 / minutes > HEAVIEST_MMH) {
      throw cell.refusal(
          "is not a possible rainfall in " + unit.symbol() + ". Correct it, or the unit.");
    }
    durationsMin.add(minutes);
    Cell twin = cells.computeIfAbsent(years, key -> new TreeMap<>()).put(minutes, cell);
    if (twin != null) {
      throw cell.refusal(
          "is for the same storm as a value on line " + twin.row.line() + ". Remove one.");
    }
  }

  DesignRainfall checked() {
    Map<Double, Map<Double, Double>> depthsMm = new TreeMap<>();
    Map<Double, Double> commonerMm = Map.of();
    for (Map.Entry<Double, SortedMap<Double, Cell>> period : cells.entrySet()) {
      requireEveryDuration(period.getKey(), period.getValue().keySet());
      commonerMm = depthsMm(period.getValue(), commonerMm);
      depthsMm.put(period.getKey(), commonerMm);
    }
    return new DesignRainfall(depthsMm);
  }

  private void requireEveryDuration(double years, Set<Double> foundMin) {
    for (double minutes : durationsMin) {
      if (!foundMin.contains(minutes)) {
        throw new Refusal(
            ErrorCode.BAD_FILE,
            "%s has no value for %s minutes and %s years. Give every duration for every frequency."
                .formatted(label, Numbers.show(minutes), Numbers.show(years)));
      }
    }
  }

  private Map<Double, Double> depthsMm(
      SortedMap<Double, Cell> byMinutes, Map<Double, Double> commonerMm) {
    Map<Double, Double> depthsMm = new TreeMap<>();
    double shorterMm = 0;
    double shorterMmPerMin = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, Cell> entry : byMinutes.entrySet()) {
      Cell cell = entry.getValue();
      double mmPerMin = cell.depthMm / entry.getKey();
      if (cell.depthMm * ROUNDING < shorterMm || mmPerMin > shorterMmPerMin * ROUNDING) {
        throw cell.refusal(
            "does not fit the next shorter duration: a longer storm is deeper, and less intense. Check both values, and that the table holds %s."
                .formatted(unit.description()));
      }
      if (cell.depthMm < commonerMm.getOrDefault(entry.getKey(), 0.0)) {
        throw cell.refusal(
            "is less than the rainfall of a more frequent storm. Check both values, and write each frequency like 10 yr or 10%.");
      }
      depthsMm.put(entry.getKey(), cell.depthMm);
      shorterMm = cell.depthMm;
      shorterMmPerMin = mmPerMin;
    }
    return depthsMm;
  }
}
