package org.spate.process.frequency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.catchment.Trace;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.Distribution;
import org.spate.hydrology.frequency.FloodLimits;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.hydrology.frequency.MannKendall;
import org.spate.process.batch.Answer;
import org.spate.process.batch.BatchItem;
import org.spate.process.batch.Calculator;
import org.spate.process.batch.ResultColumn;
import org.spate.result.FlowUnit;
import org.spate.result.Problem;
import org.spate.result.Quantity;
import org.spate.result.ResultNames;
import org.spate.result.Sourced;
import org.spate.result.Step;
import org.spate.result.Warning;
import org.spate.result.WarningCode;
import org.spate.table.Fields;
import org.spate.table.StatedUnit;

/**
 * Turns one gauge's annual maxima into floods. They are observations, which the next process keeps.
 * The curve and the warnings about the record go with {@code n_years}, and so travel down a chain.
 *
 * @param requestWarnings which every gauge repeats
 */
record FrequencyCalculator(
    GaugeRecords records,
    CurveFitter fitter,
    FrequencyOptions options,
    Optional<RegionalWeighting> regional,
    List<Warning> requestWarnings)
    implements Calculator {
  static final String ID = "id";

  private static final Quantity YEARS = FrequencyAttributes.YEARS;
  private static final String DISTRIBUTION = "dist";
  private static final List<String> OF_LIMITS = List.of("_lo", "_hi", ResultNames.VARIANCE);
  private static final Pattern FLOOD =
      Pattern.compile("(?i)Q\\d+(_\\d+)?(_lo|_hi|_var|_reg|_w|_wlo|_whi)?");
  private static final double TREND_LEVEL = 0.05;

  @Override
  public String name() {
    return FrequencyAnalysisProcess.NAME;
  }

  @Override
  public String methodOf(Map<String, Object> answer) {
    return name() + " " + fitter.id();
  }

  @Override
  public List<Quantity> outputs() {
    return Stream.concat(fitter.outputs().stream(), FrequencyAttributes.ALL.stream())
        .map(Quantity::observed)
        .toList();
  }

  @Override
  public List<ResultColumn> columns(List<Map<String, Object>> answers) {
    List<ResultColumn> columns = new ArrayList<>(floodColumns(List.of("")));
    options.confidence().ifPresent(wanted -> columns.addAll(floodColumns(OF_LIMITS)));
    regional.ifPresent(wanted -> columns.addAll(floodColumns(RegionalWeighting.SUFFIXES)));
    columns.add(columnOf(YEARS));
    columns.add(ResultColumn.text(ID));
    outputs().forEach(output -> columns.add(columnOf(output)));
    columns.add(ResultColumn.text(DISTRIBUTION));
    return columns;
  }

  private List<ResultColumn> floodColumns(List<String> suffixes) {
    return options.periodsYears().stream()
        .flatMap(years -> suffixes.stream().map(suffix -> ReturnPeriods.floodName(years) + suffix))
        .map(ResultColumn::number)
        .toList();
  }

  private static ResultColumn columnOf(Quantity output) {
    return output.type() == Quantity.Type.COUNT
        ? new ResultColumn(output.name(), Integer.class, row -> row.answer().get(output.name()))
        : ResultColumn.of(output);
  }

  /** A flood of any period, lest one of the user's pass for a part of this curve. */
  @Override
  public boolean reserves(String attribute) {
    return FLOOD.matcher(attribute).matches()
        || attribute.equalsIgnoreCase(YEARS.name())
        || attribute.equalsIgnoreCase(DISTRIBUTION)
        || Stream.concat(FrequencyAttributes.ALL.stream(), Bulletin17cFitter.OUTPUTS.stream())
            .anyMatch(output -> output.name().equalsIgnoreCase(attribute));
  }

  /** The id, which the result gives as text, and an earlier analysis's values in either unit. */
  @Override
  public boolean replaces(String attribute, Trace trace) {
    String bare = StringUtils.removeEnd(attribute, "_" + FlowUnit.CFS.flow().symbol());
    return attribute.equalsIgnoreCase(ID) || (trace.wasDropped(YEARS.name()) && reserves(bare));
  }

  @Override
  public Map<String, Object> onFailure(SimpleFeature gauge) {
    return Map.of(ID, records.idOf(gauge));
  }

  @Override
  public List<Answer> answers(BatchItem gauge) {
    Trace trace = gauge.trace();
    trace.dropEarlier(name -> name.equals(YEARS.name()) || GaugeSettings.isRecorded(name));
    requestWarnings.forEach(trace::warn);
    // The record is read afresh, so an earlier fault in it may have been mended.
    Optional<Problem> earlier = gauge.attributes().earlier().error();
    if (earlier.isPresent() && earlier.get().code() != ErrorCode.BAD_RECORD) {
      throw earlier.get().toRefusal();
    }
    String id = records.idOf(gauge.feature());
    List<PeakRow> rows = records.of(gauge.feature());
    GaugeCurve fit = fitter.fit(id, rows, gauge);
    Map<String, Object> answer = describe(fit, trace);
    answer.put(ID, id);
    options.periodsYears().forEach(years -> putFlood(answer, years, fit, trace));
    regional.ifPresent(weighting -> answer.putAll(weighting.weigh(id, fit, gauge)));
    trace.illustrate(
        new GaugeFigure(
            fit.years(),
            fitter.id(),
            fit.curve(),
            fit.lowM3s(),
            () -> new IntervalRecord(id, rows, List.of(), true).years()));
    return List.of(new Answer(trace, answer));
  }

  /** The attributes of the record and its curve. */
  private Map<String, Object> describe(GaugeCurve fit, Trace trace) {
    List<AnnualPeak> gauged = AnnualPeak.gaugedAmong(fit.years());
    double[] peaksM3s = AnnualPeak.exactM3s(gauged);
    MannKendall trend = MannKendall.of(peaksM3s);
    Map<String, Object> answer = new HashMap<>(fit.values());
    answer.put(YEARS.name(), fit.years().size());
    answer.put(FrequencyAttributes.RECORD.name(), Years.spans(Years.of(fit.years().stream())));
    answer.put(DISTRIBUTION, fitter.id());
    answer.putAll(FrequencyAttributes.of(fit.curve()));
    answer.putAll(FrequencyAttributes.of(trend));
    if (peaksM3s.length == gauged.size() && Distribution.canFit(peaksM3s)) {
      answer.putAll(FrequencyAttributes.ofPeaks(peaksM3s));
    }
    List<Warning> warnings = fit.remarks().warnings();
    shortRecord(fit.years().size()).ifPresent(warnings::add);
    warnings.addAll(fit.warnings());
    if (trend.pValue() < TREND_LEVEL) {
      warnings.add(warningOf(trend));
    }
    trace.use(YEARS, new Sourced<>(fit.years().size(), origin(fit), warnings));
    fit.remarks().notes().forEach(trace::note);
    options.confidence().ifPresent(wanted -> trace.limitsAt(wanted.level()));
    return answer;
  }

  private void putFlood(Map<String, Object> answer, double years, GaugeCurve fit, Trace trace) {
    double floodM3s = fit.curve().floodM3s(years);
    String name = ReturnPeriods.floodName(years);
    if (floodM3s > 0 && Double.isFinite(floodM3s)) {
      answer.put(name, floodM3s);
      formula(years, fit.curve()).ifPresent(formula -> trace.work(List.of(Step.of(name, formula))));
      FloodLimits limits = fit.limits().get(years);
      if (limits != null) {
        answer.put(name + "_lo", limits.lowerM3s());
        answer.put(name + "_hi", limits.upperM3s());
        limits
            .logVariance()
            .ifPresent(variance -> answer.put(name + ResultNames.VARIANCE, variance));
      }
    } else if (Double.isNaN(floodM3s)) {
      trace.warn(
          WarningCode.PERIOD_OMITTED,
          name + " is null, as it lies beyond the plotting positions. Fit a distribution for it.");
    } else {
      trace.warn(
          WarningCode.PERIOD_OMITTED,
          "%s is null, as the %s curve gives %s m³/s. Try another distribution."
              .formatted(name, fitter.id(), Numbers.show(floodM3s, 4)));
    }
  }

  /** The quantile function at one return period, for a checker. Plotting positions have none. */
  private Optional<String> formula(double years, FrequencyCurve curve) {
    Distribution shape = fitter.shape();
    if (shape.formula().isEmpty()) {
      return Optional.empty();
    }
    List<Double> parameters = curve.parameters();
    String formula = shape.formula().get().replace("T", Numbers.exact(years));
    if (!shape.isLogarithmic()) {
      return Optional.of(formula);
    }
    double factor = (Math.log10(curve.floodM3s(years)) - parameters.get(0)) / parameters.get(1);
    return Optional.of(formula.replace("K", Numbers.show(factor)).replace("+ -", "- "));
  }

  private String origin(GaugeCurve fit) {
    StringBuilder text = new StringBuilder("annual maxima");
    for (StatedUnit unit : fit.remarks().units()) {
      String m3s = Numbers.show(unit.convert(1, Fields.PEAK.unit()));
      text.append(", converted at 1 %s = %s m³/s".formatted(unit.text(), m3s));
    }
    text.append(", fitted by " + name() + " as ").append(fitter.description());
    return text.toString();
  }

  private Optional<Warning> shortRecord(int length) {
    List<Double> rare =
        options.periodsYears().stream().filter(years -> years > 2.0 * length).toList();
    String sentence =
        "A record of %d years says little of floods rarer than twice that (%s years). Compare with a regional method."
            .formatted(length, ReturnPeriods.list(rare));
    return rare.isEmpty()
        ? Optional.empty()
        : Optional.of(new Warning(WarningCode.SHORT_RECORD, sentence));
  }

  private static Warning warningOf(MannKendall trend) {
    return new Warning(
        WarningCode.TREND,
        "The peaks %s with time (Mann-Kendall tau %s, p %s), but the curve assumes that they do not. Look for a change in the catchment, the climate or the rating."
            .formatted(
                trend.tau() > 0 ? "rise" : "fall",
                Numbers.show(trend.tau(), 2),
                trend.pValue() < 0.001 ? "under 0.001" : Numbers.show(trend.pValue(), 2)));
  }
}
