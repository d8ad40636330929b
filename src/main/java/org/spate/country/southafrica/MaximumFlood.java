package org.spate.country.southafrica;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.spate.Numbers;
import org.spate.Refusal;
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
import org.spate.method.LimitsOfUse;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodDecorator;
import org.spate.method.MethodProvider;
import org.spate.method.regression.RegionChoice;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Step;
import org.spate.result.Unit;
import org.spate.result.WarningCode;

/**
 * The regional maximum flood, the floods that are shares of it, and the check of others against it.
 */
record MaximumFlood(RegionChoice regions) implements FloodMethod {
  private static final String NAME = "SouthAfricaRmf";
  private static final String RMF = "rmf";
  private static final RegionId HIGHEST_REGION = RegionId.of("K8");

  /** The storm zone, of smaller areas, has an equation that is not in the Manual's table. */
  private static final double SMALLEST_AREA_KM2 = 10;

  /** For a K of no region: the areas that are in the flood zone of the lowest region. */
  private static final Range FLOOD_ZONE_KM2 = new Range(500, 500_000);

  private static final Range POSSIBLE_K = new Range(2, 6.5);

  /** Declares the method, and sets it up. */
  public static final class Provider implements MethodProvider {
    @Override
    public MethodDeclaration declaration() {
      return MethodDeclaration.of(
          NAME,
          "South Africa: regional maximum flood",
          "Kovacs's envelope of recorded floods (rmf), and the floods of 50, 100 and 200 years as shares of it.",
          SouthAfricanRegions.TERRITORY,
          List.of(
              CommonInputs.REGION.describedAs(
                  "K1 to K8 or K5_SWC, or a Francou-Rodier K such as 5.2 (K4 is 4.6). By default, the attribute rmf_region, or the largest share on the served map."),
              CommonInputs.REGIONS,
              CommonInputs.AREA));
    }

    @Override
    public FloodMethod prepare(Arguments arguments) {
      return new MaximumFlood(ceiling(arguments).regions().asRequested(arguments));
    }

    @Override
    public FloodMethod checking(FloodMethod servedSet, Arguments arguments) {
      return new Checked(servedSet, ceiling(arguments));
    }
  }

