package org.spate.method.regression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorWords;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.regression.Confidence;
import org.spate.hydrology.regression.Equation;
import org.spate.hydrology.regression.ErrorModel;
import org.spate.hydrology.regression.Prediction;
import org.spate.hydrology.regression.Range;
import org.spate.hydrology.regression.RegionEquations;
import org.spate.hydrology.regression.RegionEquations.Form;
import org.spate.hydrology.regression.RegionEquations.Quantile;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodEstimate.Flood;
import org.spate.method.FloodOptions;
import org.spate.result.Prose;
import org.spate.result.Quantity;
import org.spate.result.Step;
import org.spate.result.Unit;
import org.spate.result.WarningCode;

/** Works one region's equations for one catchment, and writes them out for a checker. */
public final class RegionFloods {
  static final Quantity MEAN_FLOOD = Quantity.number("maf", "Mean annual flood", Unit.M3_PER_S);
  static final Quantity RUNOFF_COEFFICIENT =
      Quantity.number("sf_c10", "10-year runoff coefficient");
  private static final String NO_RAIN =
      "its design rainfall is not known. For each return period T, give intT_mmh, or pT_mm"
          + " with the time of concentration tc_h (such as int100_mmh or p100_mm).";

  private final RegionId region;
  private final RegionEquations equations;
  private final Catchment catchment;
  private final Set<String> dispensable;
  private final Set<Step> steps = new LinkedHashSet<>();
  private final Map<String, Prediction> solved = new HashMap<>();
  private final Map<String, Object> outputs = new HashMap<>();

  /**
   * @param dispensable descriptors that may be absent or zero, at the cost of some return periods
   */
  RegionFloods(
      RegionId region, RegionEquations equations, Catchment catchment, Set<String> dispensable) {
    this.region = region;
    this.equations = equations;
    this.catchment = catchment;
    this.dispensable = dispensable;
  }

  /** Every descriptor that a region's equations may ask for. */
  public static List<String> descriptorNames(RegionEquations region) {
    List<Equation> all = new ArrayList<>();
    region.meanFlood().ifPresent(all::add);
    region.quantiles().values().forEach(quantile -> all.add(quantile.equation()));
    List<String> names = new ArrayList<>();
    region.smooth().ifPresent(smooth -> names.addAll(smooth.ranges().keySet()));
    for (Equation equation : all) {
      names.addAll(equation.descriptors());
      names.addAll(equation.ranges().keySet());
    }
    if (region.form() == Form.RATIONAL) {
      names.addAll(List.of(Descriptor.AREA, "tc_h"));
      region.quantiles().keySet().forEach(years -> names.addAll(DesignRain.names(years)));
    }
    return names;
  }

  FloodEstimate estimate(FloodOptions options) {
    SortedMap<Double, Flood> floods = new TreeMap<>();
    SortedMap<String, List<String>> omitted = new TreeMap<>();
    equations
        .meanFlood()
        .ifPresent(
            equation -> outputs.put(MEAN_FLOOD.name(), solve(MEAN_FLOOD.name(), equation).value()));
    for (double years : options.periodsYears()) {
      Quantile quantile = equations.quantiles().get(years);
      Optional<String> obstacle =
          quantile == null
              ? Optional.of("region " + region + " has no equation for it.")
              : obstacle(years, quantile);
      if (quantile != null && obstacle.isEmpty()) {
        floods.put(years, flood(years, quantile, options));
      }
      obstacle.ifPresent(
          reason ->
              omitted
                  .computeIfAbsent(reason, key -> new ArrayList<>())
                  .add(ReturnPeriods.floodName(years)));
    }
    report(omitted, floods.isEmpty());
    return new FloodEstimate(region.toString(), List.copyOf(steps), floods, outputs);
  }

  private void report(Map<String, List<String>> omitted, boolean nothingLeft) {
    omitted.forEach(
        (reason, names) -> {
          String sentence = String.join(", ", names) + " cannot be given: " + reason;
          if (nothingLeft) {
            Refusal refusal = new Refusal(ErrorCode.MISSING_DESCRIPTOR, sentence);
            throw reason.equals(NO_RAIN)
                ? refusal
                    .briefly("The design rainfall is not known.")
                    .lacking(DesignRain.USUAL_NAME)
                : refusal;
          }
          catchment.trace().warn(WarningCode.PERIOD_OMITTED, sentence);
        });
  }

  /** Why one period's flood cannot be given, though others may be. */
  private Optional<String> obstacle(double years, Quantile quantile) {
    for (String name : quantile.equation().descriptors()) {
      if (dispensable.contains(name) && !catchment.canFind(name)) {
        return Optional.of(name + " is not known. Give it as an attribute or an input.");
      }
      if (dispensable.contains(name) && catchment.value(name) == 0) {
        return Optional.of(name + " is 0, which has no logarithm. Use another method for it.");
      }
    }
    if (equations.form() == Form.RATIONAL && catchment.firstOf(DesignRain.names(years)).isEmpty()) {
      return Optional.of(NO_RAIN);
    }
    return Optional.empty();
  }

