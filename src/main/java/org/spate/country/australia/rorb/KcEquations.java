package org.spate.country.australia.rorb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.Suggestions;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorWords;
import org.spate.catchment.Trace;
import org.spate.country.australia.rorb.KcByDav.Scatter;
import org.spate.hydrology.regression.Confidence;
import org.spate.hydrology.regression.Range;
import org.spate.method.LimitsOfUse;
import org.spate.result.Step;
import org.spate.result.WarningCode;

/** Works the published equations for kc, at m = 0.8. */
public final class KcEquations {
  static final String INPUT = "equation";
  public static final String DAV = "dav_km";
  static final String RAINFALL = "map_mm";

  private static final double WET_MM = 800;
  private static final double NEARLY_WET_MM = 0.1 * WET_MM;
  private static final Pattern NOT_FOUND =
      Pattern.compile(
          "(wa|nt|western-australia|northern-territory|lipp|sa-(lipp|north\\w*|west\\w*))(-.*)?");

  private KcEquations() {}

  static List<String> ids() {
    List<String> ids = new ArrayList<>(List.of(KcTerritories.VIC));
    Stream.of(KcByArea.values()).forEach(equation -> ids.add(equation.id()));
    KcByDav.ALL.forEach(equation -> ids.add(equation.id()));
    return ids;
  }

  /** The id that the input stands for. */
  static String require(String input) {
    String id = input.strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    List<String> ids = ids();
    if (ids.contains(id)) {
      return id;
    }
    if (id.equals("crcch")) {
      return KcByDav.DYER.id();
    }
    if (NOT_FOUND.matcher(id).matches()) {
      throw Refusal.ofInput(
          INPUT,
          Refusal.quote(input)
              + " is not offered: the coefficients for Western Australia, the Northern Territory, and northern and western South Australia (Lipp) were not found. See ARR 1987, book V, eq. 3.27 to 3.31, or use rorb-default, dyer or yu.");
    }
    throw Refusal.ofInput(
        INPUT,
        "No equation is called %s. The nearest are %s."
            .formatted(Refusal.quote(input), Suggestions.nearest(input, ids)));
  }

  static KcEstimate estimate(String id, Catchment catchment, Confidence confidence) {
    Optional<KcByDav> byDav = KcByDav.ALL.stream().filter(e -> e.id().equals(id)).findFirst();
    // A ratio to dav does not depend on how a state's catchments are shaped, so it may be borrowed.
    KcTerritories.check(catchment, id, byDav.isEmpty());
    if (byDav.isPresent()) {
      return ofDav(byDav.get(), catchment, confidence);
    }
    KcByArea equation =
        Stream.of(KcByArea.values())
            .filter(e -> e.id().equals(id))
            .findFirst()
            .orElseGet(() -> victorian(catchment));
    return ofArea(equation, catchment);
  }

  private static KcByArea victorian(Catchment catchment) {
    return catchment.positive(RAINFALL) >= WET_MM ? KcByArea.VIC_WET : KcByArea.VIC_DRY;
  }

  private static KcEstimate ofArea(KcByArea equation, Catchment catchment) {
    double areaKm2 = catchment.positive(Descriptor.AREA);
    Trace trace = catchment.trace();
    trace.note("The equation of " + equation.source());
    Map<String, Double> values = new HashMap<>(Map.of(KcEstimate.KC, equation.kc(areaKm2)));
    List<Step> steps = new ArrayList<>(List.of(Step.of(KcEstimate.KC, equation.text(areaKm2))));
    boolean isWet = equation == KcByArea.VIC_WET;
    if ((isWet || equation == KcByArea.VIC_DRY) && catchment.canCheck(RAINFALL)) {
      double rainMm = catchment.value(RAINFALL);
      KcByArea other = isWet ? KcByArea.VIC_DRY : KcByArea.VIC_WET;
      if (Math.abs(rainMm - WET_MM) <= NEARLY_WET_MM) {
        values.put(KcEstimate.OTHER, other.kc(areaKm2));
        steps.add(Step.of(KcEstimate.OTHER, other.text(areaKm2)));
        trace.warn(
            WarningCode.REGION_BOUNDARY,
            "%s is within 10%% of the 800 mm at which the Victorian equations jump. Compare the other kc (kc_alt), by %s."
                .formatted(DescriptorWords.withValue(RAINFALL, rainMm, shown -> true), other.id()));
      }
      if (victorian(catchment) == other) {
        Range range =
            isWet
                ? new Range(WET_MM, Double.POSITIVE_INFINITY)
                : new Range(0, Math.nextDown(WET_MM));
        LimitsOfUse.warnIfOutside(catchment, RAINFALL, range, equation.id());
      }
    }
    return new KcEstimate(equation.id(), steps, values);
  }

  private static KcEstimate ofDav(KcByDav equation, Catchment catchment, Confidence confidence) {
    double davKm = catchment.positive(DAV);
    Trace trace = catchment.trace();
    trace.note("The ratio of " + equation.source());
    noteDav(trace);
    Map<String, Double> ratios = new LinkedHashMap<>(Map.of(KcEstimate.KC, equation.ratio()));
    if (equation.scatter().isPresent()) {
      Scatter scatter = equation.scatter().get();
      double factor = scatter.limitFactor(confidence);
      trace.limitsAt(confidence.level());
      ratios.put(KcEstimate.LOW, scatter.median() / factor);
      ratios.put(KcEstimate.HIGH, scatter.median() * factor);
      ratios.put(KcEstimate.MEDIAN, scatter.median());
      ratios.put(KcEstimate.MEAN, scatter.mean());
      ratios.put(KcEstimate.COX, scatter.cox());
      trace.note(
          "Over n = %d catchments, the base-10 logarithm of the ratio has the mean μ = %s and the standard deviation s = %s. Its prediction limits at %s are μ ± t s √[1 + 1/n + s² / (2 (n − 1))], where t is Student's for n degrees of freedom"
              .formatted(
                  scatter.count(),
                  Numbers.show(scatter.logMean()),
                  Numbers.show(scatter.logDeviation()),
                  Numbers.percent(confidence.level())));
      trace.note(
          "Design with kc. For comparison, the logarithm of the median ratio is μ, and that of the mean is μ + ln(10) s² / 2. That of Cox's estimate, which the page 'kc prediction equations' gives, is μ + s² / 2: it is neither median nor mean");
    }
    Map<String, Double> values = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    ratios.forEach(
        (name, ratio) -> {
          values.put(name, ratio * davKm);
          steps.add(Step.of(name, Numbers.show(ratio, 12) + " * " + DAV));
        });
    return new KcEstimate(equation.id(), steps, values);
  }

  static void noteDav(Trace trace) {
    if (trace.used(NetworkChoice.COUNT.name()).isPresent()) {
      // It is a model's own.
      return;
    }
    trace.note(
        "RORB's mean flow distance runs from the sub-areas' inflows to the outlet. One measured on a DEM is its fine-grained analogue, so give the model's own (dav_km) once it is built");
  }
}
