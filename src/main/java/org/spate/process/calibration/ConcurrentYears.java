package org.spate.process.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spate.GaugeIds;
import org.spate.Refusal;
import org.spate.hydrology.regression.Gauge;
import org.spate.method.Input;
import org.spate.table.TextTable;

/**
 * The input {@code concurrent}: how many years each pair of gauges shares, as USGS WREG takes it.
 */
final class ConcurrentYears {
  static final Input INPUT =
      Input.of(
          "concurrent",
          Input.Kind.TABLE,
          "Shared years",
          "For gls, if the gauges have no attribute record: the text of a table of shared years, with a column id and a column for each gauge.");

  private ConcurrentYears() {}

  /** Gives each gauge its row of the table, if there is one. */
  static void apply(@Nullable String text, List<Gauge> gauges) {
    if (text == null || text.isBlank()) {
      return;
    }
    try {
      Map<String, TextTable.Row> rows = new HashMap<>();
      TextTable table =
          TextTable.parse(
              text, "The table", cells -> cells.stream().anyMatch("id"::equalsIgnoreCase));
      table.rows().forEach(row -> rows.put(row.text("id"), row));
      List<String> ids = gauges.stream().map(Gauge::id).toList();
      Map<String, String> rowIds = GaugeIds.partners(ids, rows.keySet());
      Map<String, String> columns = GaugeIds.partners(ids, table.columns());
      gauges.replaceAll(
          gauge -> {
            TextTable.Row row = rows.get(rowIds.getOrDefault(gauge.id(), gauge.id()));
            return row == null ? gauge : gauge.withSharedYears(sharedYears(row, ids, columns));
          });
    } catch (Refusal refusal) {
      throw refusal.about("concurrent");
    }
  }

  private static Map<String, Double> sharedYears(
      TextTable.Row row, List<String> ids, Map<String, String> columns) {
    Map<String, Double> years = new HashMap<>();
    for (String id : ids) {
      String column = columns.getOrDefault(id, id);
      double shared = row.number(column).orElse(-1);
      if (shared < 0) {
        throw row.refusal(column, "Give the number of years that the two gauges share.");
      }
      years.put(id, shared);
    }
    return years;
  }
}
