package org.spate.country.australia.files;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.Refusal;
import org.spate.hydrology.Interpolation;

/**
 * A block of the Data Hub's text that has a row for each duration or year.
 *
 * @param headings of the columns of values
 * @param columns each by the number that starts its row
 */
public record HubTable(List<String> headings, List<NavigableMap<Double, Double>> columns) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(?:[.,]\\d{1,9})?");
  private static final Pattern RATIO = Pattern.compile("[^()]*\\(([^()]*)\\)");

  /**
   * @param lines a header, and at least one row
   * @param holdsRatios whether each cell is a depth with the wanted ratio after it, in brackets
   */
  static HubTable of(List<Cells> lines, boolean holdsRatios, double min, double max) {
    Cells header = lines.get(0);
    // The corner is blank in the tables by year, and names both axes in those by duration.
    List<String> headings =
        header.values().subList(header.text(0).contains("AEP") ? 1 : 0, header.size());
    if (headings.isEmpty() || lines.size() < 2) {
      throw header.refusal("a table has no values.");
    }
    List<NavigableMap<Double, Double>> columns = new ArrayList<>();
    for (String heading : headings) {
      if (!(numberIn(heading) > 0)) {
        throw header.refusal(Refusal.quote(heading) + " is not a heading of this table.");
      }
      columns.add(new TreeMap<>());
    }
    for (Cells row : lines.subList(1, lines.size())) {
      double key = numberIn(row.text(0));
      if (row.size() != headings.size() + 1 || !(key > 0) || columns.get(0).containsKey(key)) {
        throw row.refusal(
            "a row needs a duration or year of its own, and %d values.".formatted(headings.size()));
      }
      for (int i = 0; i < headings.size(); i++) {
        String cell = holdsRatios ? ratioIn(row, i + 1) : row.text(i + 1);
        columns.get(i).put(key, row.number(cell, "a value", min, max));
      }
    }
    return new HubTable(List.copyOf(headings), columns);
  }

  private static String ratioIn(Cells row, int index) {
    Matcher cell = RATIO.matcher(row.text(index));
    if (!cell.matches()) {
      throw row.refusal(Refusal.quote(row.text(index)) + " has no ratio in brackets.");
    }
    return cell.group(1);
  }

  /** The first in a label such as "720 (12.0)" or "1.5 Hours"; NaN if it has none. */
  private static double numberIn(String label) {
    Matcher number = NUMBER.matcher(label);
    return number.find() ? Cells.parse(number.group()).orElse(Double.NaN) : Double.NaN;
  }

  public double headingNumber(int column) {
    return numberIn(headings.get(column));
  }

  /** Linear between the rows; beyond them, the nearer end's. */
  public static double held(NavigableMap<Double, Double> rows, double key) {
    double within = Math.max(rows.firstKey(), Math.min(rows.lastKey(), key));
    return Interpolation.linear(rows, within).orElseThrow();
  }

  /** Of a table by duration and AEP in per cent: from the column that is nearest by logarithm. */
  public double at(double durationMin, double aep) {
    int nearest = 0;
    for (int i = 1; i < headings.size(); i++) {
      nearest = gap(i, aep) < gap(nearest, aep) ? i : nearest;
    }
    return held(columns.get(nearest), durationMin);
  }

  private double gap(int column, double aep) {
    return Math.abs(Math.log(headingNumber(column) / (100 * aep)));
  }
}
