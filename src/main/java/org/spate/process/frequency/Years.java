package org.spate.process.frequency;

import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spate.hydrology.frequency.AnnualPeak;

/** Writes sets of years. */
final class Years {
  private Years() {}

  /** Ascending years as "1950-1972,1975". */
  static String spans(Set<Integer> years) {
    StringBuilder text = new StringBuilder();
    for (int year : years) {
      if (!years.contains(year - 1)) {
        text.append(text.isEmpty() ? "" : ",").append(year);
      } else if (!years.contains(year + 1)) {
        text.append('-').append(year);
      }
    }
    return years.isEmpty() ? "none" : text.toString();
  }

  static SortedSet<Integer> of(Stream<AnnualPeak> peaks) {
    return peaks.map(AnnualPeak::year).collect(Collectors.toCollection(TreeSet::new));
  }
}
