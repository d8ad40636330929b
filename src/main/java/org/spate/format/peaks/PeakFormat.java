package org.spate.format.peaks;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.format.ReadCounter;
import org.spate.format.TextFormat;
import org.spate.format.csv.CsvSize;
import org.spate.table.Texts;

/** An agency's file of annual maxima. Its rows become features that FrequencyAnalysis takes. */
public interface PeakFormat extends TextFormat {
  /** Such a file is read whole. This is some 500,000 peaks. */
  int MAX_CHARS = 40_000_000;

  /** Adds each peak of a text that it recognises. */
  void readPeaks(String text, PeakRows rows);

  /** The first lines of a text, among which a file must show its kind. None of JSON or XML. */
  static String start(String text) {
    return Texts.startsWithAnyOf(text, "{[<")
        ? ""
        : text.substring(0, Math.min(text.length(), 1 << 18));
  }

  @Override
  default List<String> extensions() {
    return List.of("csv");
  }

  /** A zip is searched for CSV files anyway. */
  @Override
  default List<String> extensionsInZip() {
    return List.of();
  }

  @Override
  default SimpleFeatureCollection read(String text, ReadCounter counter) {
    counter.check(text.length(), MAX_CHARS, "characters in a file of peaks", "Split it by gauge.");
    CsvSize.check(text, counter);
    PeakRows rows = new PeakRows(counter);
    readPeaks(text, rows);
    return rows.finish();
  }
}
