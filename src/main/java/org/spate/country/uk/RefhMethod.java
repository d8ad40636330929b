package org.spate.country.uk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.Trace;
import org.spate.country.uk.refh.Feh99Rainfall;
import org.spate.country.uk.refh.RefhModel;
import org.spate.country.uk.refh.Season;
import org.spate.country.uk.statistical.Edition;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.runoff.Runoff;
import org.spate.method.Arguments;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Input;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.method.runoff.Allowance;
import org.spate.method.runoff.DesignFloods;
import org.spate.method.runoff.DesignStorm;
import org.spate.method.runoff.Storage;
import org.spate.method.runoff.StormHydrograph;
import org.spate.result.Quantity;
import org.spate.result.Step;
import org.spate.result.Unit;
import org.spate.result.WarningCode;

/** Design hydrographs by ReFH as it was published in 2005 and 2007, with FEH99's rainfall. */
public final class RefhMethod implements FloodMethod {
  private static final String NAME = "Refh";
  private static final List<Double> USUAL_YEARS = List.of(2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0);
  private static final double MAX_YEARS = 1000;

  /** From here on a catchment is urban, and its floods come in summer. */
  private static final double URBAN_EXTENT = 0.125;

  private static final Input SEASON =
      Input.of(
              "season",
              Input.Kind.TEXT,
              "Season",
              "The design storm's season. By default winter, or summer from URBEXT1990 0.125.")
          .oneOf(Stream.of(Season.values()).map(Season::id));
  private static final Input DURATION =
      Input.of(
              "storm_h",
              Input.Kind.NUMBER,
              "Storm duration",
              "The storm's duration in hours, which is taken to the nearest odd number of steps. By default, tp_h (1 + SAAR/1000).")
          .within(0.1, Feh99Rainfall.LONGEST_H, Unit.HOURS);
  private static final Input STEP =
      Input.of(
              "step_h",
              Input.Kind.NUMBER,
              "Time step",
              "The time step in hours. By default 0.1, 0.25, 0.5 or 1, by the time to peak.")
          .within(0.01, 6, Unit.HOURS);

  private static final Quantity AREAL = Quantity.number("arf", "Areal reduction factor");
  private static final Quantity SEASONAL = Quantity.number("scf", "Seasonal correction factor");

  /** Declares the method, and sets it up. */
  public static final class Provider implements MethodProvider {
    @Override
    public MethodDeclaration declaration() {
      return MethodDeclaration.of(
              NAME,
              "United Kingdom: design hydrographs (ReFH)",
              "Floods and hydrographs from an FEH descriptor file, by ReFH as published in 2007. It is not ReFH2. p100_mm and so on overrule FEH99's point depths.",
              UnitedKingdom.TERRITORY,
              List.of(
                  SEASON, DURATION, STEP, Allowance.INPUT, Storage.INPUT, Storage.INITIAL_DEPTH))
          .withTables(StormHydrograph.TABLE);
    }

    @Override
    public FloodMethod prepare(Arguments arguments) {
      return new RefhMethod(arguments);
    }
  }

  private final DescriptorSources sources;
  private final SortedSet<Double> periodsYears;
  private final Optional<Season> season;
  private final OptionalDouble durationH;
  private final OptionalDouble stepH;
  private final Allowance allowance;
  private final Optional<Storage> storage;

  private RefhMethod(Arguments arguments) {
    this.sources = arguments.sources();
    this.periodsYears = arguments.withRequestedPeriods(USUAL_YEARS, MAX_YEARS);
    this.season = arguments.word(SEASON).map(RefhMethod::season);
    this.durationH = arguments.number(DURATION);
    this.stepH = arguments.number(STEP);
    this.allowance = Allowance.of(arguments);
    this.storage = Storage.of(arguments);
  }

  private static Season season(String word) {
    return Stream.of(Season.values())
        .filter(each -> each.id().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.ofInput(
                    SEASON.name(), Refusal.quote(word) + " is not known. Give winter or summer."));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return periodsYears;
  }

