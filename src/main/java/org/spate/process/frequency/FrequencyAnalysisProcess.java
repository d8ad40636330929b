package org.spate.process.frequency;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.Suggestions;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.b17c.Bulletin17c;
import org.spate.hydrology.frequency.Distribution;
import org.spate.method.Arguments;
import org.spate.method.CommonInputs;
import org.spate.method.Input;
import org.spate.method.Input.Kind;
import org.spate.process.batch.Batch;
import org.spate.process.batch.Calculator;
import org.spate.process.batch.InputFeatures;
import org.spate.process.batch.RestatedFeatures;
import org.spate.process.definition.ProcessDeclaration;
import org.spate.process.definition.ProcessDefinition;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** Fits a frequency curve to each gauge's annual maxima. */
public final class FrequencyAnalysisProcess implements ProcessDefinition {
  public static final String NAME = "FrequencyAnalysis";

  private static final Input PEAKS =
      Input.of(
              "peaks",
              Kind.FEATURES,
              "Annual maxima",
              "Annual maxima: features or a table with id, year or date, and the peak in any unit that it states; or a file of the USGS, the NRFA, Water Data Online or Hydstra.")
          .required();
  private static final Input GAUGES =
      Input.of(
          "gauges",
          Kind.FEATURES,
          "Gauges",
          "Features to join by id, whose order, geometry and attributes are kept. By default, one for each id in peaks.");
  private static final Input UNITS =
      CommonInputs.UNITS.describedAs(
          "The unit of peaks that state none, such as cfs or ML/d. By default, that of the heading, a title or a column of units; or else m3/s.");
  private static final Input DISTRIBUTION =
      Input.of(
              "distribution",
              Kind.TEXT,
              "Distribution",
              "b17c (Bulletin 17C, with zeros, low outliers and historical floods); lp3 (log-Pearson III by moments); lp3l, gev, glo or gpa (by L-moments); or cunnane (plotting positions).")
          .oneOf(
              Stream.concat(
                  Stream.of(Distribution.values()).map(Distribution::id),
                  Stream.of(Bulletin17c.ID)))
          .byDefault("lp3");
  private static final Input PERIODS =
      CommonInputs.PERIODS
          .describedAs("Return periods in years, each above 1.")
          .byDefault("2,5,10,20,50,100,200");

  /** The fourth L-moment needs four. */
  private static final Input MIN_YEARS =
      Input.of(
              "min_years",
              Kind.WHOLE_NUMBER,
              "Fewest years",
              "The fewest usable years that a gauge may have, 4 or more.")
          .within(4, Double.POSITIVE_INFINITY)
          .byDefault("10");

  private static final Input YEAR_START =
      Input.of(
              "year_start",
              Kind.MONTH,
              "Start of the water year",
              "Where peaks have dates, the month in which a water year starts: 1 to 12, or its name.")
          .byDefault("10");

  private static final Input LIMITS =
      Input.of(
              "limits",
              Kind.SWITCH,
              "Confidence limits",
              "Whether the floods have confidence limits and variances, which take time.")
          .byDefault("true");
  private static final Input SEED =
      Input.of(
              "seed",
              Kind.WHOLE_NUMBER,
              "Seed of the bootstrap",
              "The seed of the bootstrap that gives the limits of every distribution but b17c.")
          .within(0, Integer.MAX_VALUE)
          .byDefault("1");

  @Override
  public ProcessDeclaration declaration() {
    return ProcessDeclaration.of(
            NAME,
            "Flood frequency analysis",
            "Fits a frequency curve to each gauge's annual maximum flows.",
            List.of(
                PEAKS,
                GAUGES,
                DISTRIBUTION,
                PERIODS,
                LIMITS,
                CommonInputs.LEVEL,
                SEED,
                GaugeSettings.SKEW,
                GaugeSettings.SKEW_MSE,
                GaugeSettings.LOW,
                GaugeSettings.HISTORY,
                GaugeSettings.REGULATED,
                RegionalWeighting.INPUT,
                CommonInputs.VALUES.describedAs(
                    "For regional: descriptors of every gauge's catchment, as name=value,name=value. They overrule attributes and measurement."),
                MIN_YEARS,
                YEAR_START,
                UNITS,
                CommonInputs.FLOW_UNIT),
            "A feature for each gauge, with its floods (Q2, Q100, ...) in m3/s or in flow_unit, their confidence limits (Q100_lo, Q100_hi) and variances (Q100_var), any weighted floods (Q100_w), n_years, record, moments, the curve's parameters, sources, warnings and any error.")
        .withReport();
  }

