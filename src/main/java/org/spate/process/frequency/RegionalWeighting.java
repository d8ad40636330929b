package org.spate.process.frequency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.frequency.FloodLimits;
import org.spate.hydrology.frequency.LogFlood;
import org.spate.method.Arguments;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Input;
import org.spate.process.batch.BatchItem;
import org.spate.result.ResultNames;
import org.spate.result.Step;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** Weights a gauge's floods with a regional estimate (Bulletin 17C, appendix 9). Thread-safe. */
record RegionalWeighting(
    UngaugedEstimator estimator, FloodOptions options, List<Double> lackingYears) {
  static final Input INPUT =
      Input.of(
          "regional",
          Input.Kind.TABLE,
          "Regional estimate",
          "The name or text of an equation set, such as us, or the name of a method that has limits. Its floods, found without the gauge itself (Q100_reg), are weighted with the gauge's (Q100_w). It needs each catchment's descriptors, in gauges or values.");

  static final List<String> SUFFIXES =
      List.of(
          ResultNames.REGIONAL,
          ResultNames.WEIGHTED,
          ResultNames.WEIGHTED + "lo",
          ResultNames.WEIGHTED + "hi");

  /** Empty if the request names no set. */
  static Optional<RegionalWeighting> of(Arguments arguments, FrequencyOptions wanted) {
    try {
      return arguments.text(INPUT).map(name -> of(new UngaugedEstimator(name, arguments), wanted));
    } catch (Refusal refusal) {
      throw refusal.insteadAbout(INPUT.name());
    }
  }

  private static RegionalWeighting of(UngaugedEstimator estimator, FrequencyOptions wanted) {
    FloodMethod method = estimator.method();
    if (wanted.confidence().isEmpty()) {
      throw new Refusal(
          ErrorCode.BAD_INPUT, "Weighting needs the gauge's variances. Leave out limits=false.");
    }
    if (!method.hasLimits()) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          method.name()
              + " has no standard error to weight it by. Name a set that has, or give its table the column see.");
    }
    SortedSet<Double> shared = new TreeSet<>(wanted.periodsYears());
    shared.retainAll(method.periodsYears());
    List<Double> lacking =
        wanted.periodsYears().stream().filter(years -> !shared.contains(years)).toList();
    return new RegionalWeighting(
        estimator, new FloodOptions(shared, wanted.confidence().get(), false), lacking);
  }

  /**
   * The attributes to add. If there is no regional estimate, the gauge's own floods still stand.
   */
  Map<String, Object> weigh(String id, GaugeCurve fit, BatchItem gauge) {
    Trace trace = gauge.trace();
    String name = estimator.method().name();
    FloodEstimate regional;
    try {
      regional = estimator.estimate(id, gauge.catchment(), options);
    } catch (Refusal refusal) {
      trace.warn(
          Warning.because(
              WarningCode.NOT_WEIGHTED,
              "The regional method '%s' gives no floods to weight the gauge's with."
                  .formatted(name),
              refusal));
      return Map.of();
    }
    trace.note(
        "The weighted floods combine the gauge's with the regional estimate by '%s', by the inverse of the variance of each logarithm (Bulletin 17C, appendix 9)"
            .formatted(name));
    trace.work(
        regional.steps().stream()
            .filter(step -> step.kind() != Step.Kind.LIMITS)
            .map(RegionalWeighting::renamed)
            .toList());
    Map<String, Object> values = new HashMap<>();
    SortedSet<Double> unweighted = new TreeSet<>(lackingYears);
    List<Double> weightedM3s = new ArrayList<>();
    for (double years : options.periodsYears()) {
      Optional<LogFlood> own = atSite(fit, years);
      Optional<LogFlood> other =
          Optional.ofNullable(regional.floods().get(years)).flatMap(RegionalWeighting::logFlood);
      if (own.isPresent() && other.isPresent()) {
        weightedM3s.add(put(values, ReturnPeriods.floodName(years), own.get(), other.get(), trace));
      } else {
        unweighted.add(years);
      }
    }
    warn(unweighted, weightedM3s, trace);
    return values;
  }

  private void warn(SortedSet<Double> unweighted, List<Double> weightedM3s, Trace trace) {
    if (!unweighted.isEmpty()) {
      trace.warn(
          WarningCode.NOT_WEIGHTED,
          "The floods of %s years are not weighted, as %s or the gauge has no such flood with a variance."
              .formatted(ReturnPeriods.list(unweighted), estimator.method().name()));
    }
    if (!weightedM3s.equals(weightedM3s.stream().sorted().toList())) {
      trace.warn(
          WarningCode.FALLING_FLOODS,
          "A weighted flood is below that of a shorter return period, which no real river allows. Do not design with them as they are.");
    }
  }

  private static Optional<LogFlood> atSite(GaugeCurve fit, double years) {
    FloodLimits limits = fit.limits().get(years);
    double floodM3s = fit.curve().floodM3s(years);
    return limits != null && limits.logVariance().orElse(0) > 0 && floodM3s > 0
        ? Optional.of(new LogFlood(floodM3s, limits.logVariance().getAsDouble()))
        : Optional.empty();
  }

  private static Optional<LogFlood> logFlood(FloodEstimate.Flood flood) {
    return flood.logVariance().stream()
        .mapToObj(variance -> new LogFlood(flood.peakM3s(), variance))
        .findFirst();
  }

  /** Gives the weighted flood. */
  private double put(
      Map<String, Object> values, String flood, LogFlood own, LogFlood other, Trace trace) {
    LogFlood weighted = own.weightedWith(other);
    double factor = weighted.limitFactor(options.confidence());
    String name = flood + ResultNames.WEIGHTED;
    values.put(flood + ResultNames.REGIONAL, other.floodM3s());
    values.put(name, weighted.floodM3s());
    values.put(name + "lo", weighted.floodM3s() / factor);
    values.put(name + "hi", weighted.floodM3s() * factor);
    String formula =
        "10^((log10(%1$s)*%3$s + log10(%1$s_reg)*%2$s) / (%2$s + %3$s))"
            .formatted(flood, Numbers.show(own.logVariance()), Numbers.show(other.logVariance()));
    String spread =
        "10^(%s * sqrt(%s))"
            .formatted(
                Numbers.show(options.confidence().studentT(Double.POSITIVE_INFINITY)),
                Numbers.show(weighted.logVariance()));
    trace.work(List.of(Step.of(name, formula), Step.limits(name, spread)));
    return weighted.floodM3s();
  }

  /** In the regional working, Q100 is what the result calls Q100_reg. */
  private static Step renamed(Step step) {
    return ReturnPeriods.ofFloodName(step.name()).isPresent()
        ? new Step(
            step.kind(),
            step.name() + ResultNames.REGIONAL,
            step.formula(),
            step.symbols(),
            step.remark())
        : step;
  }
}
