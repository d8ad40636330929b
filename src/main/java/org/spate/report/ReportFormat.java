package org.spate.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.report.content.ResultRows;
import org.spate.report.pages.Report;
import org.spate.report.writer.ExcelWriter;
import org.spate.report.writer.HtmlWriter;
import org.spate.report.writer.WordWriter;

/** The formats of a calculation report. Only a result that holds floods or kc can have one. */
public enum ReportFormat {
  HTML("text/html", "html"),
  WORD("application/vnd.openxmlformats-officedocument.wordprocessingml.document", "docx"),
  EXCEL("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx");

  /** For the refusal of a report that cannot be made. */
  public static final String ONLY_OF_FLOODS =
      "Only a process that gives floods or kc has a report: pass this result to one, such as Estimate.";

  private final String mimeType;
  private final String extension;

  ReportFormat(String mimeType, String extension) {
    this.mimeType = mimeType;
    this.extension = extension;
  }

  /** The format that a file's extension stands for, if it is a report's. */
  public static Optional<ReportFormat> forFileName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
    return Arrays.stream(values()).filter(each -> name.endsWith("." + each.extension)).findFirst();
  }

  public String mimeType() {
    return mimeType;
  }

  /** Without the dot. */
  public String extension() {
    return extension;
  }

  public boolean isBinary() {
    return this != HTML;
  }

  /**
   * Leaves the stream flushed and open.
   *
   * @param result as a process gave it; one that was read from a file has no maps, and one with no
   *     trace has its equations only as text
   * @throws UncheckedIOException if the stream fails
   */
  public void write(SimpleFeatureCollection result, OutputStream out) {
    Report report = Report.of(new ResultRows(result), LocalDate.now(ZoneId.systemDefault()));
    try {
      switch (this) {
        case HTML -> HtmlWriter.write(report, out);
        case WORD -> WordWriter.write(report, CloseShieldOutputStream.wrap(out));
        case EXCEL -> ExcelWriter.write(report, CloseShieldOutputStream.wrap(out));
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
