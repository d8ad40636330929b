package org.spate.country.uk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.spate.Lazy;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Trace;
import org.spate.country.uk.statistical.Edition;
import org.spate.country.uk.statistical.Pooling;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.frequency.GrowthCurve;
import org.spate.hydrology.frequency.MomentRatios;
import org.spate.method.Arguments;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.Input;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.result.Quantity;
import org.spate.result.Step;
import org.spate.result.WarningCode;

/**
 * Floods as QMED times the growth curve of a group of similar gauged catchments.
 *
 * @param groupChoice asked only for a catchment that is in the territory and has its descriptors
 */
record FehPooledMethod(
    FehQmedMethod median,
    Supplier<FehGroupChoice> groupChoice,
    GrowthCurve curve,
    SortedSet<Double> periodsYears)
    implements FloodMethod {
  private static final String NAME = "FehPooled";
  private static final String LCV = "lcv";
  private static final String LSKEW = "lskew";
  private static final String YEARS = "grp_years";
  private static final String GROUP = "group";
  private static final double MAX_YEARS = 1000;
  private static final List<Double> USUAL_YEARS =
      List.of(2.0, 5.0, 10.0, 20.0, 30.0, 50.0, 75.0, 100.0, 200.0, 500.0, 1000.0);
  private static final Input DISTRIBUTION =
      Input.of(
              "distribution",
              Input.Kind.TEXT,
              "Distribution",
              "GLO (generalised logistic, the default) or GEV (generalised extreme value).")
          .oneOf(Stream.of(GrowthCurve.values()).map(Enum::name));

  /** Declares the method, and sets it up. */
  public static final class Provider implements MethodProvider {
    @Override
    public MethodDeclaration declaration() {
      return FehInputs.offeredInEstimate(
          MethodDeclaration.of(
              NAME,
              "United Kingdom: pooled flood frequency curve (FEH)",
              "Floods of up to 1000 years, with limits: QMED times the growth curve of the gauged catchments that are most alike. Needs a served gauge table.",
              UnitedKingdom.TERRITORY,
              FehInputs.with(
                  List.of(
                      DISTRIBUTION,
                      FehGroupChoice.GROUP,
                      FehGroupChoice.YEARS,
                      FehGroupChoice.URBAN_LIMIT,
                      FehGroupChoice.SMALL,
                      Input.descriptor(
                          FehCatchment.FPEXT,
                          "The fraction of the catchment that is floodplain, 0 to 1.")),
                  FehInputs.STANDARD_ERROR)));
    }

    @Override
    public FloodMethod prepare(Arguments arguments) {
      GrowthCurve curve = arguments.word(DISTRIBUTION).map(Provider::curve).orElse(GrowthCurve.GLO);
      FehQmedMethod median = FehQmedMethod.of(arguments, List.of());
      FehGroupChoice group = FehGroupChoice.of(arguments);
      return new FehPooledMethod(
          median, () -> group, curve, arguments.withRequestedPeriods(USUAL_YEARS, MAX_YEARS));
    }

    @Override
    public FloodMethod prepareForEstimate(Arguments arguments) {
      return FehAutomatic.of(
          arguments,
          own ->
              new FehPooledMethod(
                  FehAutomatic.median(own),
                  new Lazy<>(() -> FehGroupChoice.of(own)),
                  GrowthCurve.GLO,
                  own.withRequestedPeriods(USUAL_YEARS, MAX_YEARS)));
    }

    private static GrowthCurve curve(String name) {
      return Stream.of(GrowthCurve.values())
          .filter(curve -> curve.name().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  Refusal.ofInput(
                      DISTRIBUTION.name(),
                      Refusal.quote(name) + " is not known here. Give GLO or GEV."));
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<String> descriptorNames() {
    return median.descriptorNames();
  }

  @Override
  public boolean hasLimits() {
    return true;
  }

  @Override
  public List<Quantity> outputs() {
    List<Quantity> outputs = new ArrayList<>(median.outputs());
    outputs.add(Quantity.number(LCV, "Pooled L-CV"));
    outputs.add(Quantity.number(LSKEW, "Pooled L-skewness"));
    outputs.add(Quantity.count(YEARS, "Years of record in the pooling group"));
    outputs.add(Quantity.text(GROUP, "Pooling group"));
    return outputs;
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
    FehSubject subject = median.indexFlood().subject(catchment, name());
    FehGroupChoice choice = groupChoice.get();
    List<Pooling.Member> group = choice.groupFor(subject, name());
    FehIndexFlood.Qmed qmed = median.qmed(subject, options);
    MomentRatios ratios = choice.pooling().pool(group);
    if (subject.urbext().isPresent()) {
      ratios = choice.pooling().edition().urbanised(ratios, subject.urbext().getAsDouble());
    }
    subject.trace().note("The group is not tested for heterogeneity, nor the distribution for fit");
    subject
        .trace()
        .note(
            "The growth of the standard error with the return period is that of UKFE 1.0.2, in both editions");

    Map<String, Object> extras = FehQmedMethod.extras(qmed);
    extras.put(LCV, ratios.lcv());
    extras.put(LSKEW, ratios.lskew());
    extras.put(YEARS, (double) FehGroupChoice.yearsOf(group));
    extras.put(GROUP, FehQmedMethod.list(group.stream().map(member -> member.gauge().id())));
    SortedMap<Double, FloodEstimate.Flood> floods = floods(qmed, ratios, options, subject.trace());
    List<Step> steps = new ArrayList<>(qmed.steps());
    describe(choice.pooling(), group, subject).forEach(line -> steps.add(Step.remark(line)));
    steps.addAll(growthSteps(qmed, floods.keySet(), options));
    return new FloodEstimate("", steps, floods, extras);
  }

  /** The curve's parameters, and then each flood with its limits. */
  private List<Step> growthSteps(
      FehIndexFlood.Qmed qmed, Set<Double> periods, FloodOptions options) {
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.remark(
            "the growth curve is the %s distribution, of shape k and scale b"
                .formatted(curve.words())));
    curve.parameters().forEach(each -> steps.add(Step.of(each.getKey(), each.getValue())));
    steps.add(
        Step.remark(
            "above 2 years, QMED's standard error grows by the factor 0.0069 y² − 0.0099 y + 1.0039, where y = −ln(−ln(1 − 1/T))"));
    for (double years : periods) {
      String name = ReturnPeriods.floodName(years);
      steps.add(
          Step.of(
              name, "QMED * (%s)".formatted(curve.formula().replace("T", Numbers.exact(years)))));
      steps.add(Step.limits(name, median.limits(qmed, Pooling.errorGrowth(years), options)));
    }
    return steps;
  }

  private SortedMap<Double, FloodEstimate.Flood> floods(
      FehIndexFlood.Qmed qmed, MomentRatios ratios, FloodOptions options, Trace trace) {
    SortedMap<Double, FloodEstimate.Flood> floods = new TreeMap<>();
    for (double years : options.periodsYears()) {
      double peakM3s = qmed.m3s() * curve.factor(ratios, years);
      if (peakM3s > 0 && Double.isFinite(peakM3s)) {
        double error = median.standardError(qmed) * Pooling.errorGrowth(years);
        floods.put(years, FehQmedMethod.flood(peakM3s, error, options));
      } else {
        trace.warn(
            WarningCode.PERIOD_OMITTED,
            "The growth curve gives no flow for " + ReturnPeriods.floodName(years) + ".");
      }
    }
    return floods;
  }

  private static List<String> describe(
      Pooling pooling, List<Pooling.Member> group, FehSubject subject) {
    Edition.Formulas formulas = pooling.edition().formulas();
    List<String> steps = new ArrayList<>();
    steps.add(
        "the pooling group is the gauges of least dissimilarity S, where Δ is the difference between a gauge and the catchment: S = "
            + pooling.formula());
    for (Pooling.Member member : group) {
      MomentRatios ratios = pooling.ratiosOf(member.gauge());
      steps.add(
          "member %s: S = %s, n = %d years, L-CV = %s, L-skewness = %s"
              .formatted(
                  member.gauge().id(),
                  Numbers.show(member.dissimilarity()),
                  member.gauge().years(),
                  Numbers.show(ratios.lcv()),
                  Numbers.show(ratios.lskew())));
    }
    if (pooling.deurbanise()) {
      steps.add(
          "these ratios are de-urbanised, by undoing at each member's own U the adjustment that "
              + formulas.urbanRatios());
    }
    steps.add("the pooled L-CV is the members' mean, weighted by " + formulas.lcvWeight());
    steps.add("the pooled L-skewness is their mean, weighted by " + formulas.lskewWeight());
    if (subject.urbext().isPresent()) {
      steps.add("the catchment's urban adjustment then " + formulas.urbanRatios());
    }
    return steps;
  }
}
