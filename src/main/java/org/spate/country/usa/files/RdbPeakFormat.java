package org.spate.country.usa.files;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.Refusal;
import org.spate.format.peaks.PeakFormat;
import org.spate.format.peaks.PeakRows;
import org.spate.format.peaks.PublishedPeak;
import org.spate.table.DateColumn;
import org.spate.table.Spelling;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/** The peak file of the USGS's National Water Information System, as RDB or saved as CSV. */
public final class RdbPeakFormat implements PeakFormat {
  private static final String DATE = "peak_dt";
  private static final String FLOW = "peak_va";
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^(?![#{\\[<])(?=.{0,500}?\\bpeak.dt\"? *+[\\t,;]).{0,500}?[\\t,;] *+\"?peak.va\\b(?!\"? *+:)");
  private static final Pattern WIDTH = Pattern.compile("\\d{1,3}[sdnSDN]");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("([12]\\d{3})(?:-(0\\d|1[012])(?:-([0-3]\\d))?)?");

  @Override
  public String name() {
    return "a USGS peak file";
  }

  @Override
  public List<String> extensions() {
    return List.of("rdb");
  }

  @Override
  public List<String> extensionsInZip() {
    return extensions();
  }

  @Override
  public boolean recognises(String text, String label) {
    return HEADER.matcher(PeakFormat.start(text)).find();
  }

  @Override
  public void readPeaks(String text, PeakRows rows) {
    TextTable table =
        TextTable.parse(text, rows.label(), cells -> cells.stream().anyMatch(it -> is(it, FLOW)));
    String date = column(table, DATE);
    String flow = column(table, FLOW);
    String gauge = column(table, "site_no");
    String codes = column(table, "peak_cd");
    if (table.column(date).isEmpty() || table.column(flow).isEmpty()) {
      throw rows.refusal("lacks the column peak_dt or peak_va. Download it again.");
    }
    DateColumn dates = DateColumn.of(table.rows().stream().map(row -> row.text(date)).toList());
    String heading = rows.heading(UsgsPeaks.UNIT);
    for (Row row : table.rows()) {
      if (!WIDTH.matcher(row.text(date)).matches()) {
        OptionalDouble flowCfs = PeakRows.number(row, flow);
        String code = row.text(codes).equals("NA") ? "" : row.text(codes);
        rows.add(heading, peak(row.text(gauge), day(row, date, dates), flowCfs, code));
      }
    }
  }

  private static PublishedPeak peak(String gauge, Day day, OptionalDouble flowCfs, String codes) {
    return UsgsPeaks.of(gauge, day.year, day.month, day.day, flowCfs, codes);
  }

  /** Its month and day are 0 where they are not known. */
  private record Day(int year, int month, int day) {}

  /** A spreadsheet will have respelled the dates that are whole. */
  private static Day day(Row row, String column, DateColumn dates) {
    Matcher parts = YEAR_FIRST.matcher(row.text(column));
    if (parts.matches()) {
      return new Day(number(parts, 1), number(parts, 2), number(parts, 3));
    }
    List<LocalDate> readings = dates.readings(row.text(column));
    if (readings.size() != 1) {
      throw row.refusal(
          column,
          Refusal.quote(row.text(column))
              + " is unreadable or ambiguous. Write it like 1974-05-16.");
    }
    LocalDate day = readings.get(0);
    return new Day(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  private static String column(TextTable table, String name) {
    return table.columns().stream().filter(column -> is(column, name)).findFirst().orElse(name);
  }

  private static boolean is(String heading, String name) {
    return Spelling.key(heading).equals(Spelling.key(name));
  }
}
