package org.spate.process.calibration;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.RegionId;
import org.spate.catchment.Catchment;
import org.spate.catchment.Descriptor;
import org.spate.catchment.Descriptors;
import org.spate.catchment.GivenValue;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.frequency.Distribution;
import org.spate.hydrology.frequency.PearsonIII;
import org.spate.hydrology.regression.EquationSet;
import org.spate.hydrology.regression.Gauge;
import org.spate.hydrology.regression.Place;
import org.spate.hydrology.regression.Recipe;
import org.spate.hydrology.regression.RegionEquations.Form;
import org.spate.hydrology.regression.Term;
import org.spate.hydrology.smooth.SmoothModel;
import org.spate.method.regression.CatchmentSubject;
import org.spate.method.regression.DesignRain;
import org.spate.result.ResultNames;
import org.spate.result.WarningCode;

/** Reads what a recipe needs of a gauge from its feature, measuring what it does not give. */
record GaugeReader(Recipe recipe, Catchment catchment) {
  private static final Pattern YEARS = Pattern.compile("(\\d{4})(?:\\.0)?(?:-(\\d{4}))?");

  private static final Pattern IS_TRUE = Pattern.compile("(?i)true|yes|1(\\.0)?");

  /** The gauge is yet to be given its id. */
  Gauge read() {
    CatchmentSubject subject = new CatchmentSubject(catchment);
    Map<String, Double> descriptors = new HashMap<>();
    for (Term term : recipe.terms()) {
      double value = subject.asFitted(term.descriptor());
      term.check(value);
      descriptors.put(term.descriptor(), value);
    }
    SortedMap<Double, Double> floods = floods();
    Optional<Place> centroid = centroid(subject);
    return new Gauge(
        "",
        region(),
        descriptors,
        centroid,
        areaKm2(descriptors),
        station().or(() -> centroid),
        record(),
        floods,
        meanFlood(),
        rainfall());
  }

  /** For telling twins. No outlet is delineated for this alone. */
  private double areaKm2(Map<String, Double> descriptors) {
    return Descriptors.areaNames().stream()
        .flatMap(name -> catchment.attribute(name).stream())
        .flatMapToDouble(value -> GivenValue.asNumber(value).stream())
        .findFirst()
        .orElseGet(() -> descriptors.getOrDefault(Descriptor.AREA, polygonKm2()));
  }

  private double polygonKm2() {
    return catchment.hasPolygon()
        ? catchment.site().requireOutline().measures().areaKm2()
        : Double.NaN;
  }

  private SortedMap<Double, Double> floods() {
    SortedMap<Double, Double> floods = new TreeMap<>();
    for (double years : recipe.periodsYears()) {
      String name = ReturnPeriods.floodName(years);
      double floodM3s = years == 2 ? positive(name, "qmed") : positive(name);
      if (Double.isNaN(floodM3s)) {
        catchment
            .trace()
            .warn(
                WarningCode.PERIOD_OMITTED,
                "The gauge has no " + name + ", so it plays no part in that flood.");
      } else {
        floods.put(years, floodM3s);
      }
    }
    if (recipe.form() == Form.SMOOTH) {
      floods.putAll(risingFloods());
    }
    if (floods.isEmpty()) {
      throw new Refusal(
          ErrorCode.MISSING_DESCRIPTOR,
          "The gauge has no flood. Give Q2, Q100 and so on, as FrequencyAnalysis does.");
    }
    return floods;
  }

  private SortedMap<Double, Double> risingFloods() {
    SortedMap<Double, Double> floods = new TreeMap<>();
    double belowM3s = 0;
    for (double years : SmoothModel.GAUGED_YEARS) {
      double floodM3s = positive(ReturnPeriods.floodName(years));
      if (!(floodM3s > belowM3s)) {
        throw new Refusal(
            ErrorCode.MISSING_DESCRIPTOR,
            "The smooth form needs Q2, Q10 and Q100, each above the last. Give them, as FrequencyAnalysis does.");
      }
      floods.put(years, floodM3s);
      belowM3s = floodM3s;
    }
    return floods;
  }

  private double meanFlood() {
    double meanM3s =
        recipe.form() == Form.QUANTILE || recipe.form() == Form.SMOOTH
            ? Double.NaN
            : positive("l1", "maf");
    if (recipe.form() == Form.INDEX_FLOOD && Double.isNaN(meanM3s)) {
      throw new Refusal(
          ErrorCode.MISSING_DESCRIPTOR,
          "The gauge has no mean annual flood. Give l1, as FrequencyAnalysis does, or maf.");
    }
    return meanM3s;
  }

