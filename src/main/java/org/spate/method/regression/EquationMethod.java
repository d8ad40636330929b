package org.spate.method.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Roles;
import org.spate.catchment.Catchment;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.RegionEquations;
import org.spate.hydrology.smooth.SmoothModel;
import org.spate.method.Arguments;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Territory;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/**
 * Floods from a set of regional equations.
 *
 * @param dispensable descriptors that may be absent or zero, at the cost of some return periods
 */
public record EquationMethod(
    String name,
    EquationSource source,
    RegionChoice regionChoice,
    Set<String> dispensable,
    SortedSet<Double> periodsYears)
    implements FloodMethod {
  private static final String NO_SECOND = "There is no estimate by a second region.";

  /** That of any name or text of equations. A built-in set keeps its own territory and rules. */
  public static FloodMethod of(String equations, Arguments arguments) {
    Optional<BuiltInSet> builtIn = BuiltInSet.named(equations.strip(), arguments.served());
    if (builtIn.isPresent()) {
      return builtIn
          .get()
          .declaration()
          .territory()
          .confine(builtIn.get().prepareForRegression(arguments));
    }
    EquationSource source = EquationSource.of(equations, arguments.served());
    String name = source.name().isEmpty() ? "Regression" : source.name();
    return Territory.ANYWHERE.confine(of(name, source, Set.of(), arguments));
  }

  /** With the regions that the attribute {@code region} names, or the map of the set's own name. */
  public static FloodMethod of(
      String name, EquationSource source, Set<String> dispensable, Arguments arguments) {
    Optional<FeatureLayer> map =
        arguments.served().find(FeatureLayer.class, Roles.REGIONS, source.name());
    RegionChoice choice =
        RegionChoice.of(
            source.set().regions().keySet(),
            ResultNames.REGION,
            RegionChoice.Rule.LARGEST_SHARE,
            source.name(),
            map);
    return new EquationMethod(
        name,
        source,
        choice.forSet(source.set()).asRequested(arguments),
        dispensable,
        periodsOf(source.set(), arguments));
  }

  /** A smooth set has every period, so the usual ones are joined by those requested. */
  public static SortedSet<Double> periodsOf(EquationSet set, Arguments arguments) {
    return set.isSmooth()
        ? arguments.withRequestedPeriods(set.periodsYears(), SmoothModel.MAX_YEARS)
        : set.periodsYears();
  }

  private EquationSet set() {
    return source.set();
  }

  @Override
  public Set<String> descriptorNames() {
    Set<String> names = new TreeSet<>(Set.of(regionChoice.descriptor()));
    if (!regionChoice.fittedBy().isEmpty()) {
      names.add(regionChoice.fittedBy().toLowerCase(Locale.ROOT));
    }
    for (RegionEquations region : set().regions().values()) {
      RegionFloods.descriptorNames(region).forEach(n -> names.add(n.toLowerCase(Locale.ROOT)));
    }
    return names;
  }

  @Override
  public boolean hasLimits() {
    return set().isSmooth()
        || set().regions().values().stream()
            .flatMap(region -> region.quantiles().values().stream())
            .anyMatch(quantile -> quantile.equation().hasLimits());
  }

  @Override
  public List<Quantity> outputs() {
    List<Quantity> names = new ArrayList<>();
    if (set().regions().values().stream().anyMatch(region -> region.meanFlood().isPresent())) {
      names.add(RegionFloods.MEAN_FLOOD);
    }
    if (set().regions().values().stream()
        .anyMatch(r -> r.form() == RegionEquations.Form.RATIONAL)) {
      names.add(RegionFloods.RUNOFF_COEFFICIENT);
    }
    return names;
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {

    GaugeNetwork gauges = new GaugeNetwork(set(), name);
    if (set().isKriged()) {
      gauges.checkRoughly(catchment);
      gauges.check(catchment);
    }
    gauges.report(catchment);
    catchment.trace().note(source.citation());
    source.warnings().forEach(catchment.trace()::warn);
    RegionChoice.Chosen chosen = regionChoice.choose(catchment);
    FloodEstimate estimate = estimate(chosen.region(), catchment, options);
    if (!options.dual()) {
      return estimate;
    }
    if (regionChoice.map().isEmpty() || catchment.site().outline().isEmpty()) {
      catchment
          .trace()
          .warn(
              WarningCode.NO_SECOND_REGION,
              NO_SECOND + " It takes a polygon and a served map of the regions.");
    }
    return estimate.withSecond(
        chosen.second().flatMap(region -> secondEstimate(region, catchment, options)));
  }

  private FloodEstimate estimate(RegionId region, Catchment catchment, FloodOptions options) {
    RegionId known = regionChoice.require(region);
    RegionEquations equations = Objects.requireNonNull(set().regions().get(known));
    return equations
        .smooth()
        .map(smooth -> new SmoothFloods(smooth, catchment).estimate(known, options))
        .orElseGet(
            () -> new RegionFloods(known, equations, catchment, dispensable).estimate(options));
  }

  /** The cross-check may fail without taking the main estimate with it. */
  private Optional<FloodEstimate> secondEstimate(
      RegionId region, Catchment catchment, FloodOptions options) {
    try {
      return Optional.of(estimate(region, catchment, options));
    } catch (Refusal refusal) {
      catchment.trace().warn(Warning.because(WarningCode.NO_SECOND_REGION, NO_SECOND, refusal));
      return Optional.empty();
    }
  }
}