  @Override
  public Set<String> descriptorNames() {
    return Stream.of(
            List.of(
                FehCatchment.AREA,
                Descriptor.AREA,
                "SAAR",
                "map_mm",
                FehCatchment.EASTING,
                FehCatchment.NORTHING),
            RefhParameters.DESCRIPTORS,
            RefhParameters.NAMES,
            Feh99Rainfall.NAMES,
            periodsYears.stream().map(RefhMethod::pointDepthName).toList())
        .flatMap(List::stream)
        .map(name -> name.toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  @Override
  public List<Quantity> outputs() {
    List<Quantity> outputs =
        DesignFloods.outputsWithAllowance(
            periodsYears, AREAL, SEASONAL, Quantity.number(STEP.name(), STEP.label(), STEP.unit()));
    outputs.add(Quantity.text(SEASON.name(), SEASON.label()));
    return outputs;
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public boolean isAtHand(Catchment catchment) {
    return catchment.isGiven("PROPWET") && (hasModelOfRain(catchment) || hasDepths(catchment));
  }

  private static boolean hasModelOfRain(Catchment catchment) {
    return Feh99Rainfall.NAMES.stream().anyMatch(catchment::isGiven);
  }

  private boolean hasDepths(Catchment catchment) {
    return periodsYears.stream().map(RefhMethod::pointDepthName).anyMatch(catchment::isGiven);
  }

  /** What all the storms of one catchment share. */
  private record Design(
      RefhModel model,
      Season season,
      double initialMm,
      double stepH,
      int steps,
      double areal,
      double seasonal) {
    double durationH() {
      // So that 33 steps of 0.1 h are 3.3 h.
      return BigDecimal.valueOf(stepH).multiply(BigDecimal.valueOf(steps)).doubleValue();
    }

    Runoff run(double years, double pointMm) {
      return model.run(
          season.profileMm(pointMm * areal * seasonal, steps),
          stepH,
          season.alpha(years) * initialMm);
    }
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
    Trace trace = catchment.trace();
    Design design = design(catchment);
    List<Step> steps = new ArrayList<>();
    List<DesignStorm> storms = new ArrayList<>();
    List<Double> omitted = new ArrayList<>();
    for (double years : options.periodsYears()) {
      pointDepthMm(catchment, design.durationH(), years, steps)
          .ifPresentOrElse(
              pointMm -> storms.add(storm(design, years, pointMm, steps, trace)),
              () -> omitted.add(years));
    }
    if (!omitted.isEmpty()) {
      lackingRain(catchment, design.durationH(), omitted, storms.isEmpty());
    }
    trace.note(
        "ReFH as published (Kjeldsen and others 2005; Kjeldsen 2007, FEH Supplementary Report 1). It is not ReFH2, which has superseded it. It was calibrated with FEH99's rainfall and the original BFIHOST");
    trace.note("The flows include baseflow, and the volumes do not");
    Map<String, Object> outputs =
        new HashMap<>(
            Map.of(
                AREAL.name(),
                design.areal(),
                SEASONAL.name(),
                design.seasonal(),
                STEP.name(),
                design.stepH(),
                SEASON.name(),
                design.season().id()));
    allowance.state(trace, outputs);
    return new DesignFloods(storms, storage, catchment.progress()).estimate(trace, steps, outputs);
  }

  private Design design(Catchment catchment) {
    // The first edition has SAAR of 1961-1990, on which ReFH was calibrated.
    FehCatchment feh = new FehCatchment(catchment, sources, Edition.all().get(0));
    RefhParameters parameters = new RefhParameters(catchment, feh);
    Season chosen =
        season.orElseGet(
            () -> feh.value(RefhParameters.URBAN) >= URBAN_EXTENT ? Season.SUMMER : Season.WINTER);
    RefhModel model = parameters.model(chosen);
    double saarMm = feh.saarMm();
    double step = stepH.orElse(RefhModel.usualStepH(model.timeToPeakH()));
    if (step > model.timeToPeakH() && stepH.isPresent()) {
      throw new Refusal(
              ErrorCode.BAD_INPUT,
              "The time step (step_h) is %s h, but the catchment peaks in %s h."
                  .formatted(Numbers.show(step), Numbers.show(model.timeToPeakH(), 3)))
          .advising("Give a step of about a fifth of that.");
    }
    int count =
        RefhModel.stepsIn(durationH.orElse(model.timeToPeakH() * (1 + saarMm / 1000)), step);
    double areal = Feh99Rainfall.arealReduction(model.areaKm2(), count * step);
    if (!(areal > 0)) {
      throw new Refusal(
              ErrorCode.BAD_INPUT,
              "A storm of %s h is too short to cover this catchment."
                  .formatted(Numbers.show(count * step, 3)))
          .advising("Give a longer duration (storm_h).");
    }
    return new Design(
        model,
        chosen,
        parameters.initialMoistureMm(chosen),
        step,
        count,
        areal,
        chosen.correction(count * step, saarMm));
  }

  private DesignStorm storm(
      Design design, double years, double pointMm, List<Step> steps, Trace trace) {
    DesignStorm storm =
        DesignStorm.single(
            years, design.durationH(), () -> design.run(years, pointMm * allowance.factor()));
    Runoff runoff = design.run(years, pointMm * allowance.factor());
    double netMm = Arrays.stream(runoff.netMm()).sum();
    steps.add(
        Step.of(
                "rain" + ReturnPeriods.label(years) + "_mm",
                pointDepthName(years) + " * arf * scf" + allowance.term())
            .withRemark(
                "of which %s mm runs off, with the initial soil moisture times %s"
                    .formatted(
                        Numbers.show(netMm, 4), Numbers.show(design.season().alpha(years), 4))));
    if ((1 + design.model().recharge()) * netMm > Arrays.stream(runoff.rainMm()).sum()) {
      trace.warn(
          WarningCode.RUNOFF_ABOVE_RAIN,
          "With its baseflow, a hydrograph in the end holds more water than its storm. Do not size a storage on the recession without checking the baseflow recharge (br).");
    }
    return storm;
  }

  private static String pointDepthName(double years) {
    return "p" + ReturnPeriods.label(years) + "_mm";
  }

  private static OptionalDouble pointDepthMm(
      Catchment catchment, double durationH, double years, List<Step> steps) {
    String name = pointDepthName(years);
    if (catchment.isGiven(name)) {
      return OptionalDouble.of(catchment.positive(name));
    }
    if (!hasModelOfRain(catchment)
        || durationH < Feh99Rainfall.SHORTEST_H
        || durationH > Feh99Rainfall.LONGEST_H) {
      return OptionalDouble.empty();
    }
    double[] values = Feh99Rainfall.NAMES.stream().mapToDouble(catchment::value).toArray();
    steps.add(
        Step.of(name, Feh99Rainfall.formula(durationH, years)).withRemark("FEH99's point depth"));
    return OptionalDouble.of(
        new Feh99Rainfall(values[0], values[1], values[2], values[3], values[4], values[5])
            .depthMm(durationH, years));
  }

  private static void lackingRain(
      Catchment catchment, double durationH, List<Double> years, boolean hasNone) {
    String name = pointDepthName(years.get(years.size() - 1));
    String sentence =
        "There is no rainfall for %s years. Give the point depths of %s h as %s and so on, or %s."
            .formatted(
                ReturnPeriods.list(years),
                Numbers.show(durationH),
                name,
                hasModelOfRain(catchment)
                    ? "a duration (storm_h) within FEH99's 1 to 192 hours"
                    : "send the FEH's descriptor XML, which holds FEH99's rainfall");
    if (hasNone) {
      throw new Refusal(ErrorCode.MISSING_DESCRIPTOR, sentence)
          .briefly("The point rainfall over %s h is not known.".formatted(Numbers.show(durationH)))
          .lacking(name);
    }
    catchment.trace().warn(WarningCode.PERIOD_OMITTED, sentence);
  }
}
