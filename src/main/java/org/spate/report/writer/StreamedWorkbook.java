package org.spate.report.writer;

import java.io.IOException;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;

/**
 * A workbook that goes to disk as it is made. POI keeps superscripts only in shared strings, which
 * stay in memory, so only the sheets that ask for them have them.
 */
final class StreamedWorkbook extends SXSSFWorkbook {
  private boolean keepsLettering;

  /** For the sheets that are made from now on. */
  void keepLettering(boolean keep) {
    keepsLettering = keep;
  }

  @Override
  protected SheetDataWriter createSheetDataWriter() throws IOException {
    return keepsLettering
        ? new SheetDataWriter(getXSSFWorkbook().getSharedStringSource())
        : super.createSheetDataWriter();
  }
}
