package org.spate.process.frequency;

import static org.spate.process.Call.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.format.FeatureReader;
import org.spate.format.ReadLimits;
import org.spate.process.Call;

/** Tables of peaks for the tests. */
final class Peaks {
  static final double CFS = 0.028316846592;

  /** Made up: the peaks of 1991 to 2010, with no trend and no low outlier. */
  static final List<Integer> FLOWS =
      List.of(
          310, 120, 540, 95, 230, 410, 180, 760, 150, 270, 200, 620, 135, 350, 105, 470, 245, 165,
          900, 215);

  private Peaks() {}

  static SimpleFeatureCollection table(String text) {
    return FeatureReader.read(text, "The table", ReadLimits.NONE);
  }

  /** A line for each of those years, from a format that takes the year and the flow. */
  static String lines(String format) {
    return IntStream.range(0, FLOWS.size())
        .mapToObj(i -> format.formatted(1991 + i, FLOWS.get(i)) + "\n")
        .collect(Collectors.joining());
  }

  static Call b17c(String peaks) {
    return Call.of("FrequencyAnalysis").with("peaks", table(peaks)).with("distribution", "b17c");
  }

  static double number(SimpleFeature gauge, String attribute) {
    return ((Number) gauge.getAttribute(attribute)).doubleValue();
  }
}
