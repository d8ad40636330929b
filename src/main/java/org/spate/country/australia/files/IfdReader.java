package org.spate.country.australia.files;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.geo.Coordinates;
import org.spate.hydrology.runoff.DesignRainfall;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/** Reads an IFD table, and checks that it is rainfall in the unit that it claims. */
final class IfdReader {
  private static final String DURATION = "Duration";
  private static final String MINUTES = "Duration in min";
  private static final Pattern DEPTH = Pattern.compile("depth.{0,30}\\bmm\\b(?!\\s*/)");
  private static final Pattern INTENSITY = Pattern.compile("intensit.{0,30}\\bmm\\s*/\\s*h");
  private static final Pattern DEGREES =
      Pattern.compile("[-\u2212]?(\\d{1,3}(?:[.,]\\d+)?)\\h*(?:\\(?[SE]\\)?)?");
  private static final Envelope AUSTRALIA_DEG = new Envelope(96, 169, -56, -8);

  /** Values have three figures, so depths that come from intensities can dip a little. */
  private static final double ROUNDING = 1.03;

  /** Above any depth that has been measured in a week. */
  private static final double DEEPEST_MM = 6000;

  private final String label;
  private final TextTable table;

  IfdReader(String text, String label) {
    this.label = label;
    this.table = TextTable.parse(text, label, IfdReader::isHeader);
  }

  private static boolean isHeader(List<String> cells) {
    return cells.stream()
        .anyMatch(c -> c.equalsIgnoreCase(DURATION) || c.equalsIgnoreCase(MINUTES));
  }

  IfdTable read() {
    if (!isHeader(table.columns())) {
      throw refusal(
          table.headerLine(),
          "no column is named Duration. Give the CSV file of the Bureau of Meteorology's design rainfalls, with its title lines.");
    }
    boolean holdsDepths = holdsDepths();
    boolean is1987 = table.columns().stream().allMatch(c -> IfdLabels.ariOfFrequency(c).isEmpty());
    SortedMap<Double, Row> rows = rowsByMinutes();
    SortedMap<Double, Map<Double, Double>> depthsMm = new TreeMap<>();
    Map<Double, Double> moreFrequent = Map.of();
    for (Map.Entry<Double, String> column : columnsByAri(is1987).entrySet()) {
      moreFrequent = depthsMm(rows, column.getValue(), holdsDepths, moreFrequent);
      depthsMm.put(column.getKey(), moreFrequent);
    }
    // The values are those of the grid cell, and the request may have been in another system.
    Optional<Coordinate> location = place("nearest grid").or(() -> place("requested coord"));
    return new IfdTable(new DesignRainfall(depthsMm), location, holdsDepths, is1987);
  }

  private boolean holdsDepths() {
    String titles = table.titles().values().toString().toLowerCase(Locale.ROOT);
    boolean depths = DEPTH.matcher(titles).find();
    if (depths == INTENSITY.matcher(titles).find()) {
      throw refusal(
          table.headerLine(),
          "the lines above this header do not say whether the values are depths or intensities. Keep one title, 'Design Rainfall Depth (mm)' or 'Design Rainfall Intensity (mm/h)'.");
    }
    return depths;
  }

  private SortedMap<Double, String> columnsByAri(boolean is1987) {
    SortedMap<Double, String> columns = new TreeMap<>();
    for (String column : table.columns()) {
      Optional<Double> years =
          is1987 ? IfdLabels.ariOfYears(column) : IfdLabels.ariOfFrequency(column);
      if (years.isPresent()) {
        String twin = columns.putIfAbsent(years.get(), column);
        if (twin != null) {
          requireSame(column, twin);
        }
      } else if (column.matches(".*\\d.*")
          && table.rows().stream().anyMatch(row -> row.isNumeric(column))) {
        throw refusal(
            table.headerLine(),
            column,
            "this is not a frequency. Write it like 20%, 0.5EY or 1 in 200; or make every column a return period in whole years.");
      }
    }
    if (columns.isEmpty()) {
      throw refusal(
          table.headerLine(), "no column is a frequency, such as 20%, 0.5EY or 1 in 200.");
    }
    return columns;
  }

  /** Files that were merged hold both 1% and 1 in 100. */
  private void requireSame(String column, String twin) {
    for (Row row : table.rows()) {
      if (!row.number(column).equals(row.number(twin))) {
        throw row.refusal(
            column,
            "it differs from "
                + Refusal.quote(twin)
                + ", which is the same frequency. Remove one.");
      }
    }
  }

