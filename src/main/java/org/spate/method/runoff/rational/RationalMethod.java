package org.spate.method.runoff.rational;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.DescriptorSources;
import org.spate.catchment.DescriptorWords;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.runoff.DesignRainfall;
import org.spate.method.FloodEstimate;
import org.spate.method.FloodMethod;
import org.spate.method.FloodOptions;
import org.spate.method.rainfall.CatchmentRainfall;
import org.spate.method.rainfall.RainfallSource;
import org.spate.method.regression.DesignRain;
import org.spate.method.regression.WithConcentrationTime;
import org.spate.method.runoff.Allowance;
import org.spate.method.runoff.DesignFloods;
import org.spate.method.runoff.DesignStorm;
import org.spate.method.runoff.SmallCatchment;
import org.spate.method.runoff.Storage;
import org.spate.result.Quantity;
import org.spate.result.Sourced;
import org.spate.result.Step;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** The rational method, set up for one request. */
record RationalMethod(
    DescriptorSources sources,
    RainfallSource source,
    Allowance allowance,
    Optional<Storage> storage)
    implements FloodMethod {
  private static final Pattern RAIN_NAME = Pattern.compile("(?i)int[\\d_]+_mmh|p[\\d_]+_mm");
  private static final int MAX_NAME_CHARS = 10;
  private static final double MINUTES_IN_HOUR = 60;

  /** FHWA (2002), HDS-2, section 5.3.1. */
  private static final double LARGEST_KM2 = 0.8;

  /** Spate's own bound for a storm of up to an hour. Most intensities in in/h are below it. */
  private static final double LIGHTEST_LIKELY_MMH = 10;

  @Override
  public String name() {
    return Rational.NAME;
  }

  @Override
  public SortedSet<Double> periodsYears() {
    return source.periodsYears();
  }

  @Override
  public Set<String> descriptorNames() {
    Set<String> names = new TreeSet<>(rainNames());
    names.addAll(List.of(Descriptor.AREA, Rational.C));
    names.addAll(WithConcentrationTime.DESCRIPTORS);
    return names;
  }

  private List<String> rainNames() {
    return periodsYears().stream().flatMap(years -> DesignRain.names(years).stream()).toList();
  }

  @Override
  public List<Quantity> outputs() {
    return DesignFloods.outputsWithAllowance(periodsYears());
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public boolean isAtHand(Catchment catchment) {
    return source.isAtHand(catchment, rainNames())
        && SmallCatchment.isAtHand(catchment, sources, Rational.C);
  }

  @Override
  public FloodEstimate estimate(Catchment catchment, FloodOptions options) {
    Trace trace = catchment.trace();
    // An earlier method's rainfall was for its own time of concentration.
    trace.dropEarlier(RAIN_NAME.asMatchPredicate());
    double areaKm2 = catchment.positive(Descriptor.AREA);
    double coefficient = catchment.positive(Rational.C);
    double tcH =
        SmallCatchment.concentrationH(catchment, () -> WithConcentrationTime.hours(catchment));
    RationalHydrograph shape = new RationalHydrograph(areaKm2, coefficient, tcH);
    CatchmentRainfall rainfall = new CatchmentRainfall(source, catchment, tcH);

    SortedMap<Double, DesignRain> rains = new TreeMap<>();
    List<DesignStorm> storms = new ArrayList<>();
    List<String> ofOneStorm = new ArrayList<>();
    for (double years : options.periodsYears()) {
      Optional<String> given = rainfall.given(DesignRain.names(years));
      Optional<DesignRain> rain =
          given
              .map(name -> given(catchment, name, years, tcH))
              .or(() -> rainfall.tabledMm(years).map(depth -> tabled(trace, depth, years, tcH)));
      if (rain.isPresent()) {
        rains.put(years, rain.get());
        storms.add(storm(shape, years, rain.get().intensityMmh(), tcH));
        List<DesignStorm> longer =
            storage.isPresent() && given.isEmpty()
                ? longerStorms(shape, years, rainfall.rainfall())
                : List.of();
        storms.addAll(longer);
        if (storage.isPresent() && longer.isEmpty()) {
          ofOneStorm.add(ReturnPeriods.floodName(years));
        }
      }
    }
    rainfall.accountFor(rains.keySet(), "intT_mmh or pT_mm", DesignRain.USUAL_NAME);
    caution(trace, areaKm2, ofOneStorm);
    Map<String, Object> outputs = new HashMap<>();
    allowance.state(trace, outputs);
    return new DesignFloods(storms, storage, catchment.progress())
        .estimate(trace, steps(rains), outputs);
  }

  private static DesignRain given(Catchment catchment, String name, double years, double tcH) {
    DesignRain rain = rain(name, catchment.positive(name), years, tcH);
    if (tcH <= 1 && rain.intensityMmh() < LIGHTEST_LIKELY_MMH) {
      String sentence =
          "%s means only %s mm/h, which is light for so short a storm. Check that it is not in inches."
              .formatted(DescriptorWords.named(name), Numbers.show(rain.intensityMmh(), 3));
      catchment.trace().warn(new Warning(WarningCode.UNLIKELY_VALUE, sentence).affecting(name));
    }
    return rain;
  }

  /** Records the intensity; or the depth, where a Shapefile could not hold the intensity's name. */
  private static DesignRain tabled(Trace trace, Sourced<Double> depthMm, double years, double tcH) {
    List<String> names = DesignRain.names(years);
    boolean asIntensity = names.get(0).length() <= MAX_NAME_CHARS;
    String name = names.get(asIntensity ? 0 : 1);
    double value = asIntensity ? depthMm.value() / tcH : depthMm.value();
    trace.use(name, new Sourced<>(value, depthMm.origin(), depthMm.warnings()));
    return rain(name, value, years, tcH);
  }

  private static DesignRain rain(String name, double value, double years, double tcH) {
    boolean isIntensity = name.equals(DesignRain.names(years).get(0));
    return isIntensity
        ? new DesignRain(value, name)
        : new DesignRain(value / tcH, name + " / tc_h");
  }

  private DesignStorm storm(
      RationalHydrograph shape, double years, double intensityMmh, double durationH) {
    return DesignStorm.single(
        years, durationH, () -> shape.of(intensityMmh * allowance.factor(), durationH));
  }

  private List<DesignStorm> longerStorms(
      RationalHydrograph shape, double years, DesignRainfall table) {
    List<DesignStorm> storms = new ArrayList<>();
    for (double minutes :
        TrialDurations.after(shape.tcH() * MINUTES_IN_HOUR, table.durationsMin())) {
      double hours = minutes / MINUTES_IN_HOUR;
      storms.add(storm(shape, years, table.intensityMmh(hours, years).orElseThrow(), hours));
    }
    return storms;
  }

  private List<Step> steps(SortedMap<Double, DesignRain> rains) {
    List<Step> steps = new ArrayList<>();
    rains.forEach(
        (years, rain) -> {
          String label = ReturnPeriods.label(years);
          String flow = "c * " + rain.text() + allowance.term() + " * area_km2 / 3.6";
          if (storage.isPresent()) {
            steps.add(Step.of("I" + label + "_m3s", flow));
          } else {
            steps.add(Step.of("Q" + label, flow));
            steps.add(Step.of("V" + label + "_m3", "3600 * tc_h * " + flow));
          }
        });
    return steps;
  }

  private void caution(Trace trace, double areaKm2, List<String> ofOneStorm) {
    trace.note(
        "The rational method (FHWA 2002, HDS-2, section 5.3), with one runoff coefficient for every return period and no areal reduction");
    trace.note(
        "The method gives only a peak. The hydrograph is assumed to be a triangle that peaks at the time of concentration and ends at twice that time");
    if (storage.isPresent() && source.hasTable()) {
      trace.note(
          "Longer storms from the rainfall table are assumed to give trapezoids that rise and fall in the time of concentration (the modified rational method)");
    }
    if (areaKm2 > LARGEST_KM2) {
      trace.warn(
          WarningCode.OUT_OF_RANGE,
          "%s is above the %s km² for which the rational method is advised (FHWA 2002, HDS-2, section 5.3.1). Compare it with another method."
              .formatted(
                  DescriptorWords.withValue(Descriptor.AREA, areaKm2, shown -> shown > LARGEST_KM2),
                  Numbers.show(LARGEST_KM2)));
    }
    if (!ofOneStorm.isEmpty()) {
      trace.warn(
          WarningCode.CRITICAL_DURATION,
          "For %s only the storm that lasts the time of concentration is known. A longer one usually fills a storage more, so the outflow and the depth are likely to be too low. Give the rainfall only as a table (ifd) with longer durations."
              .formatted(Names.list(ofOneStorm)));
    }
  }
}
