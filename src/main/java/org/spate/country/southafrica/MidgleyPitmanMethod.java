package org.spate.country.southafrica;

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
import org.spate.Numbers;
import org.spate.RegionId;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.regression.Range;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodEstimate.Flood;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Input;
import org.spate.method.LimitsOfUse;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.method.regression.RegionChoice;
import org.spate.result.Step;

/** The empirical floods of Midgley and Pitman, by veld zone. */
record MidgleyPitmanMethod(RegionChoice zones) implements FloodMethod {
  private static final String NAME = "MidgleyPitman";
  private static final Range PREFERRED_KM2 = new Range(100, Double.POSITIVE_INFINITY);

  /** Declares the method, and sets it up. */
  public static final class Provider implements MethodProvider {
    @Override
    public MethodDeclaration declaration() {
      return MethodDeclaration.of(
          NAME,
          "South Africa: Midgley and Pitman",
          "Floods of 10 to 100 years from the area, rainfall, watercourse and veld zone, preferably for over 100 km2.",
          SouthAfricanRegions.TERRITORY,
          List.of(
              CommonInputs.REGION.describedAs(
                  "The veld zone, such as 2A or 8. By default, the attribute veld_zone, or the largest share on the served map."),
              CommonInputs.REGIONS,
              CommonInputs.AREA,
              CommonInputs.MEAN_RAINFALL,
              CommonInputs.FLOW_LENGTH,
              Input.descriptor(
                  "lc_km",
                  "The distance in km along the watercourse from the outlet to the point nearest the centroid. By default, the attribute or computed from the DEM."),
              CommonInputs.SLOPE_1085));
    }

    @Override
    public FloodMethod prepare(Arguments arguments) {
      RegionChoice zones =
          SouthAfricanRegions.choice(
              SouthAfricanTables.MIDGLEY_PITMAN.get().keySet(),
              SouthAfricanRegions.VELD,
              arguments);
      return new SouthAfricanChecks(
          new MidgleyPitmanMethod(zones.asRequested(arguments)), Optional.empty(), arguments);
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return new TreeSet<>(SouthAfricanTables.MIDGLEY_PITMAN_PERIODS);
  }

  @Override
  public Set<String> descriptorNames() {
    return new TreeSet<>(
        Set.of(Descriptor.AREA, "map_mm", "s1085", "lfp_km", "lc_km", zones.descriptor()));
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
    RegionId zone = zones.choose(catchment).region();
    Map<Double, Double> constants =
        Objects.requireNonNull(SouthAfricanTables.MIDGLEY_PITMAN.get().get(zone));
    double areaKm2 = catchment.value(Descriptor.AREA);
    double rainfallMm = catchment.positive("map_mm");
    double parameter =
        MidgleyPitman.catchmentParameter(
            areaKm2,
            catchment.positive("s1085"),
            catchment.positive("lfp_km"),
            catchment.positive("lc_km"));
    catchment
        .trace()
        .note(
            "Midgley and Pitman, by the SANRAL Drainage Manual (2013), eq. 3.34 and Table 3.17. It is meant for"
                + " over 100 km², may be used with caution from 10 km², and not below");
    LimitsOfUse.warnIfOutside(catchment, Descriptor.AREA, PREFERRED_KM2, name());
    List<Step> steps = new ArrayList<>();
    steps.add(Step.of("C", "area_km2 * s1085^0.5 / (lfp_km * lc_km)"));
    SortedMap<Double, Flood> floods = new TreeMap<>();
    for (double years : options.periodsYears()) {
      double constant = Objects.requireNonNull(constants.get(years));
      floods.put(years, Flood.of(MidgleyPitman.floodM3s(constant, rainfallMm, areaKm2, parameter)));
      steps.add(
          Step.of(
              ReturnPeriods.floodName(years),
              "0.0377 * %s * map_mm * area_km2^0.6 * C^0.2".formatted(Numbers.exact(constant))));
    }
    return new FloodEstimate(zone.toString(), steps, floods, Map.of());
  }
}