  private SortedMap<Double, Row> rowsByMinutes() {
    SortedMap<Double, Row> rows = new TreeMap<>();
    for (Row row : table.rows()) {
      if (isFootnote(row)) {
        continue;
      }
      Row twin = rows.put(minutes(row), row);
      if (twin != null) {
        throw row.refusal(DURATION, "line " + twin.line() + " has the same duration. Remove one.");
      }
    }
    if (rows.isEmpty()) {
      throw refusal(
          table.headerLine(), "there are no rows below this header. Download the file again.");
    }
    return rows;
  }

  private boolean isFootnote(Row row) {
    return IfdLabels.minutes(row.text(DURATION)).isEmpty()
        && table.columns().stream().filter(column -> !row.text(column).isEmpty()).count() == 1
        && table.columns().stream().noneMatch(row::isNumeric);
  }

  private static double minutes(Row row) {
    Optional<Double> named = IfdLabels.minutes(row.text(DURATION));
    OptionalDouble counted = row.number(MINUTES);
    if (counted.isEmpty()) {
      return named.orElseThrow(
          () ->
              row.refusal(
                  DURATION,
                  Refusal.quote(row.text(DURATION))
                      + " is not a duration. Write it like 30 min or 1.5 hour."));
    }
    double minutes = counted.getAsDouble();
    if (minutes <= 0
        || named.filter(other -> Math.abs(other - minutes) > 0.01 * minutes).isPresent()) {
      throw row.refusal(
          MINUTES,
          "%s is not the length of %s in minutes. Correct one of them."
              .formatted(Refusal.quote(row.text(MINUTES)), Refusal.quote(row.text(DURATION))));
    }
    return minutes;
  }

  private static Map<Double, Double> depthsMm(
      SortedMap<Double, Row> rows,
      String column,
      boolean holdsDepths,
      Map<Double, Double> moreFrequent) {
    Map<Double, Double> depthsMm = new HashMap<>();
    double shorterMm = 0;
    double shorterMmh = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, Row> entry : rows.entrySet()) {
      Row row = entry.getValue();
      double hours = entry.getKey() / 60;
      double value =
          row.number(column)
              .orElseThrow(
                  () ->
                      row.refusal(
                          column,
                          "the value is missing. Fill it in, or remove its row or column."));
      double depthMm = holdsDepths ? value : value * hours;
      String shown = Refusal.quote(row.text(column));
      if (depthMm <= 0 || depthMm > DEEPEST_MM) {
        throw row.refusal(column, shown + " is not a possible rainfall. Correct it.");
      }
      if (depthMm * ROUNDING < shorterMm || depthMm / hours > shorterMmh * ROUNDING) {
        throw row.refusal(
            column,
            shown
                + " does not fit the next shorter duration: a longer storm is deeper, and less intense. Check both values, and the unit in the title.");
      }
      if (depthMm * ROUNDING < moreFrequent.getOrDefault(entry.getKey(), 0.0)) {
        throw row.refusal(
            column,
            shown
                + " is less than the rainfall of a more frequent storm. Check the row, and the names of the columns.");
      }
      depthsMm.put(entry.getKey(), depthMm);
      shorterMm = depthMm;
      shorterMmh = depthMm / hours;
    }
    return depthsMm;
  }

  private Optional<Coordinate> place(String caption) {
    for (Map.Entry<Integer, List<String>> title : table.titles().entrySet()) {
      List<String> cells = title.getValue().stream().map(c -> c.toLowerCase(Locale.ROOT)).toList();
      if (cells.stream().anyMatch(cell -> cell.startsWith(caption)) && cells.contains("latitude")) {
        int line = title.getKey();
        // The Bureau writes southern latitudes with or without their sign.
        Coordinate place =
            new Coordinate(degrees(line, cells, "longitude"), -degrees(line, cells, "latitude"));
        if (!AUSTRALIA_DEG.covers(place)) {
          throw refusal(
              line,
              Coordinates.show(place)
                  + " is not in Australia. Correct the latitude and longitude.");
        }
        return Optional.of(place);
      }
    }
    return Optional.empty();
  }

  private double degrees(int line, List<String> cells, String caption) {
    int index = cells.indexOf(caption) + 1;
    String cell = index > 0 && index < cells.size() ? cells.get(index) : "";
    Matcher parts = DEGREES.matcher(cell.toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      throw refusal(
          line,
          caption,
          Refusal.quote(cell)
              + " is not in decimal degrees. Write it like 33.8875 (S) or 151.0875 (E).");
    }
    return Double.parseDouble(parts.group(1).replace(',', '.'));
  }

  private Refusal refusal(int line, String problem) {
    return new Refusal(ErrorCode.BAD_FILE, "%s, line %d: %s".formatted(label, line, problem));
  }

  private Refusal refusal(int line, String column, String problem) {
    return new Refusal(
        ErrorCode.BAD_FILE,
        "%s, line %d, column %s: %s".formatted(label, line, Refusal.quote(column), problem));
  }
}