  private Map<Double, Double> rainfall() {
    Map<Double, Double> flowsM3s = new HashMap<>();
    if (recipe.form() != Form.RATIONAL) {
      return flowsM3s;
    }
    for (double years : recipe.periodsYears()) {
      DesignRain.computingTime(catchment, years)
          .ifPresentOrElse(
              rain ->
                  flowsM3s.put(
                      years,
                      rain.intensityMmh() * catchment.value(Descriptor.AREA) / DesignRain.DIVISOR),
              () -> noRainfall(years));
    }
    return flowsM3s;
  }

  private void noRainfall(double years) {
    String label = ReturnPeriods.label(years);
    String sentence =
        "The gauge has no design rainfall for Q%1$s. Give p%1$s_mm or int%1$s_mmh."
            .formatted(label);
    if (years == 10) {
      throw new Refusal(ErrorCode.MISSING_DESCRIPTOR, sentence);
    }
    catchment.trace().warn(WarningCode.PERIOD_OMITTED, sentence);
  }

  private RegionId region() {
    String attribute = recipe.regionAttribute();
    if (attribute.isEmpty()) {
      return EquationSet.EVERYWHERE;
    }
    return catchment
        .attribute(attribute)
        .map(RegionId::of)
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.MISSING_DESCRIPTOR,
                    "The gauge has no " + attribute + " to name its region. Give it one."));
  }

  private Optional<Place> centroid(CatchmentSubject subject) {
    try {
      return Optional.of(subject.centroid());
    } catch (Refusal refusal) {
      if (refusal.code() != ErrorCode.MISSING_DESCRIPTOR) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  private Optional<Place> station() {
    if (catchment.isGiven("out_lon")) {
      return Optional.of(new Place(catchment.value("out_lon"), catchment.value("out_lat")));
    }
    return catchment.point().map(point -> new Place(point.x, point.y));
  }

  private Gauge.FlowRecord record() {
    double skew = number("log_skew", "skew");
    Map<Double, Double> factors = new HashMap<>();
    boolean isWeighted = recipe.fit() != Recipe.Fit.OLS && recipe.fit() != Recipe.Fit.KRIGING;
    for (double years :
        isWeighted && !Double.isNaN(skew) ? recipe.periodsYears() : List.<Double>of()) {
      double given = number("K" + ReturnPeriods.label(years));
      factors.put(years, Double.isNaN(given) ? PearsonIII.frequencyFactor(skew, years) : given);
    }
    return new Gauge.FlowRecord(
        catchment.attribute("n_gauged").isPresent()
            ? positive("n_gauged")
            : positive("n_years", "years"),
        number("log_sd", "sd"),
        skew,
        factors,
        variances(),
        yearsOfRecord(),
        Map.of(),
        catchment
            .attribute("converted")
            .map(Object::toString)
            .filter(IS_TRUE.asMatchPredicate())
            .isPresent());
  }

  /** A bootstrap's variances follow the gauge's own flood too closely to weight it by. */
  private Map<Double, Double> variances() {
    Map<Double, Double> variances = new HashMap<>();
    boolean isBootstrapped =
        catchment
            .attribute("dist")
            .filter(id -> Stream.of(Distribution.values()).anyMatch(each -> each.id().equals(id)))
            .isPresent();
    for (double years : isBootstrapped ? List.<Double>of() : recipe.periodsYears()) {
      double variance = positive(ReturnPeriods.floodName(years) + ResultNames.VARIANCE);
      if (variance > 0) {
        variances.put(years, variance);
      }
    }
    return variances;
  }

  /** From text such as "1950-1972,1975". */
  private BitSet yearsOfRecord() {
    BitSet years = new BitSet();
    for (String span :
        catchment.attribute("record").map(Object::toString).orElse("").split(",", -1)) {
      Matcher ends = YEARS.matcher(span.strip());
      if (!ends.matches()) {
        return new BitSet();
      }
      int first = Integer.parseInt(ends.group(1));
      years.set(
          first,
          Math.max(first, ends.group(2) == null ? first : Integer.parseInt(ends.group(2))) + 1);
    }
    return years;
  }

  private double positive(String... names) {
    double value = number(names);
    if (value <= 0) {
      throw new Refusal(
          ErrorCode.BAD_DESCRIPTOR,
          "%s is %s, but a fit of logarithms needs it above zero. Correct it, or leave it blank."
              .formatted(names[0], Numbers.show(value)));
    }
    return value;
  }

  /** The first of these attributes that the gauge has, or NaN. */
  private double number(String... names) {
    for (String name : names) {
      Optional<Object> value = catchment.attribute(name);
      if (value.isPresent()) {
        return GivenValue.asNumber(value.get())
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.BAD_DESCRIPTOR,
                        "%s is %s, which is not a number. Correct it."
                            .formatted(name, Refusal.quote(value.get()))));
      }
    }
    return Double.NaN;
  }
}