  private Flood flood(double years, Quantile quantile, FloodOptions options) {
    String name = ReturnPeriods.floodName(years);
    Prediction base =
        switch (equations.form()) {
          case QUANTILE, SMOOTH -> solve(name, quantile.equation());
          case INDEX_FLOOD -> solve(MEAN_FLOOD.name(), quantile.equation());
          case RATIONAL -> solve(RUNOFF_COEFFICIENT.name(), quantile.equation());
        };
    double peakM3s =
        switch (equations.form()) {
          case QUANTILE, SMOOTH -> base.value();
          case INDEX_FLOOD -> indexFlood(name, quantile, base.value());
          case RATIONAL -> rational(years, quantile, base.value());
        };
    if (!(peakM3s > 0 && Double.isFinite(peakM3s))) {
      throw new Refusal(
          ErrorCode.BAD_DESCRIPTOR,
          "%s comes to %s from %s. Check the coefficients and the descriptors' units."
              .formatted(name, Numbers.show(peakM3s), Prose.equation(List.copyOf(steps))));
    }
    if (base.error().isEmpty()) {
      return Flood.of(peakM3s);
    }
    return withLimits(
        name,
        peakM3s,
        base.error().get().widenedBy(quantile.growthVariance()),
        options.confidence(),
        steps,
        catchment.trace());
  }

  /** Also adds them to the working. */
  static Flood withLimits(
      String name,
      double peakM3s,
      ErrorModel error,
      Confidence confidence,
      Collection<Step> steps,
      Trace trace) {
    double t = confidence.studentT(error.degreesOfFreedom());
    steps.add(
        Step.limits(
            name, "10^(%s * %s)".formatted(Numbers.show(t), Numbers.show(error.seeLog10()))));
    trace.note(
        "Limits at %s are the flood divided and multiplied by a factor whose base-10 logarithm is Student's t times the equation's standard error"
            .formatted(Numbers.percent(confidence.level())));
    return new Flood(
        peakM3s,
        OptionalDouble.of(error.factor(confidence)),
        OptionalDouble.of(error.seeLog10() * error.seeLog10()));
  }

  private double indexFlood(String name, Quantile quantile, double meanFloodM3s) {
    steps.add(Step.of(name, Numbers.exact(quantile.growthFactor()) + " * " + MEAN_FLOOD.name()));
    return quantile.growthFactor() * meanFloodM3s;
  }

  /** Q = C I A / 3.6, with I in mm/h over the time of concentration. */
  private double rational(double years, Quantile quantile, double c10) {
    String name = ReturnPeriods.floodName(years);

    outputs.put(RUNOFF_COEFFICIENT.name(), c10);
    double coefficient = quantile.growthFactor() * c10;
    if (coefficient > 1) {
      catchment
          .trace()
          .warn(
              WarningCode.RUNOFF_ABOVE_RAIN,
              "The runoff coefficient of %s is %s: more runs off than falls."
                  .formatted(name, Numbers.show(coefficient, 3)));
    }
    DesignRain rain = DesignRain.of(catchment, years).orElseThrow();
    steps.add(
        Step.of(
            name,
            "%s * %s * %s * area_km2 / %s"
                .formatted(
                    Numbers.exact(quantile.growthFactor()),
                    RUNOFF_COEFFICIENT.name(),
                    rain.text(),
                    DesignRain.DIVISOR)));
    return coefficient
        * rain.intensityMmh()
        * catchment.positive(Descriptor.AREA)
        / DesignRain.DIVISOR;
  }

  /** Kriged floods are put in rising order over all the periods, whichever are asked for. */
  private Map<String, Prediction> risingFloods() {
    SortedMap<Double, Prediction> floods = new TreeMap<>();
    equations
        .quantiles()
        .forEach(
            (years, quantile) ->
                floods.put(years, quantile.equation().predict(new CatchmentSubject(catchment))));
    Map<String, Prediction> byName = new HashMap<>();
    Prediction.rising(floods)
        .forEach((years, flood) -> byName.put(ReturnPeriods.floodName(years), flood));
    return byName;
  }

  private Prediction solve(String name, Equation equation) {
    if (solved.isEmpty() && equations.isKriged() && equations.form() == Form.QUANTILE) {
      solved.putAll(risingFloods());
    }
    Prediction value =
        solved.computeIfAbsent(name, key -> equation.predict(new CatchmentSubject(catchment)));
    steps.add(Step.of(name, value.formula()).withRemark(value.remark()));
    catchment.trace().note(equation.source());
    new TreeMap<>(equation.ranges())
        .forEach(
            (descriptor, range) -> {
              if (!catchment.canCheck(descriptor)) {
                reportUncheckedRange(descriptor);
              } else if (!range.contains(catchment.value(descriptor))) {
                warnOfRange(descriptor, range);
              }
            });
    return value;
  }

  /** The column may be misspelt, or be meant as the exponent of a name such as elev_max. */
  private void reportUncheckedRange(String descriptor) {
    for (String column : List.of(descriptor + "_min", descriptor + "_max")) {
      if (catchment.isGiven(column)) {
        throw new Refusal(
            ErrorCode.BAD_DESCRIPTOR,
            ("%s is given, but in an equation table that name is an end of the range of %s, not a"
                    + " descriptor. If its column holds exponents, rename both.")
                .formatted(column, descriptor));
      }
    }
    catchment
        .trace()
        .warn(
            WarningCode.UNUSED_INPUT,
            DescriptorWords.named(descriptor)
                + " is not known, so the equations' range of it was not checked. Give it, or correct the names of the table's _min and _max columns.");
  }

  private void warnOfRange(String descriptor, Range range) {
    String whose = region.toString().isEmpty() ? "the equations" : "region " + region;
    catchment
        .trace()
        .warn(
            WarningCode.OUT_OF_RANGE,
            DescriptorWords.outside(descriptor, catchment.value(descriptor), range, whose));
  }
}
