package org.spate.process;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spate.Refusal;
import org.spate.hydrology.calibration.Gauge;
import org.spate.table.TextTable;

/**
 * The input {@code concurrent}: how many years each pair of gauges shares, as USGS WREG takes it.
 */
final class ConcurrentYears {
  static final String DESCRIPTION =
      "For gls, if the gauges have no attribute record: the text of a table of shared years, with a column id and a column for each gauge.";

  private ConcurrentYears() {}

  /** Gives each gauge its row of the table, if there is one. */
  static void apply(@Nullable String text, List<Gauge> gauges) {
    if (text == null || text.isBlank()) {
      return;
    }
    try {
      Map<String, TextTable.Row> rows = new HashMap<>();
      TextTable.parse(text, "The table", cells -> cells.stream().anyMatch("id"::equalsIgnoreCase))
          .rows()
          .forEach(row -> rows.put(row.text("id"), row));
      gauges.replaceAll(
          gauge -> {
            TextTable.Row row = rows.get(gauge.id());
            return row == null ? gauge : gauge.withSharedYears(sharedYears(row, gauges));
          });
    } catch (Refusal refusal) {
      throw refusal.about("concurrent");
    }
  }

  private static Map<String, Double> sharedYears(TextTable.Row row, List<Gauge> gauges) {
    Map<String, Double> years = new HashMap<>();
    for (Gauge other : gauges) {
      double shared = row.number(other.id()).orElse(-1);
      if (shared < 0) {
        throw row.refusal(other.id(), "Give the number of years that the two gauges share.");
      }
      years.put(other.id(), shared);
    }
    return years;
  }
}
