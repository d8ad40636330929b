package org.spate.country.uk.files;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.format.peaks.DatedRows;
import org.spate.format.peaks.MarkedPeakFormat;
import org.spate.format.peaks.PeakRows;
import org.spate.format.peaks.PublishedPeak;
import org.spate.format.peaks.PublishedPeak.Quality;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/** A time series of the National River Flow Archive's web site: lines of keys, and no header. */
public final class NrfaDownloadFormat extends MarkedPeakFormat {
  private static final Pattern KEY =
      Pattern.compile("(?im)^[ \"]*+dataType[ \"]*+[,;\\t][ \"]*+(?:id|units)[ \"]*+[,;\\t]");
  private static final Pattern REJECTING = Pattern.compile("(?i)r|rejected|true");
  private static final String FLOW = TextTable.unnamed(1);
  private static final String FLAG = TextTable.unnamed(2);

  public NrfaDownloadFormat() {
    super(KEY);
  }

  @Override
  public String name() {
    return "an NRFA download";
  }

  @Override
  public void readPeaks(String text, PeakRows rows) {
    DatedRows file = new DatedRows(text, rows.label());
    String kind = file.value("dataType", "id").orElse("");
    if (!kind.matches("(?i)amax.*")) {
      throw rows.refusal(
          "holds the NRFA's series %s, and no annual maxima. Download amax-flow."
              .formatted(Refusal.quote(kind)));
    }
    String heading = rows.heading(file.value("dataType", "units").orElse(""));
    String gauge = file.value("station", "id").orElse("");
    List<LocalDate> days = file.rows().stream().map(file::date).toList();
    for (int i = 0; i < days.size(); i++) {
      Row row = file.rows().get(i);
      OptionalInt year = OptionalInt.of(waterYear(days, i, file.stamp(row)));
      rows.add(
          heading, new PublishedPeak(gauge, days.get(i).toString(), year, flow(row), quality(row)));
    }
  }

  /**
   * The water year turns at 09:00 on 1 October. A peak of that day is the old year's if its time
   * says so, or if the new year has another.
   */
  private static int waterYear(List<LocalDate> days, int index, String stamp) {
    LocalDate day = days.get(index);
    boolean isTurn = day.getMonth() == Month.OCTOBER && day.getDayOfMonth() == 1;
    boolean isEarly = stamp.matches(".*[ T]0?[1-8]:\\d\\d.*");
    boolean isTaken = index + 1 < days.size() && byDate(days.get(index + 1)) == byDate(day);
    return byDate(day) - (isTurn && (isEarly || isTaken) ? 1 : 0);
  }

  private static int byDate(LocalDate day) {
    return day.getYear() - (day.getMonthValue() < Month.OCTOBER.getValue() ? 1 : 0);
  }

  /** The archive writes three decimals, so 104.000 is never in thousands. */
  private static OptionalDouble flow(Row row) {
    OptionalDouble plain = Numbers.parse(row.text(FLOW));
    return plain.isPresent() ? plain : PeakRows.number(row, FLOW);
  }

  private static Quality quality(Row row) {
    String flag = row.text(FLAG);
    if (flag.isEmpty() || flag.equalsIgnoreCase("false")) {
      return Quality.sound(flag);
    }
    return REJECTING.matcher(flag).matches()
        ? Quality.rejected(flag)
        : Quality.doubtful(flag, "flagged " + Refusal.quote(flag) + " by the NRFA");
  }
}
