package org.spate.process.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.stat.StatUtils;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.Bootstrap;
import org.spate.hydrology.frequency.Distribution;
import org.spate.hydrology.frequency.FloodLimits;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.hydrology.frequency.LogMoments;
import org.spate.process.batch.BatchItem;
import org.spate.result.Warning;

/** Fits a distribution to the exact peaks of the systematic record, with bootstrapped limits. */
final class SystematicFitter implements CurveFitter {
  private final Distribution distribution;
  private final FrequencyOptions options;
  private final int seed;
  private final Optional<Bootstrap> bootstrap;

  SystematicFitter(Distribution distribution, FrequencyOptions options, int seed) {
    this.distribution = distribution;
    this.options = options;
    this.seed = seed;
    this.bootstrap =
        options
            .confidence()
            .map(
                wanted ->
                    new Bootstrap(distribution, options.periodsYears(), wanted.level(), seed));
  }

  @Override
  public String id() {
    return distribution.id();
  }

  @Override
  public String description() {
    return distribution.description();
  }

  @Override
  public Distribution shape() {
    return distribution;
  }

  @Override
  public GaugeCurve fit(String id, List<PeakRow> rows, BatchItem gauge) {
    SystematicRecord record = SystematicRecord.of(rows);
    double[] peaksM3s = AnnualPeak.exactM3s(record.years());
    check(id, record, peaksM3s);
    FrequencyCurve curve = distribution.fit(peaksM3s);
    CurveChecks checks = new CurveChecks(record.peaksM3s(), curve);
    List<Warning> warnings = new ArrayList<>();
    checks.lowOutliers(distribution).ifPresent(warnings::add);
    checks.contradiction(options.periodsYears()).ifPresent(warnings::add);
    SortedMap<Double, FloodLimits> limits = new TreeMap<>();
    if (bootstrap.isPresent()) {
      Bootstrap.Limits found = bootstrap.get().limits(peaksM3s, curve);
      limits.putAll(found.byPeriod());
      gauge.trace().note(noteOn(found));
    }
    Map<String, Object> values =
        StatUtils.min(peaksM3s) > 0 ? FrequencyAttributes.of(LogMoments.of(peaksM3s)) : Map.of();
    return new GaugeCurve(record.years(), record.remarks(), curve, 0, limits, values, warnings);
  }

  private void check(String id, SystematicRecord record, double[] peaksM3s) {
    record.remarks().requireYears(id, record.peaksM3s().keySet(), options.minYears());
    Set<Integer> dryYears = new TreeSet<>(record.peaksM3s().keySet());
    dryYears.removeIf(year -> record.peaksM3s().getOrDefault(year, 0.0) > 0);
    if (distribution.isLogarithmic() && !dryYears.isEmpty()) {
      throw PeakTable.refusal(
          id,
          "has a peak of zero in %s, and %s takes logarithms. Choose b17c, gev, glo or gpa; or, if zero means no record, leave it blank."
              .formatted(Years.spans(dryYears), distribution.id()));
    }
    if (!Distribution.canFit(peaksM3s)) {
      throw PeakTable.refusal(
          id,
          "has the same peak in every year, or all but one, so no curve fits. Check its peaks.");
    }
  }

  private String noteOn(Bootstrap.Limits limits) {
    boolean isEmpirical = distribution == Distribution.CUNNANE;
    return "Confidence limits are percentiles of a bootstrap: %d records drawn from the %s with seed %d%s. They are too narrow, above all the upper ones: %s"
        .formatted(
            Bootstrap.SAMPLES,
            isEmpirical ? "peaks" : "curve",
            seed,
            limits.failures() == 0
                ? ""
                : ", less %d that no curve fits".formatted(limits.failures()),
            isEmpirical
                ? "none can exceed the largest peak"
                : "in simulations of gev and glo, 90% limits held the true Q100 only 77 to 90% of the time");
  }
}
