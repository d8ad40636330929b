package org.spate.hydrology.frequency;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * The annual exceedance probability at which each known flood is plotted, where years have
 * different perception thresholds (Hirsch and Stedinger 1987). With none, these are Cunnane's
 * positions.
 */
public final class PlottingPositions {
  private static final double CUNNANE = 0.4;

  private PlottingPositions() {}

  /** Years that are known only to lie below some flow have none. */
  public static Map<AnnualPeak, Double> of(List<AnnualPeak> years) {
    NavigableSet<Double> thresholdsM3s = new TreeSet<>(Set.of(0.0));
    years.forEach(year -> thresholdsM3s.add(perceivedM3s(year)));
    Map<AnnualPeak, Double> positions = new LinkedHashMap<>();
    double exceedance = 0;
    for (double thresholdM3s : thresholdsM3s.descendingSet()) {
      List<AnnualPeak> band =
          years.stream()
              .filter(
                  year ->
                      year.hasFlood()
                          && !positions.containsKey(year)
                          && flowM3s(year) >= thresholdM3s)
              .sorted(Comparator.comparingDouble(PlottingPositions::flowM3s).reversed())
              .toList();
      // Only a year that would have recorded any flood of the band says how likely one is.
      long inBand = band.stream().filter(year -> perceivedM3s(year) <= thresholdM3s).count();
      long below =
          years.stream()
              .filter(year -> perceivedM3s(year) <= thresholdM3s)
              .filter(year -> !year.hasFlood() || flowM3s(year) < thresholdM3s)
              .count();
      double width = inBand == 0 ? 0 : (1 - exceedance) * inBand / (inBand + below);
      for (int rank = 1; rank <= band.size(); rank++) {
        positions.put(
            band.get(rank - 1),
            exceedance + width * (rank - CUNNANE) / (band.size() + 1 - 2 * CUNNANE));
      }
      exceedance += width;
    }
    return positions;
  }

  /** An interval is ranked by its geometric middle, or by its one end. */
  public static double flowM3s(AnnualPeak year) {
    return year.isExact() || Double.isInfinite(year.highM3s())
        ? year.lowM3s()
        : Math.sqrt(year.lowM3s() * year.highM3s());
  }

  private static double perceivedM3s(AnnualPeak year) {
    return year.hasFlood() ? Math.min(year.thresholds().lowM3s(), flowM3s(year)) : year.highM3s();
  }
}
