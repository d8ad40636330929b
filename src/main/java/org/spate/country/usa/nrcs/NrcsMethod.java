package org.spate.country.usa.nrcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.spate.Numbers;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.DescriptorWords;
import org.spate.catchment.Trace;
import org.spate.country.usa.nrcs.StormDepths.Depth;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.runoff.Losses;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.rainfall.RainfallSource;
import org.spate.method.runoff.Allowance;
import org.spate.method.runoff.DesignFloods;
import org.spate.method.runoff.DesignStorm;
import org.spate.method.runoff.SmallCatchment;
import org.spate.method.runoff.Storage;
import org.spate.result.Origin;
import org.spate.result.Quantity;
import org.spate.result.Sourced;
import org.spate.result.Step;
import org.spate.result.Unit;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** The NRCS's method, set up for one request. */
record NrcsMethod(
    DescriptorSources sources,
    RainfallSource source,
    Optional<StormPattern> pattern,
    OptionalDouble givenStepH,
    Allowance allowance,
    Optional<Storage> storage)
    implements FloodMethod {
  private static final String LENGTH = "lfp_km";
  private static final String SLOPE = "slope";

  private static final Quantity STORM = Quantity.text("storm", "Storm pattern");
  private static final Quantity STEP = Quantity.number("step_h", "Time step", Unit.HOURS);
  private static final Quantity PEAK_TIME =
      Quantity.number("tp_h", "Unit hydrograph's time to peak", Unit.HOURS);
  private static final Quantity RETENTION =
      Quantity.number("retain_mm", "Potential retention", Unit.MM);

  @Override
  public String name() {
    return Nrcs.NAME;
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return source.periodsYears();
  }

  @Override
  public Set<String> descriptorNames() {
    Set<String> names = new TreeSet<>(StormDepths.dayNames(periodsYears()));
    names.addAll(List.of(Descriptor.AREA, Nrcs.CN, SmallCatchment.TC, LENGTH, SLOPE));
    return names;
  }

  @Override
  public List<Quantity> outputs() {
    List<Quantity> outputs = new ArrayList<>(DesignFloods.outputs(periodsYears()));
    outputs.addAll(DesignFloods.outputs(List.of()));
    periodsYears().forEach(years -> outputs.add(runoffDepth(years)));
    outputs.addAll(
        List.of(runoffDepth(Double.NaN), STORM, RETENTION, STEP, PEAK_TIME, Allowance.OUTPUT));
    return outputs;
  }

  private static Quantity runoffDepth(double years) {
    return Double.isNaN(years)
        ? Quantity.number("runoff_mm", "Depth of runoff", Unit.MM)
        : Quantity.number(
            "R" + ReturnPeriods.label(years) + "_mm",
            "Depth of runoff, " + Numbers.exact(years) + " years",
            Unit.MM);
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public boolean isAtHand(Catchment catchment) {
    return pattern.isPresent()
        && SmallCatchment.isAtHand(catchment, sources, Nrcs.CN)
        && source.isAtHand(catchment, StormDepths.dayNames(periodsYears()));
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
    Trace trace = catchment.trace();
    StormPattern storm = pattern.orElseThrow(StormPattern::missing);
    NrcsResponse response = response(catchment);
    NrcsLimits.check(catchment, response, storm);
    cite(trace, storm);

    Map<String, Object> outputs = new HashMap<>();
    outputs.put(STORM.name(), storm.name());
    outputs.put(RETENTION.name(), Losses.retentionMm(response.curveNumber()));
    outputs.put(STEP.name(), response.stepH());
    outputs.put(PEAK_TIME.name(), response.timeToPeakH());
    allowance.state(trace, outputs);
    List<Step> steps = new ArrayList<>();
    steps.add(Step.of(RETENTION.name(), "25400 / cn - 254"));
    if (givenStepH.isEmpty()) {
      steps.add(Step.of(STEP.name(), NrcsResponse.STEP_FORMULA));
    }
    steps.add(Step.of(PEAK_TIME.name(), NrcsResponse.PEAK_TIME_FORMULA));

    List<DesignStorm> storms = new ArrayList<>();
    StormDepths.of(catchment, source, storm, options.periodsYears())
        .forEach(
            (years, depth) -> {
              double depthMm = depth.mm() * allowance.factor();
              double runoffMm = Losses.runoffMm(depthMm, response.curveNumber());
              outputs.put(runoffDepth(years).name(), runoffMm);
              steps.addAll(runoffSteps(trace, years, depth, runoffMm));
              storms.add(
                  DesignStorm.single(
                      years,
                      storm.durationH(),
                      () -> response.to(storm.rainMm(depthMm, response.stepH()))));
            });
    steps.add(
        Step.remark(
            "the runoff of each step is convolved with the NRCS's unit hydrograph, which has that time to peak and is scaled to hold 1 mm on the catchment"));
    return new DesignFloods(storms, storage, catchment.progress()).estimate(trace, steps, outputs);
  }

  private NrcsResponse response(Catchment catchment) {
    double areaKm2 = catchment.positive(Descriptor.AREA);
    double curveNumber = catchment.positive(Nrcs.CN);
    double tcH =
        SmallCatchment.concentrationH(
            catchment,
            () -> catchment.valueOr(SmallCatchment.TC, () -> byLag(catchment, curveNumber)));
    double stepH = givenStepH.orElse(NrcsResponse.usualStepH(tcH));
    return new NrcsResponse(areaKm2, curveNumber, tcH, stepH);
  }

  private static Sourced<Double> byLag(Catchment catchment, double curveNumber) {
    double lengthKm = catchment.positive(LENGTH);
    double slope = catchment.positive(SLOPE);
    if (slope >= 1) {
      String sentence =
          DescriptorWords.namedWithValue(SLOPE, slope)
              + " is 45 degrees or more. Check that it is not in per cent.";
      catchment.trace().warn(new Warning(WarningCode.UNLIKELY_VALUE, sentence).affecting(SLOPE));
    }
    return new Sourced<>(
        NrcsResponse.concentrationH(lengthKm, curveNumber, slope),
        Origin.computed("the NRCS's lag equation", NrcsResponse.LAG_FORMULA));
  }

  private List<Step> runoffSteps(Trace trace, double years, Depth depth, double runoffMm) {
    String runoff = runoffDepth(years).name();
    if (runoffMm == 0) {
      trace.warn(
          WarningCode.OUT_OF_RANGE,
          "The initial abstraction takes all %s mm of the rain (%s), so its flood is 0. Check that it is in mm, and check the curve number (cn)."
              .formatted(DescriptorWords.figure(depth.mm()), depth.name()));
      return List.of(
          Step.remark(runoff + " is 0, as the rain is no more than a fifth of the retention"));
    }
    String rain = depth.name() + allowance.term();
    String volume = Double.isNaN(years) ? "volume_m3" : "V" + ReturnPeriods.label(years) + "_m3";
    return List.of(
        Step.of(runoff, "(%s - 0.2 * retain_mm)^2 / (%s + 0.8 * retain_mm)".formatted(rain, rain)),
        Step.of(volume, "1000 * " + runoff + " * area_km2"));
  }

  private void cite(Trace trace, StormPattern storm) {
    trace.note(
        "The NRCS's runoff equation for average wetness (TR-55, 1986, chapter 2), lag equation and unit hydrograph of peak factor 484 (National Engineering Handbook 630, chapters 15 and 16), with no baseflow and no areal reduction");
    trace.note(
        storm.isPublished()
            ? "The NRCS's 24-hour storm of type %s, as WinTR-20 has it, which describes a US climate"
                .formatted(storm.name())
            : "The storm pattern sent with the request, of %s hours"
                .formatted(Numbers.show(storm.durationH(), 4)));
  }
}
