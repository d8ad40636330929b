package org.spate.country.australia.files;

import java.util.regex.Pattern;
import org.spate.Refusal;
import org.spate.format.peaks.DatedRows;
import org.spate.format.peaks.MarkedPeakFormat;
import org.spate.format.peaks.PeakRows;
import org.spate.format.peaks.PublishedPeak;
import org.spate.format.peaks.PublishedPeak.Quality;
import org.spate.table.Spelling;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/** A time series of the Bureau of Meteorology's Water Data Online, whose header is a comment. */
public final class WaterDataOnlineFormat extends MarkedPeakFormat {
  private static final Pattern HEADER =
      Pattern.compile("(?im)^[ \"]*+# ?Timestamp[ \"]*+[,;\\t][ \"]*+Value\\b");
  private static final Pattern NO_MAXIMA = Pattern.compile("(?i)mean|total|min(?:imum)?\\b");
  private static final String FLOW = TextTable.unnamed(1);

  public WaterDataOnlineFormat() {
    super(HEADER);
  }

  @Override
  public String name() {
    return "a Water Data Online file";
  }

  @Override
  public void readPeaks(String text, PeakRows rows) {
    DatedRows file = new DatedRows(text, rows.label());
    String series = file.value("Timeseries Name").orElse("");
    if (NO_MAXIMA.matcher(series).find()) {
      throw rows.refusal(
          "holds the series %s, and no maxima. Give the largest flow of each year."
              .formatted(Refusal.quote(series)));
    }
    String heading =
        rows.heading(file.value("Unit Symbol").or(() -> file.value("Unit Name")).orElse(""));
    String gauge = file.value("Station Number").orElse("");
    String codes = qualityColumn(file);
    boolean isByYear = Spelling.key(series).endsWith("calyear") || file.areStampedByYear();
    for (Row row : file.rows()) {
      rows.add(
          heading,
          new PublishedPeak(
              gauge,
              file.date(row).toString(),
              file.yearIf(isByYear, row),
              PeakRows.number(row, FLOW),
              quality(row.text(codes))));
    }
  }

  private static String qualityColumn(DatedRows file) {
    return file.titles().stream()
        .filter(cells -> Spelling.key(cells.get(0)).equals("timestamp"))
        .map(cells -> cells.stream().map(Spelling::key).toList().indexOf("qualitycode"))
        .map(TextTable::unnamed)
        .findFirst()
        .orElse("");
  }

  /** The Bureau's classes A, B, C, E and F, and -1 for no measurement. */
  private static Quality quality(String code) {
    return switch (code) {
      case "", "10" -> Quality.sound(code);
      case "90" -> Quality.doubtful(code, "compromised (quality code 90)");
      case "110" -> Quality.doubtful(code, "estimated (quality code 110)");
      case "140" -> Quality.doubtful(code, "of unknown quality (quality code 140)");
      case "210", "-1" -> Quality.rejected(code);
      default -> Quality.doubtful(code, "of quality code " + Refusal.quote(code));
    };
  }
}
