package org.spate.hydrology.regression;

import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.spate.RegionId;

/** Regional flood equations. A set that names no region has the one region {@link #EVERYWHERE}. */
public record EquationSet(SortedMap<RegionId, RegionEquations> regions) {
  public static final RegionId EVERYWHERE = RegionId.of("");

  /** The return periods that any region has. */
  public SortedSet<Double> periodsYears() {
    SortedSet<Double> periods = new TreeSet<>();
    regions.values().forEach(region -> periods.addAll(region.quantiles().keySet()));
    return periods;
  }
}
