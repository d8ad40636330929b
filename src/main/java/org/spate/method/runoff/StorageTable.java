package org.spate.method.runoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Refusal;
import org.spate.hydrology.runoff.LevelPool.Level;
import org.spate.table.Dimension;
import org.spate.table.Field;
import org.spate.table.Measured;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/** Reads the table of a basin or a reservoir, in any units that it states. */
final class StorageTable {
  static final int MAX_ROWS = 10_000;

  private static final String LABEL = "The storage table";
  private static final Field DEPTH =
      Field.of(
          "depth_m",
          Dimension.LENGTH,
          "m",
          "(?:water)?depth",
          "(?:water)?(?:stage|level|elevation|elev|height|head)|rl|h");
  private static final Field STORAGE =
      Field.of(
          "storage_m3",
          Dimension.VOLUME,
          "m3",
          "storage",
          "(?:storage|stored|total|cumulative)?(?:volume|vol|storage|capacity)|s|v");
  private static final Field DISCHARGE =
      Field.of(
          "discharge_m3s",
          Dimension.FLOW,
          "m3/s",
          "discharge",
          "(?:total)?(?:outflow|discharge|flow)|q|o");

  private StorageTable() {}

  /** From the lowest. Refuses a table that is not that of a pool. */
  static List<Level> parse(String text) {
    TextTable table = TextTable.parse(text, LABEL);
    Measured depth = column(table, DEPTH);
    Measured storage = column(table, STORAGE);
    Measured discharge = column(table, DISCHARGE);
    List<Row> rows = new ArrayList<>(table.rows());
    if (rows.size() < 2 || rows.size() > MAX_ROWS) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s has %d rows. Give from 2 to %d.".formatted(LABEL, rows.size(), MAX_ROWS));
    }
    rows.sort(Comparator.comparingDouble(row -> value(row, depth)));
    List<Level> levels = new ArrayList<>();
    Level below = new Level(Double.NEGATIVE_INFINITY, -Double.MIN_VALUE, 0);
    for (Row row : rows) {
      Level level = new Level(value(row, depth), value(row, storage), value(row, discharge));
      if (level.depthM() == below.depthM()) {
        throw row.refusal(depth.name(), "this depth is in two rows. Keep one.");
      }
      if (level.storageM3() <= below.storageM3()) {
        throw row.refusal(
            storage.name(),
            "the storage must rise with the depth, from zero or more. Give the whole volume below each depth.");
      }
      if (level.dischargeM3s() < below.dischargeM3s()) {
        throw row.refusal(
            discharge.name(),
            "the discharge must not be negative, nor fall as the depth rises. Give that of all the outlets together.");
      }
      levels.add(level);
      below = level;
    }
    if (levels.get(0).dischargeM3s() > 0) {
      throw rows.get(0)
          .refusal(
              discharge.name(),
              "the lowest row has a discharge, so the pool would drain below the table. Add the depth at which outflow starts.");
    }
    return levels;
  }

  private static Measured column(TextTable table, Field field) {
    return table
        .column(field)
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.BAD_FILE,
                    "%s has no column %s, only %s. Head its columns depth_m, storage_m3 and discharge_m3s, or state other units, as in Storage (acre-ft)."
                        .formatted(
                            LABEL,
                            field.name(),
                            Names.list(table.columns().stream().map(Refusal::quote).toList()))));
  }

  private static double value(Row row, Measured column) {
    return column
        .number(row)
        .orElseThrow(
            () -> row.refusal(column.name(), "it is blank. Give a number, or remove the row."));
  }
}
