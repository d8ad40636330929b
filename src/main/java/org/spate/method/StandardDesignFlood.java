package org.spate.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.catalog.SouthAfricanTables;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.WarningCode;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.southafrica.SdfBasin;
import org.spate.hydrology.southafrica.Storm;
import org.spate.method.FloodEstimate.Flood;

/**
 * Alexander's Standard Design Flood: a rational method with a calibrated coefficient for each
 * basin.
 */
record StandardDesignFlood(RegionChoice basins) implements FloodMethod {
  private static final String ARF = "arf_pct";

  @Override
  public String name() {
    return "SouthAfricaSdf";
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return new TreeSet<>(SdfBasin.NORMAL_DEVIATES.keySet());
  }

  @Override
  public Set<String> descriptorNames() {
    Set<String> names = new TreeSet<>(WithConcentrationTime.DESCRIPTORS);
    names.addAll(List.of(Descriptor.AREA, basins.descriptor()));
    return names;
  }

  @Override
  public boolean hasLimits() {
    return false;
  }

  @Override
  public List<String> extraNames() {
    return List.of(ARF);
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
    RegionId id = basins.choose(catchment).region();
    SdfBasin basin = Objects.requireNonNull(SouthAfricanTables.SDF.get().get(id));
    double areaKm2 = catchment.value(Descriptor.AREA);
    double stormH = WithConcentrationTime.hours(catchment);
    double arfPct = Storm.arealReductionPct(areaKm2, stormH).orElseThrow(() -> tooShort(stormH));
    catchment
        .trace()
        .note(
            "Standard Design Flood of Alexander, by the SANRAL Drainage Manual (2013), Tables 3B.1 and 3B.2");
    if (stormH > SdfBasin.LONGEST_STORM_H) {
      catchment
          .trace()
          .warn(
              WarningCode.OUT_OF_RANGE,
              "tc_h is %s, longer than the tables' seven days, so the 7-day rainfall is used."
                  .formatted(Numbers.show(stormH)));
    }
    List<String> lines = new ArrayList<>(explanation(basin, stormH));
    SortedMap<Double, Flood> floods = new TreeMap<>();
    for (double years : options.periodsYears()) {
      double depthMm = basin.depthMm(years, stormH);
      if (depthMm <= 0) {
        throw tooShort(stormH);
      }
      double coefficient = basin.runoffCoefficient(years);
      floods.put(years, Flood.of(coefficient * depthMm * arfPct / 100 / stormH * areaKm2 / 3.6));
      lines.add(
          "%s has C = %s, P = %s"
              .formatted(
                  ReturnPeriods.floodName(years),
                  Numbers.show(coefficient),
                  Numbers.show(depthMm)));
    }
    return new FloodEstimate(
        id.toString(), String.join("; ", lines), floods, Map.of(ARF, arfPct), Optional.empty());
  }

  private static List<String> explanation(SdfBasin basin, double stormH) {
    String hershfield =
        "1.13 * (0.41 + 0.64 ln T) * (-0.11 + 0.27 ln minutes) * 0.79 * %s^0.69 * %s^0.2"
            .formatted(Numbers.exact(basin.dailyRainMm()), Numbers.exact(basin.thunderDays()));
    return List.of(
        "Q = C * P * arf_pct / 100 / tc_h * area_km2 / 3.6",
        ARF + " = " + Storm.ARF_FORMULA,
        "C = (%1$s + Y / 2.33 * (%2$s - %1$s)) / 100, with Y the normal deviate of T to two decimals"
            .formatted(Numbers.exact(basin.c2Pct()), Numbers.exact(basin.c100Pct())),
        stormH <= SdfBasin.LONGEST_HERSHFIELD_H
            ? "P in mm = " + hershfield
            : "P in mm is linear in tc_h through the 1, 2, 3 and 7-day depths and, at 6 h, "
                + hershfield);
  }

  private static Refusal tooShort(double stormH) {
    return new Refusal(
        ErrorCode.BAD_DESCRIPTOR,
        "tc_h is %s, too short for the method's rainfall on this area. Check it, or lfp_km and s1085."
            .formatted(Numbers.show(stormH)));
  }
}