  @Override
  public Map<String, Object> run(Arguments arguments, @Nullable ProgressListener listener) {
    FrequencyOptions options =
        new FrequencyOptions(
            periodsYears(arguments.word(PERIODS).orElseThrow()),
            arguments.wholeNumber(MIN_YEARS).orElseThrow(),
            Optional.of(arguments.confidence()).filter(wanted -> arguments.isOn(LIMITS)));
    CurveFitter fitter = fitter(arguments, options);
    Optional<RegionalWeighting> regional = RegionalWeighting.of(arguments, options);
    PeakTable table =
        new PeakTable(
            RestatedFeatures.withUnits(
                arguments.value(PEAKS, SimpleFeatureCollection.class).orElseThrow(), arguments),
            month(arguments.word(YEAR_START).orElseThrow()));
    Optional<SimpleFeatureCollection> gauges =
        arguments.value(GAUGES, SimpleFeatureCollection.class);
    if (gauges.isPresent()) {
      table.requireIds();
    }
    InputFeatures input =
        InputFeatures.of(
            gauges.orElseGet(table::gauges), arguments.text(CommonInputs.CRS).orElse(null));
    GaugeRecords records = new GaugeRecords(input, table);
    List<Warning> warnings = new ArrayList<>(records.warnings());
    List<String> settings = GaugeSettings.givenIn(arguments);
    if (!settings.isEmpty() && !fitter.id().equals(Bulletin17c.ID)) {
      String sentence = "Only distribution=b17c uses " + String.join(", ", settings) + ".";
      warnings.add(new Warning(WarningCode.UNUSED_INPUT, sentence));
    }
    Calculator calculator = new FrequencyCalculator(records, fitter, options, regional, warnings);
    return new Batch(input, arguments, calculator).run(listener);
  }

  private static CurveFitter fitter(Arguments arguments, FrequencyOptions options) {
    String name = arguments.word(DISTRIBUTION).orElseThrow();
    List<String> ids = DISTRIBUTION.choices();
    if (!ids.contains(name.toLowerCase(Locale.ROOT))) {
      throw Refusal.ofInput(
          DISTRIBUTION.name(),
          "%s is not known.%s Choose from %s."
              .formatted(
                  Refusal.quote(name), Suggestions.didYouMean(name, ids), String.join(", ", ids)));
    }
    GaugeSettings.check(arguments);
    int seed = arguments.wholeNumber(SEED).orElseThrow();
    return name.equalsIgnoreCase(Bulletin17c.ID)
        ? new Bulletin17cFitter(arguments, options)
        : new SystematicFitter(Distribution.valueOf(name.toUpperCase(Locale.ROOT)), options, seed);
  }

  private static SortedSet<Double> periodsYears(String list) {
    SortedSet<Double> periods = new TreeSet<>();
    for (String item : list.replaceFirst("[,;]$", "").split("[,;\\s]+", -1)) {
      double years = Numbers.parse(item).orElse(0);
      if (years <= 1 || !ReturnPeriods.isNameable(years)) {
        throw Refusal.ofInput(
            PERIODS.name(),
            "%s is not a return period of annual maxima, which is above 1. %s"
                .formatted(Refusal.quote(item), ReturnPeriods.RULE));
      }
      periods.add(years);
    }
    return periods;
  }

  private static Month month(String text) {
    for (Month month : Month.values()) {
      boolean named = text.length() >= 3 && month.name().startsWith(text.toUpperCase(Locale.ROOT));
      if (named || Numbers.parse(text).orElse(0) == month.getValue()) {
        return month;
      }
    }
    throw Refusal.ofInput(
        YEAR_START.name(),
        Refusal.quote(text) + " is not a month. Give 1 to 12, or a name such as Oct.");
  }
}
