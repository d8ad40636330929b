package org.spate.country.australia;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catalog.Roles;
import org.spate.catalog.TableLayer;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.Trace;
import org.spate.country.australia.FrequencyFactors.Factor;
import org.spate.country.australia.files.RunoffGauges;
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
import org.spate.method.regression.DesignRain;
import org.spate.result.Origin;
import org.spate.result.Sourced;
import org.spate.result.Step;
import org.spate.result.WarningCode;

/** The probabilistic rational method of south-east Australia. */
record AustraliaPrm(
    DescriptorSources sources, IfdChoice ifd, RunoffChoice runoff, FrequencyFactors factors)
    implements FloodMethod {
  private static final String NAME = "AustraliaPrm";
  private static final String TC = "tc_h";
  private static final String HEIGHT = "elev_m";
  private static final Range AREAS_KM2 = new Range(3, 950);

  /** Declares the method, and sets it up. */
  public static final class Provider implements MethodProvider {
    @Override
    public MethodDeclaration declaration() {
      return MethodDeclaration.of(
              NAME,
              "South-east Australia: probabilistic rational method",
              "Floods of 2 to 100 years from design rainfall and a 10-year runoff coefficient, for rural, unregulated catchments of 3 to 950 km2 in New South Wales and Victoria.",
              SouthEastAustralia.TERRITORY,
              List.of(
                  CommonInputs.AREA,
                  IfdChoice.INPUT,
                  Input.descriptor(
                      RunoffChoice.C10,
                      "The 10-year runoff coefficient. By default, the attribute, a served raster of it, or gauges."),
                  RunoffChoice.GAUGE_TABLE,
                  RunoffChoice.NEAREST,
                  RunoffChoice.POWER,
                  FactorsInput.INPUT,
                  Input.descriptor(
                      TC,
                      "The time of concentration in hours. By default, the attribute or 0.76 * area_km2^0.38."),
                  CommonInputs.LEVEL.describedAs(
                      "The probability between the lower and upper limits, below 1. This method has no limits.")))
          .withEstimateInputs(IfdChoice.OF_ESTIMATE, CommonInputs.GAUGE_TABLE);
    }

    @Override
    public FloodMethod prepare(Arguments arguments) {
      return of(arguments, gauges(arguments));
    }

    /** Gauges with no c10, and rainfall that is not the Bureau's, are meant for other methods. */
    @Override
    public FloodMethod prepareForEstimate(Arguments arguments) {
      return of(
          OtherRainfall.leftOutOf(arguments),
          gauges(arguments).filter(table -> RunoffGauges.fits(table.text().get())));
    }

    private static Optional<TableLayer> gauges(Arguments arguments) {
      return arguments.layer(RunoffChoice.GAUGE_TABLE, TableLayer.class, Roles.GAUGES);
    }

    private static FloodMethod of(Arguments arguments, Optional<TableLayer> gauges) {
      RunoffChoice runoff = new RunoffChoice(arguments, gauges);
      return new AustraliaPrm(
          arguments.sources(), new IfdChoice(arguments), runoff, FactorsInput.read(arguments));
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return new TreeSet<>(factors.byYears().keySet());
  }

  @Override
  public Set<String> descriptorNames() {
    Set<String> names =
        new TreeSet<>(Set.of(Descriptor.AREA, TC, RunoffChoice.C10, LimitsOfUse.URBAN));
    periodsYears().forEach(years -> names.addAll(DesignRain.names(years)));
    if (dependsOnHeight()) {
      names.add(HEIGHT);
    }
    return names;
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {

    Trace trace = catchment.trace();
    trace.note(
        "The probabilistic rational method of Australian Rainfall and Runoff, as in Rijal and Rahman, eq. 2 and 3, with no areal reduction");
    trace.note(factors.source());
    trace.useRecurrenceIntervals();
    double areaKm2 = catchment.positive(Descriptor.AREA);
    double tcH =
        catchment.valueOr(
            TC,
            () ->
                new Sourced<>(
                    ProbabilisticRational.timeOfConcentrationH(areaKm2),
                    Origin.computed(
                        "the method's equation on the area", ProbabilisticRational.TC_EQUATION)));
    double c10 = runoff.c10(catchment);
    DesignStorms storms = new DesignStorms(catchment, sources, ifd, tcH);
    SortedMap<Double, Flood> floods = new TreeMap<>();
    List<Step> steps = new ArrayList<>();
    Map<String, List<String>> omitted = new LinkedHashMap<>();
    for (double years : options.periodsYears()) {
      String flood = ReturnPeriods.floodName(years);
      Factor factor = Objects.requireNonNull(factors.byYears().get(years));
      OptionalDouble ratio = factor.slope() == 0 ? OptionalDouble.of(0) : storms.twelveHourRatio();
      if (ratio.isEmpty() || factor.at(ratio.getAsDouble()) <= 0) {
        omit(
            omitted,
            flood,
            "these frequency factors need an IFD table with a plausible ratio of the 12-hour rainfalls of 50 and 2 years. Give one as ifd, or give the factors as numbers.");
        continue;
      }
      Optional<DesignStorms.Storm> storm = storms.of(years);
      if (storm.isEmpty()) {
        omit(omitted, flood, storms.lack());
        continue;
      }
      double coefficient = factor.at(ratio.getAsDouble()) * c10;
      warnIfAboveRain(trace, flood, coefficient);
      double peakM3s =
          ProbabilisticRational.peakM3s(coefficient, storm.get().intensityMmh(), areaKm2);
      floods.put(years, Flood.of(peakM3s));
      steps.add(
          Step.of(
              flood,
              "%s * %s * c10 * %s * area_km2"
                  .formatted(
                      ProbabilisticRational.UNIT_FACTOR,
                      text(factor, ratio.getAsDouble()),
                      storm.get().term())));
    }
    report(trace, omitted, floods.isEmpty(), storms);
    storms.warnIfTableUnused();
    caution(catchment);
    return new FloodEstimate("", steps, floods, Map.of());
  }

  private static String text(Factor factor, double ratio) {
    String constant = Numbers.exact(factor.constant());
    return factor.slope() == 0
        ? constant
        : "(%s - %s * %s)".formatted(constant, Numbers.exact(factor.slope()), Numbers.exact(ratio));
  }

  private static void omit(Map<String, List<String>> omitted, String flood, String reason) {
    omitted.computeIfAbsent(reason, key -> new ArrayList<>()).add(flood);
  }

  private static void report(
      Trace trace, Map<String, List<String>> omitted, boolean nothingLeft, DesignStorms storms) {
    List<String> sentences = new ArrayList<>();
    omitted.forEach(
        (reason, floods) -> sentences.add(Names.list(floods) + " cannot be given: " + reason));
    if (nothingLeft) {
      Refusal refusal = new Refusal(ErrorCode.MISSING_DESCRIPTOR, String.join(" ", sentences));
      boolean lacksRain = !omitted.isEmpty() && omitted.containsKey(storms.lack());
      throw lacksRain
          ? refusal
              .briefly(storms.briefLack())
              .lacking(DesignRain.USUAL_NAME)
              .wanting(IfdChoice.INPUT.name())
          : refusal;
    }
    sentences.forEach(sentence -> trace.warn(WarningCode.PERIOD_OMITTED, sentence));
  }

  private static void warnIfAboveRain(Trace trace, String flood, double coefficient) {
    if (coefficient > 1) {
      trace.warn(
          WarningCode.RUNOFF_ABOVE_RAIN,
          "The runoff coefficient of %s is %s, above 1. Check the 10-year coefficient (c10) and the factors."
              .formatted(flood, Numbers.show(coefficient, 3)));
    }
  }

  private boolean dependsOnHeight() {
    return !factors.heightsM().equals(FrequencyFactors.ANY_HEIGHT);
  }

  private void caution(Catchment catchment) {
    LimitsOfUse.warnIfOutside(catchment, Descriptor.AREA, AREAS_KM2, name());
    if (dependsOnHeight() && catchment.canCheck(HEIGHT)) {
      LimitsOfUse.warnIfOutside(catchment, HEIGHT, factors.heightsM(), "these frequency factors");
    }
    catchment
        .trace()
        .note(
            "A mapped or interpolated 10-year runoff coefficient assumes that it varies smoothly from place to place, which the paper doubts, as neighbouring catchments often have quite different values");
    SouthEastAustralia.caution(catchment, name(), "31 to 52%");
  }
}