  private record Checked(FloodMethod inner, MaximumFlood ceiling) implements MethodDecorator {
    @Override
    public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
      FloodEstimate estimate = inner.estimate(catchment, options);
      if (catchment
          .places()
          .roughLocation()
          .filter(SouthAfricanRegions.TERRITORY::covers)
          .isPresent()) {
        ceiling.warnIfAbove(estimate, catchment);
      }
      return estimate;
    }
  }

  /** For checking any flood against the regional maximum. */
  static MaximumFlood ceiling(Arguments arguments) {
    return new MaximumFlood(
        SouthAfricanRegions.choice(
                SouthAfricanTables.RMF.get().keySet(), SouthAfricanRegions.RMF, arguments)
            .withSpelling(MaximumFlood::spelled));
  }

  /**
   * A region may be named by its K, such as 5.2. A whole number is not taken for one, since "4"
   * could mean K4, whose K is 4.6; only for K5 do the two agree.
   */
  static Optional<RegionId> spelled(RegionId given) {
    OptionalDouble k = Numbers.parse(given.toString().replaceFirst("^[Kk] ?(?=\\d\\.)", ""));
    if (k.isEmpty()
        || !POSSIBLE_K.contains(k.getAsDouble())
        || !(given.toString().contains(".") || k.getAsDouble() == 5)) {
      return Optional.empty();
    }
    return SouthAfricanTables.RMF.get().entrySet().stream()
        .filter(region -> region.getValue().k() == k.getAsDouble())
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> Optional.of(RegionId.of(k.getAsDouble())));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return new TreeSet<>(SouthAfricanTables.RMF_PERIODS);
  }

  @Override
  public Set<String> descriptorNames() {
    return new TreeSet<>(Set.of(Descriptor.AREA, regions.descriptor()));
  }

  @Override
  public List<Quantity> outputs() {
    return List.of(Quantity.number(RMF, "Regional maximum flood", Unit.M3_PER_S));
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {

    RegionId id = regions.choose(catchment).region();
    double areaKm2 = catchment.value(Descriptor.AREA);
    catchment
        .trace()
        .note(
            "Regional maximum flood of Kovacs (1988), by the SANRAL Drainage Manual (2013), Tables 3.18 and"
                + " 3D.1. It is an envelope of recorded floods with no return period, at its best from 300"
                + " to 20000 km². Leave out any area that does not drain to the river");
    KovacsRegion region = SouthAfricanTables.RMF.get().get(id);
    double maximumM3s = maximumM3s(id, areaKm2);
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            RMF,
            region == null
                ? "10^6 * (area_km2 / 10^8)^(1 - 0.1 * " + id + ")"
                : region.lawFor(areaKm2).text()));
    Range areasKm2 =
        region == null ? FLOOD_ZONE_KM2 : new Range(SMALLEST_AREA_KM2, region.floodMaxKm2());
    LimitsOfUse.warnIfOutside(catchment, Descriptor.AREA, areasKm2, "region " + id);
    SortedMap<Double, Flood> floods = new TreeMap<>();
    List<String> omitted = new ArrayList<>();
    for (double years : options.periodsYears()) {
      String name = ReturnPeriods.floodName(years);
      OptionalDouble ratio = region == null ? OptionalDouble.empty() : region.ratio(years, areaKm2);
      if (ratio.isPresent()) {
        floods.put(years, Flood.of(ratio.getAsDouble() * maximumM3s));
        steps.add(Step.of(name, Numbers.show(ratio.getAsDouble()) + " * " + RMF));
      } else {
        omitted.add(name);
      }
    }
    if (!omitted.isEmpty()) {
      catchment
          .trace()
          .warn(
              WarningCode.PERIOD_OMITTED,
              String.join(", ", omitted)
                  + " cannot be given: the Manual has no ratios for this region and area.");
    }
    return new FloodEstimate(id.toString(), steps, floods, Map.of(RMF, maximumM3s));
  }

  /** Where the catchment's own region is not known, the highest in the country is the ceiling. */
  void warnIfAbove(FloodEstimate estimate, Catchment catchment) {
    if (!catchment.canCheck(Descriptor.AREA)) {
      return;
    }
    Optional<RegionId> own = knownRegion(catchment);
    double maximumM3s = maximumM3s(own.orElse(HIGHEST_REGION), catchment.value(Descriptor.AREA));
    List<String> above = new ArrayList<>(above(estimate, "", maximumM3s));
    estimate.second().ifPresent(second -> above.addAll(above(second, "_alt", maximumM3s)));
    if (!above.isEmpty()) {
      catchment
          .trace()
          .warn(
              WarningCode.ABOVE_RMF,
              "The regional maximum flood, %s m³/s in %s, is exceeded by %s. Check the inputs and the coefficients."
                  .formatted(
                      Numbers.show(maximumM3s, 4),
                      own.map(id -> "region " + id).orElse("the country's highest region, K8"),
                      String.join(", ", above)));
    }
  }

  private static List<String> above(FloodEstimate estimate, String suffix, double maximumM3s) {
    return estimate.floods().entrySet().stream()
        .filter(flood -> flood.getValue().peakM3s() > maximumM3s)
        .map(flood -> ReturnPeriods.floodName(flood.getKey()) + suffix)
        .toList();
  }

  /** Looked up on the side, so that nothing of it goes on the other method's trace. */
  private Optional<RegionId> knownRegion(Catchment catchment) {
    try {
      return Optional.of(regions.choose(catchment.afresh()).region());
    } catch (Refusal unknown) {
      catchment
          .trace()
          .goWithout(
              unknown,
              ResultNames.FLOODS,
              "The floods were compared with the maximum flood of the highest region, not their own.");
      return Optional.empty();
    }
  }

  private static double maximumM3s(RegionId id, double areaKm2) {
    KovacsRegion region = SouthAfricanTables.RMF.get().get(id);
    return region == null
        ? KovacsRegion.francouRodierM3s(Double.parseDouble(id.toString()), areaKm2)
        : region.maximumFloodM3s(areaKm2);
  }
}
