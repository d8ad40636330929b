package org.spate.country.australia.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.format.peaks.DatedRows;
import org.spate.format.peaks.MarkedPeakFormat;
import org.spate.format.peaks.PeakRows;
import org.spate.format.peaks.PublishedPeak;
import org.spate.format.peaks.PublishedPeak.Quality;
import org.spate.table.Dimension;
import org.spate.table.Spelling;
import org.spate.table.StatedUnit;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/**
 * An export of Hydstra, in which the states keep their records. Its header's first column reads
 * "Time and Date" downwards, beside rows of sites, variable numbers, variables and statistics.
 */
public final class HydstraFormat extends MarkedPeakFormat {
  private static final String CELL_END = "[ \"]*+[,;\\t]";
  private static final String NEXT_ROW = ".*+[\\s,;\"]++";
  private static final Pattern HEADER =
      Pattern.compile("(?im)^[ \"]*+Time%1$s%2$sand%1$s%2$sDate%1$s".formatted(CELL_END, NEXT_ROW));

  /** Each agency has codes of its own. In Queensland's, doubt starts here and 255 is no data. */
  private static final int FIRST_DOUBTFUL = 150;

  private static final int NO_DATA = 255;

  /**
   * One column of values.
   *
   * @param quality the name of the column of its codes, or of none
   */
  private record Trace(int index, String site, String variable, String statistic, String quality) {
    Optional<StatedUnit> unit() {
      return Spelling.bracketed(variable).stream()
          .flatMap(text -> Dimension.FLOW.unit(text).stream())
          .findFirst();
    }

    boolean isOfMaxima() {
      return unit().isPresent() && Spelling.key(statistic).matches("max(?:imum)?");
    }
  }

  public HydstraFormat() {
    super(HEADER);
  }

  @Override
  public String name() {
    return "a Hydstra export";
  }

  @Override
  public void readPeaks(String text, PeakRows rows) {
    DatedRows file = new DatedRows(text, rows.label());
    List<Trace> traces = traces(file.titles());
    List<Trace> maxima = traces.stream().filter(Trace::isOfMaxima).toList();
    if (maxima.isEmpty()) {
      throw rows.refusal(
          "has no column of maximum flows in a known unit, only %s. Export the yearly maximum discharge, in ML/d or cumecs."
              .formatted(
                  Names.list(
                      traces.stream()
                          .map(trace -> Refusal.quote(trace.variable + " " + trace.statistic))
                          .toList())));
    }
    // A site may be exported in two units, and all sites share one column here.
    StatedUnit unit = maxima.get(0).unit().orElseThrow();
    String heading = rows.heading(unit.text());
    boolean isByYear = file.areStampedByYear();
    List<String> sites = new ArrayList<>();
    for (Trace trace : maxima) {
      if (!sites.contains(trace.site)) {
        sites.add(trace.site);
        for (Row row : file.rows()) {
          OptionalDouble flow =
              PeakRows.number(row, TextTable.unnamed(trace.index)).stream()
                  .map(value -> trace.unit().orElseThrow().convert(value, unit))
                  .findFirst();
          String day = file.date(row).toString();
          Quality quality = quality(row.text(trace.quality));
          rows.add(
              heading,
              new PublishedPeak(trace.site, day, file.yearIf(isByYear, row), flow, quality));
        }
      }
    }
  }

  private static List<Trace> traces(List<List<String>> titles) {
    int top =
        IntStream.range(0, titles.size())
            .filter(line -> cell(titles, line, 0).equalsIgnoreCase("Time"))
            .findFirst()
            .orElse(titles.size());
    List<Trace> traces = new ArrayList<>();
    String site = "";
    String variable = "";
    int width = titles.stream().mapToInt(List::size).max().orElse(0);
    for (int index = 1; index < width; index++) {
      // A site or a variable may be named only over its first column.
      site = cell(titles, top, index).isEmpty() ? site : cell(titles, top, index);
      variable = cell(titles, top + 2, index).isEmpty() ? variable : cell(titles, top + 2, index);
      String statistic = cell(titles, top + 3, index);
      if (!statistic.isEmpty() && !isQuality(statistic)) {
        boolean hasCodes = isQuality(cell(titles, top + 3, index + 1));
        String quality = hasCodes ? TextTable.unnamed(index + 1) : "";
        traces.add(new Trace(index, site, variable, statistic, quality));
      }
    }
    return traces;
  }

  private static boolean isQuality(String statistic) {
    return Spelling.key(statistic).startsWith("qual");
  }

  private static String cell(List<List<String>> titles, int line, int index) {
    return line < titles.size() && index < titles.get(line).size()
        ? titles.get(line).get(index)
        : "";
  }

  private static Quality quality(String code) {
    double number = Numbers.parse(code).orElse(0);
    if (number == NO_DATA) {
      return Quality.rejected(code);
    }
    return number >= FIRST_DOUBTFUL
        ? Quality.doubtful(
            code, "of quality code " + code + ", which may mean poor or missing data")
        : Quality.sound(code);
  }
}
