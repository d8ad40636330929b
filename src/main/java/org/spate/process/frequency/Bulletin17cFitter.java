package org.spate.process.frequency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.b17c.Bulletin17c;
import org.spate.hydrology.b17c.RegionalSkew;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.Distribution;
import org.spate.hydrology.frequency.FloodLimits;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.hydrology.regression.Confidence;
import org.spate.method.Arguments;
import org.spate.process.batch.BatchItem;
import org.spate.result.Quantity;
import org.spate.result.Sourced;
import org.spate.result.Warning;
import org.spate.result.WarningCode;

/** Fits a gauge by Bulletin 17C, and says what was done with its record. */
record Bulletin17cFitter(Arguments arguments, FrequencyOptions options) implements CurveFitter {
  private static final Quantity GAUGED = Quantity.count("n_gauged", "Years of systematic record");
  private static final Quantity LOW_COUNT = Quantity.count("n_low", "Low outliers");
  private static final Quantity STATION_SKEW = Quantity.number("stn_skew", "Station skew");
  private static final Quantity STATION_ERROR =
      Quantity.number("stn_mse", "Mean square error of the station skew");

  static final List<Quantity> OUTPUTS = List.of(GAUGED, LOW_COUNT, STATION_SKEW, STATION_ERROR);

  @Override
  public String id() {
    return Bulletin17c.ID;
  }

  @Override
  public String description() {
    return "log-Pearson III by expected moments (Bulletin 17C, England and others 2019), with each period's Pearson III frequency factor at the curve's skew";
  }

  @Override
  public Distribution shape() {
    return Distribution.LP3;
  }

  @Override
  public List<Quantity> outputs() {
    return OUTPUTS;
  }

  @Override
  public GaugeCurve fit(String id, List<PeakRow> rows, BatchItem gauge) {
    GaugeSettings settings = new GaugeSettings(arguments, id, rows, gauge);
    IntervalRecord record =
        new IntervalRecord(id, rows, settings.history(), arguments.isOn(GaugeSettings.REGULATED));
    List<AnnualPeak> years = record.years();
    List<AnnualPeak> gauged = AnnualPeak.gaugedAmong(years);
    record
        .remarks()
        .requireYears(
            id, Years.of(gauged.stream().filter(AnnualPeak::hasFlood)), options.minYears());
    OptionalDouble givenM3s = settings.number(GaugeSettings.LOW);
    Optional<RegionalSkew> regional = settings.regionalSkew();
    Bulletin17c fit;
    try {
      fit = new Bulletin17c(years, regional, givenM3s);
    } catch (Refusal refusal) {
      throw PeakTable.refusal(id, refusal.getMessage());
    }
    double lowM3s = fit.lowOutliers().thresholdM3s();
    if (givenM3s.isEmpty()) {
      gauge
          .trace()
          .use(
              GaugeSettings.quantityOf(GaugeSettings.LOW),
              new Sourced<>(lowM3s, "found by the multiple Grubbs-Beck test"));
    }
    describe(fit, years, regional.isPresent(), gauge.trace());

    FrequencyCurve curve = fit.moments().curve();
    SortedMap<Integer, Double> leastM3s = new TreeMap<>();
    gauged.forEach(year -> leastM3s.put(year.year(), year.lowM3s()));
    List<Warning> warnings = new ArrayList<>();
    new CurveChecks(leastM3s, curve).contradiction(options.periodsYears()).ifPresent(warnings::add);
    belowThreshold(curve, lowM3s).ifPresent(warnings::add);
    SortedMap<Double, FloodLimits> limits =
        options
            .confidence()
            .map(wanted -> limits(fit, wanted, gauge.trace(), warnings))
            .orElseGet(TreeMap::new);
    return new GaugeCurve(
        years, record.remarks(), curve, lowM3s, limits, values(fit, gauged.size()), warnings);
  }

  private static Map<String, Object> values(Bulletin17c fit, int gaugedYears) {
    Map<String, Object> values = new HashMap<>(FrequencyAttributes.of(fit.moments()));
    values.put(GAUGED.name(), gaugedYears);
    values.put(LOW_COUNT.name(), fit.lowOutliers().count());
    values.put(STATION_SKEW.name(), fit.stationSkew());
    fit.stationSkewError().ifPresent(error -> values.put(STATION_ERROR.name(), error));
    return values;
  }

  private static void describe(
      Bulletin17c fit, List<AnnualPeak> years, boolean isWeighted, Trace trace) {
    double lowM3s = fit.lowOutliers().thresholdM3s();
    if (fit.lowOutliers().count() > 0) {
      trace.note(
          "Low outliers (%s) count only as lying below %s m³/s"
              .formatted(
                  Years.spans(Years.of(years.stream().filter(year -> year.highM3s() < lowM3s))),
                  Numbers.show(lowM3s, 5)));
    }
    trace.note(
        isWeighted
            ? "The station and regional skews are weighted by their mean square errors in each round of the fit, as in PeakFQ 7.4"
            : "The skew is the station's. Bulletin 17C advises weighting it with a regional one: give that (skew) and its mean square error (skew_mse)");
    if (fit.isSkewHeld()) {
      trace.note(
          "The skew is held at its least, as in PeakFQ, lest the curve end below the largest peak");
    }
  }

  private Optional<Warning> belowThreshold(FrequencyCurve curve, double lowM3s) {
    List<String> floods =
        options.periodsYears().stream()
            .filter(years -> curve.floodM3s(years) < lowM3s)
            .map(ReturnPeriods::floodName)
            .toList();
    String sentence =
        "The curve was not fitted to peaks below the low-outlier threshold of %s m³/s, so do not rely on %s."
            .formatted(Numbers.show(lowM3s, 4), String.join(", ", floods));
    return floods.isEmpty()
        ? Optional.empty()
        : Optional.of(new Warning(WarningCode.BELOW_THRESHOLD, sentence));
  }

  private SortedMap<Double, FloodLimits> limits(
      Bulletin17c fit, Confidence confidence, Trace trace, List<Warning> warnings) {
    Bulletin17c.Limits limits = fit.limits(options.periodsYears(), confidence.level());
    trace.note(
        "Confidence limits are those of expected moments (Cohn, Lane and Stedinger 2001), as in PeakFQ 7.4");
    if (limits.byPeriod().size() < options.periodsYears().size()) {
      warnings.add(
          new Warning(
              WarningCode.DOUBTFUL_LIMITS,
              "The record says too little of the curve for all its confidence limits to be found. Those that are null are very wide."));
    } else if (limits.isApproximate()) {
      warnings.add(
          new Warning(
              WarningCode.DOUBTFUL_LIMITS,
              "The record is so short or so censored that the confidence limits are only approximate."));
    }
    return limits.byPeriod();
  }
}
