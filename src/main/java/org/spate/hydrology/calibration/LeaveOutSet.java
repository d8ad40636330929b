package org.spate.hydrology.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spate.RegionId;
import org.spate.hydrology.regression.Equation;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.GaugeSite;
import org.spate.hydrology.regression.RegionEquations;
import org.spate.hydrology.regression.RegionEquations.Quantile;
import org.spate.hydrology.regression.RegionEquations.Smooth;
import org.spate.hydrology.smooth.LeaveOutSmooth;

/** A kriged set as it would be without some of its gauges. Its covariances stay. Thread-safe. */
public final class LeaveOutSet {
  private final EquationSet set;
  private final Map<RegionId, LeaveOutSmooth> smoothByRegion = new HashMap<>();

  public LeaveOutSet(EquationSet set) {
    this.set = set;
    set.regions()
        .forEach(
            (id, region) ->
                region
                    .smooth()
                    .ifPresent(
                        smooth -> smoothByRegion.put(id, new LeaveOutSmooth(smooth.model()))));
  }

  public EquationSet without(Set<String> gaugeIds) {
    SortedMap<RegionId, RegionEquations> regions = new TreeMap<>(set.regions());
    regions.replaceAll((id, region) -> without(gaugeIds, id, region));
    List<GaugeSite> gauges =
        set.gauges().stream().filter(gauge -> !gaugeIds.contains(gauge.id())).toList();
    return new EquationSet(regions, gauges, set.recipe(), set.restsOnDemo());
  }

  private RegionEquations without(Set<String> gaugeIds, RegionId id, RegionEquations region) {
    SortedMap<Double, Quantile> quantiles = new TreeMap<>(region.quantiles());
    quantiles.replaceAll(
        (years, own) ->
            new Quantile(
                own.equation().without(gaugeIds), own.growthFactor(), own.growthVariance()));
    Optional<Smooth> smooth =
        region
            .smooth()
            .map(
                own ->
                    new Smooth(
                        Objects.requireNonNull(smoothByRegion.get(id)).without(gaugeIds),
                        own.ranges(),
                        own.source()));
    Optional<Equation> meanFlood = region.meanFlood().map(equation -> equation.without(gaugeIds));
    return new RegionEquations(region.form(), quantiles, meanFlood, region.isKriged(), smooth);
  }
}
