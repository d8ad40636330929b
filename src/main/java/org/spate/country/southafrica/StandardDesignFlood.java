package org.spate.country.southafrica;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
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
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorWords;
import org.spate.hydrology.ReturnPeriods;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodEstimate.Flood;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.method.regression.RegionChoice;
import org.spate.method.regression.WithConcentrationTime;
import org.spate.result.Quantity;
import org.spate.result.Step;
import org.spate.result.Unit;
import org.spate.result.WarningCode;

/**
 * Alexander's Standard Design Flood: a rational method with a calibrated coefficient for each
 * basin.
 */
record StandardDesignFlood(RegionChoice basins) implements FloodMethod {
  private static final String NAME = "SouthAfricaSdf";
  private static final String ARF = "arf_pct";

  /** Declares the method, and sets it up. */
  public static final class Provider implements MethodProvider {
    @Override
    public MethodDeclaration declaration() {
      return MethodDeclaration.of(
          NAME,
          "South Africa: Standard Design Flood",
          "Floods of 2 to 200 years by Alexander's calibrated rational method, from the area, the watercourse and the drainage basin.",
          SouthAfricanRegions.TERRITORY,
          List.of(
              CommonInputs.REGION.describedAs(
                  "The basin, 1 to 29. By default, the attribute sdf_basin, or the largest share on the served map."),
              CommonInputs.REGIONS,
              CommonInputs.AREA,
              CommonInputs.FLOW_LENGTH,
              CommonInputs.SLOPE_1085,
              CommonInputs.CONCENTRATION_TIME));
    }

    @Override
    public FloodMethod prepare(Arguments arguments) {
      RegionChoice basins =
          SouthAfricanRegions.choice(
              SouthAfricanTables.SDF.get().keySet(), SouthAfricanRegions.SDF, arguments);
      return new SouthAfricanChecks(
          new StandardDesignFlood(basins.asRequested(arguments)), Optional.empty(), arguments);
    }
  }

  @Override
  public String name() {
    return NAME;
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
  public List<Quantity> outputs() {
    return List.of(Quantity.number(ARF, "Areal reduction factor", Unit.of("%")));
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
              DescriptorWords.withValue("tc_h", stormH, shown -> shown > SdfBasin.LONGEST_STORM_H)
                  + " is longer than the tables' seven days, so the 7-day rainfall is used.");
    }
    List<Step> working = new ArrayList<>(explanation(stormH));
    SortedMap<Double, Flood> floods = new TreeMap<>();
    for (double years : options.periodsYears()) {
      double depthMm = basin.depthMm(years, stormH);
      if (depthMm <= 0) {
        throw tooShort(stormH);
      }
      double coefficient = basin.runoffCoefficient(years);
      floods.put(years, Flood.of(coefficient * depthMm * arfPct / 100 / stormH * areaKm2 / 3.6));
      working.addAll(steps(basin, years, stormH));
    }
    return new FloodEstimate(id.toString(), working, floods, Map.of(ARF, arfPct));
  }

  private static List<Step> explanation(double stormH) {
    return List.of(
        Step.of(ARF, Storm.ARF_FORMULA),
        Step.remark(
            "C is the runoff coefficient, from the basin's for 2 and 100 years and the normal deviate of the period"),
        Step.remark(
            "P is the rainfall in mm, by the modified Hershfield equation with the basin's daily rainfall and thunder days"
                + (stormH <= SdfBasin.LONGEST_HERSHFIELD_H
                    ? ""
                    : " at 6 h, and linear from there through its 1, 2, 3 and 7-day depths")));
  }

  private static List<Step> steps(SdfBasin basin, double years, double stormH) {
    String period = ReturnPeriods.label(years);
    String deviate = Numbers.exact(Objects.requireNonNull(SdfBasin.NORMAL_DEVIATES.get(years)));
    return List.of(
        Step.of(
            "C_" + period,
            "(%1$s + %3$s / 2.33 * (%2$s - %1$s)) / 100"
                .formatted(Numbers.exact(basin.c2Pct()), Numbers.exact(basin.c100Pct()), deviate)),
        Step.of("P_" + period, depthText(basin, years, stormH)),
        Step.of(
            "Q" + period,
            "C_%1$s * P_%1$s * arf_pct / 100 / tc_h * area_km2 / 3.6".formatted(period)));
  }

  private static String depthText(SdfBasin basin, double years, double stormH) {
    if (stormH <= SdfBasin.LONGEST_HERSHFIELD_H) {
      return "1.13 * (0.41 + 0.64 * ln(%s)) * (-0.11 + 0.27 * ln(60 * tc_h)) * 0.79 * %s^0.69 * %s^0.2"
          .formatted(
              Numbers.exact(years),
              Numbers.exact(basin.dailyRainMm()),
              Numbers.exact(basin.thunderDays()));
    }
    if (stormH >= SdfBasin.LONGEST_STORM_H) {
      return Numbers.show(basin.depthMm(years, stormH));
    }
    NavigableSet<Double> hours =
        Objects.requireNonNull(basin.depthsMm().get(years)).navigableKeySet();
    double fromH = Objects.requireNonNullElse(hours.floor(stormH), SdfBasin.LONGEST_HERSHFIELD_H);
    double toH = Objects.requireNonNull(hours.higher(stormH));
    return "%1$s + (%2$s - %1$s) * (tc_h - %3$s) / (%4$s - %3$s)"
        .formatted(
            Numbers.show(basin.depthMm(years, fromH)),
            Numbers.show(basin.depthMm(years, toH)),
            Numbers.exact(fromH),
            Numbers.exact(toH));
  }

  private static Refusal tooShort(double stormH) {
    return new Refusal(
            ErrorCode.BAD_DESCRIPTOR,
            DescriptorWords.namedWithValue("tc_h", stormH)
                + " is too short for the method's rainfall on this area.")
        .advising("Check it, or the longest flow path (lfp_km) and its slope (s1085).");
  }
}
