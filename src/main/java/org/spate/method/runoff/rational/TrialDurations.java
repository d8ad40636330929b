package org.spate.method.runoff.rational;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;

/** The storms that are tried on a storage, which a longer and lighter one may fill more. */
final class TrialDurations {
  private static final double DAY_MIN = 1440;

  /** For a catchment so slow that a day is not long. */
  private static final double LONGEST_IN_TC = 4;

  /** Wider gaps in a table are divided, since the critical duration may lie within one. */
  private static final double WIDEST_RATIO = 1.5;

  private TrialDurations() {}

  /** In minutes, each longer than the time of concentration and within the table. */
  static List<Double> after(double tcMin, SortedSet<Double> tabledMin) {
    double longestMin = Math.min(tabledMin.last(), Math.max(DAY_MIN, LONGEST_IN_TC * tcMin));
    NavigableSet<Double> endsMin = new TreeSet<>(tabledMin.headSet(longestMin));
    endsMin.add(longestMin);
    List<Double> trialsMin = new ArrayList<>();
    double fromMin = tcMin;
    for (double toMin : endsMin.tailSet(tcMin * 1.001, false)) {
      double ratio = toMin / fromMin;
      int parts = (int) Math.ceil(Math.log(ratio) / Math.log(WIDEST_RATIO));
      for (int part = 1; part < parts; part++) {
        trialsMin.add(fromMin * Math.pow(ratio, (double) part / parts));
      }
      trialsMin.add(toMin);
      fromMin = toMin;
    }
    return trialsMin;
  }
}
