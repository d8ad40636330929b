package org.spate.country.australia.rorb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.Trace;
import org.spate.country.australia.rorb.StormSource.Storms;
import org.spate.country.australia.rorb.StormSource.Trial;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.runoff.NetworkRouting;
import org.spate.hydrology.runoff.ReachNetwork;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Input;
import org.spate.method.LimitsOfUse;
import org.spate.method.runoff.DesignFloods;
import org.spate.method.runoff.DesignStorm;
import org.spate.method.runoff.Storage;
import org.spate.result.Quantity;
import org.spate.result.Step;
import org.spate.result.Table;
import org.spate.result.Unit;
import org.spate.result.WarningCode;

/** Design floods by routing storms through a network of sub-areas and reaches, as RORB does. */
record Rorb(
    NetworkChoice networks,
    StormSource source,
    ModelParameter.Values given,
    RorbKc equations,
    double m,
    Optional<Storage> storage)
    implements FloodMethod {
  static final String NAME = "Rorb";
  static final ModelParameter KC =
      ModelParameter.of(
          Input.of(
                  KcEstimate.KC,
                  Input.Kind.NUMBER,
                  "RORB routing parameter",
                  "RORB's routing parameter, for this m. By default, the attribute, or from the equation with the network's own area and dav.")
              .within(1e-4, 5000));

  /** A storage fills for as long as its inflow lasts, so it needs more of each recession. */
  private static final double LEFT_WITH_STORAGE = 0.005;

  /** An end of kc's prediction limits. The lower gives the higher peak. */
  private enum KcLimit {
    LOW(KcEstimate.LOW, "kclo"),
    HIGH(KcEstimate.HIGH, "kchi");

    private final String kc;
    private final String tag;

    KcLimit(String kc, String tag) {
      this.kc = kc;
      this.tag = tag;
    }

    Quantity peak(double years) {
      boolean isAlone = Double.isNaN(years);
      String flood = isAlone ? "The peak" : ReturnPeriods.floodName(years);
      return Quantity.number(
          isAlone ? tag + "_m3s" : flood + "_" + tag,
          flood + " if kc were " + kc + " (no prediction limit)",
          Unit.M3_PER_S);
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return source.periodsYears();
  }

  @Override
  public Set<String> descriptorNames() {
    return Set.of(
        Descriptor.AREA,
        KcEquations.RAINFALL,
        RorbKc.PEAK,
        LimitsOfUse.URBAN,
        KC.name(),
        StormLosses.INITIAL.name(),
        StormLosses.CONTINUING.name());
  }

  @Override
  public List<Quantity> outputs() {
    List<Quantity> outputs = new ArrayList<>(DesignFloods.outputs(periodsYears()));
    for (double years : periodsYears().isEmpty() ? List.of(Double.NaN) : periodsYears()) {
      outputs.addAll(List.of(KcLimit.LOW.peak(years), KcLimit.HIGH.peak(years)));
    }
    outputs.addAll(KcEstimate.OUTPUTS);
    outputs.addAll(source.outputs());
    return outputs;
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public boolean hasOwnCatchment() {
    return networks.given().isPresent();
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
    Trace trace = catchment.trace();
    trace.note(
        "This follows the runoff routing of RORB, and is not RORB. It adds no baseflow. A storm's step is halved while any reach would give more in one step than it holds");
    MappedNetwork mapped = networks.of(catchment);
    ReachNetwork network = mapped.network();
    KcEstimate kc = kc(catchment, options);
    Storms storms = source.of(catchment, network, options.periodsYears());
    double designKc = Objects.requireNonNull(kc.values().get(KcEstimate.KC));
    DesignFloods floods = run(storms, network, designKc, catchment);

    Map<String, Object> outputs = new HashMap<>(storms.outputs());
    outputs.putAll(kc.values());
    for (KcLimit limit : KcLimit.values()) {
      Double limitKc = kc.values().get(limit.kc);
      if (limitKc != null) {
        outputs.putAll(peaksAt(limit, limitKc, storms, network, catchment));
      }
    }
    List<Step> steps = new ArrayList<>(kc.steps());
    steps.add(
        Step.remark(
            "each reach stores, in m³, 3600 × kc × its length over the mean flow distance × its outflow in m³/s to the power m"));
    steps.addAll(storms.steps(floods));
    mapped.tabulate(trace);
    trace.tabulate(new Table(Burst.TABLE, storms.bursts().stream().map(Burst::row).toList()));
    FloodEstimate found = floods.estimate(trace, steps, outputs);
    return new FloodEstimate(kc.id(), found.steps(), found.floods(), found.outputs());
  }

  private KcEstimate kc(Catchment catchment, FloodOptions options) {
    // An equation that the request names overrules an attribute.
    OptionalDouble own = equations.isChosen() ? OptionalDouble.empty() : given.find(KC, catchment);
    if (own.isPresent()) {
      return new KcEstimate("", List.of(), Map.of(KcEstimate.KC, own.getAsDouble()))
          .withExponent(m);
    }
    try {
      return equations.estimate(catchment, options.confidence());
    } catch (Refusal refusal) {
      throw refusal.isAbsence() ? refusal.advising("Or give kc itself.") : refusal;
    }
  }

  private Map<String, Double> peaksAt(
      KcLimit limit, double kc, Storms storms, ReachNetwork network, Catchment catchment) {
    Trace trace = catchment.trace();
    trace.note(
        "The peaks at the lower and upper limits of kc show what kc alone does, and are no prediction interval: rainfall, losses and patterns are uncertain too");
    Map<String, Double> peaksM3s = new HashMap<>();
    try {
      run(storms, network, kc, catchment)
          .peaksM3s()
          .forEach((years, peakM3s) -> peaksM3s.put(limit.peak(years).name(), peakM3s));
    } catch (Refusal refusal) {
      trace.warn(
          WarningCode.PERIOD_OMITTED,
          "The peaks at %s cannot be given. %s".formatted(limit.kc, refusal.getMessage()));
    }
    return peaksM3s;
  }

  private DesignFloods run(Storms storms, ReachNetwork network, double kc, Catchment catchment) {
    NetworkRouting routing = new NetworkRouting(network, kc, m);
    List<DesignStorm> all = storms.trials().stream().map(it -> storm(it, routing)).toList();
    return new DesignFloods(all, storage, catchment.progress());
  }

  private DesignStorm storm(Trial trial, NetworkRouting routing) {
    double pastPeak = storage.isPresent() ? LEFT_WITH_STORAGE : NetworkRouting.PAST_PEAK;
    return new DesignStorm(
        trial.years(),
        trial.durationH(),
        trial.pattern(),
        extent ->
            routing.run(
                trial.storm(),
                extent == DesignStorm.Extent.WHOLE ? NetworkRouting.WHOLE : pastPeak));
  }
}
