package org.spate.country.uk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Catchment;
import org.spate.catchment.Trace;
import org.spate.country.uk.statistical.Donors;
import org.spate.country.uk.statistical.GridPoint;
import org.spate.method.Arguments;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.MethodDeclaration;
import org.spate.method.MethodProvider;
import org.spate.result.Quantity;
import org.spate.result.Step;
import org.spate.result.Warning;

/**
 * The median annual flood by the FEH statistical method.
 *
 * @param donorChoice asked only for a catchment that is in the territory and has its descriptors
 * @param givenError the factorial standard error of QMED, if the request overrules the measured one
 * @param requestWarnings warnings about the request, which every feature repeats
 */
record FehQmedMethod(
    FehIndexFlood indexFlood,
    Supplier<Optional<FehDonorChoice>> donorChoice,
    OptionalDouble givenError,
    List<Warning> requestWarnings)
    implements FloodMethod {
  private static final String NAME = "FehQmed";
  private static final double MEDIAN_YEARS = 2;
  private static final String DONORS = "donors";
  private static final String WEIGHTS = "weights";

  /** Declares the method, and sets it up. */
  public static final class Provider implements MethodProvider {
    @Override
    public MethodDeclaration declaration() {
      return FehInputs.offeredInEstimate(
          MethodDeclaration.of(
              NAME,
              "United Kingdom: median annual flood (FEH)",
              "QMED, with limits, from FEH catchment descriptors, optionally adjusted by donor gauges and for urban land.",
              UnitedKingdom.TERRITORY,
              FehInputs.with(List.of(), FehInputs.STANDARD_ERROR)));
    }

    @Override
    public FloodMethod prepare(Arguments arguments) {
      return of(arguments, FehInputs.unusedDeurbanise(arguments));
    }

    @Override
    public FloodMethod prepareForEstimate(Arguments arguments) {
      return FehAutomatic.of(arguments, FehAutomatic::median);
    }
  }

  static FehQmedMethod of(Arguments arguments, List<Warning> warnings) {
    FehIndexFlood indexFlood = FehIndexFlood.of(arguments);
    int nearest = FehDonorChoice.nearest(arguments).orElse(0);
    boolean needsTable =
        nearest > 0
            || arguments.text(FehInputs.DONORS).isPresent()
            || arguments.text(FehInputs.GAUGE_TABLE).isPresent();
    Optional<FehDonorChoice> donors =
        needsTable
            ? Optional.of(FehDonorChoice.of(arguments, nearest).together())
                .filter(choice -> choice.count() > 0)
            : Optional.empty();
    if (!indexFlood.transfer().alpha() && donors.map(FehDonorChoice::count).orElse(0) != 1) {
      throw Refusal.ofInput(
          FehInputs.ALPHA.name(),
          "It can be off only for one donor, on the same watercourse. Give one, or leave it on.");
    }
    return new FehQmedMethod(
        indexFlood, () -> donors, arguments.number(FehInputs.STANDARD_ERROR), warnings);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return new TreeSet<>(Set.of(MEDIAN_YEARS));
  }

  @Override
  public Set<String> descriptorNames() {
    return FehCatchment.descriptorNames(indexFlood.edition());
  }

  @Override
  public boolean hasLimits() {
    return true;
  }

  @Override
  public List<Quantity> outputs() {
    return List.of(
        FehIndexFlood.QMED,
        FehIndexFlood.RURAL,
        FehIndexFlood.URBAN_FACTOR,
        Quantity.text(DONORS, "Donor gauges"),
        Quantity.text(WEIGHTS, ""));
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
    FehIndexFlood.Qmed qmed = qmed(indexFlood.subject(catchment, name()), options);
    SortedMap<Double, FloodEstimate.Flood> floods = new TreeMap<>();
    if (options.periodsYears().contains(MEDIAN_YEARS)) {
      floods.put(MEDIAN_YEARS, flood(qmed.m3s(), standardError(qmed), options));
    }
    List<Step> steps = new ArrayList<>(qmed.steps());
    steps.add(Step.of("Q2", "QMED"));
    steps.add(Step.limits("Q2", limits(qmed, 1, options)));
    return new FloodEstimate("", steps, floods, extras(qmed));
  }

  FehIndexFlood.Qmed qmed(FehSubject subject, FloodOptions options) {
    Trace trace = subject.trace();
    requestWarnings.forEach(trace::warn);
    List<Donors.Donor> donors =
        donorChoice.get().map(choice -> donors(choice, subject)).orElse(List.of());
    if (donors.isEmpty()) {
      trace.note("No donor was used. Gauges nearby would improve QMED");
    }
    donors.forEach(donor -> indexFlood.warningsAbout(donor).forEach(trace::warn));
    trace.note(
        "Limits at %s are the flood divided and multiplied by its factorial standard error to the power of the normal deviate"
            .formatted(Numbers.percent(options.confidence().level())));
    trace.note(
        (givenError.isPresent()
                ? "The factorial standard error of QMED is the request's"
                : "The factorial standard error of QMED is that of rural gauges, each left out in turn")
            + ". The limits leave out errors in measuring flows and in the choice of distribution");
    return indexFlood.estimate(subject, donors);
  }

  private List<Donors.Donor> donors(FehDonorChoice choice, FehSubject subject) {
    GridPoint centroid = subject.feh().centroid();
    return indexFlood.transfer().weigh(choice.near(centroid, subject.trace()), centroid);
  }

  /** A donor in full has no measured error, so earns no narrower limits. */
  double standardError(FehIndexFlood.Qmed qmed) {
    int donors = indexFlood.transfer().alpha() ? qmed.donors().size() : 0;
    return givenError.orElse(indexFlood.edition().standardError(donors));
  }

  static FloodEstimate.Flood flood(double peakM3s, double standardError, FloodOptions options) {
    return new FloodEstimate.Flood(
        peakM3s,
        OptionalDouble.of(Math.pow(standardError, z(options))),
        OptionalDouble.of(Math.pow(Math.log10(standardError), 2)));
  }

  /** The factor of the limits as text, for a flood whose standard error is so many times QMED's. */
  String limits(FehIndexFlood.Qmed qmed, double growth, FloodOptions options) {
    String error = Numbers.show(standardError(qmed));
    return (growth == 1 ? error : "(" + error + " * " + Numbers.show(growth) + ")")
        + "^"
        + Numbers.show(z(options));
  }

  private static double z(FloodOptions options) {
    return options.confidence().studentT(Double.POSITIVE_INFINITY);
  }

  static Map<String, Object> extras(FehIndexFlood.Qmed qmed) {
    Map<String, Object> extras = new HashMap<>(qmed.numbers());
    if (!qmed.donors().isEmpty()) {
      extras.put(DONORS, list(qmed.donors().stream().map(donor -> donor.gauge().id())));
      extras.put(WEIGHTS, list(qmed.donors().stream().map(donor -> Numbers.exact(donor.weight()))));
    }
    return extras;
  }

  static String list(Stream<String> items) {
    return items.collect(Collectors.joining(","));
  }
}
