package org.spate.hydrology.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.spate.Lazy;

/**
 * Confidence limits by the percentile bootstrap: records of the same length are drawn from the
 * fitted curve, and fitted again. Plotting positions have no curve, so their peaks are drawn
 * instead. The same seed gives the same limits, whatever other gauges there are. Thread-safe.
 */
public final class Bootstrap {
  public static final int SAMPLES = 2000;

  /** With these knots, a frequency factor is right to about 1e-7. */
  private static final double SKEW_REACH = 3;

  private static final double SKEW_STEP = 0.02;
  private static final double LOGIT_REACH = 10;
  private static final double LOGIT_STEP = 0.1;

  /**
   * @param byPeriod a period is left out if most samples have no flood for it
   * @param failures how many samples could not be fitted, and were dropped
   */
  public record Limits(SortedMap<Double, FloodLimits> byPeriod, int failures) {}

  private final Distribution distribution;
  private final List<Double> periodsYears;
  private final double level;
  private final UniformSamples uniform;

  /** For each period, log-Pearson III's frequency factor by skew. */
  private final Supplier<List<Tabulated>> factors;

  public Bootstrap(
      Distribution distribution, Collection<Double> periodsYears, double level, long seed) {
    this.distribution = distribution;
    this.periodsYears = List.copyOf(periodsYears);
    this.level = level;
    this.uniform = new UniformSamples(seed);
    this.factors = new Lazy<>(() -> periodsYears.stream().map(Bootstrap::factorBySkew).toList());
  }

  private static Tabulated factorBySkew(double years) {
    return new Tabulated(skew -> PearsonIII.frequencyFactor(skew, years), SKEW_REACH, SKEW_STEP);
  }

  /** Of the distribution's curve through these peaks. */
  public Limits limits(double[] peaksM3s, FrequencyCurve curve) {

    DoubleUnaryOperator quantile = quantile(peaksM3s, curve);
    List<double[]> refits = new ArrayList<>();
    uniform
        .of(SAMPLES, peaksM3s.length)
        .forEach(
            sample -> {
              Arrays.setAll(sample, i -> quantile.applyAsDouble(sample[i]));
              refit(sample).ifPresent(refits::add);
            });
    SortedMap<Double, FloodLimits> limits = new TreeMap<>();
    for (int i = 0; i < periodsYears.size(); i++) {
      int period = i;
      double[] floodsM3s =
          refits.stream().mapToDouble(floods -> floods[period]).filter(Double::isFinite).toArray();
      if (floodsM3s.length > SAMPLES / 2) {
        limits.put(periodsYears.get(i), percentiles(floodsM3s));
      }
    }
    return new Limits(limits, SAMPLES - refits.size());
  }

  /** By the probability of a smaller peak. For log-Pearson III, it gives the logarithm. */
  private DoubleUnaryOperator quantile(double[] peaksM3s, FrequencyCurve curve) {
    return switch (distribution) {
      case GEV, GLO, GPA -> below -> curve.floodM3s(1 / (1 - below));
      case CUNNANE -> {
        double[] sorted = Arrays.stream(peaksM3s).sorted().toArray();
        yield below -> sorted[(int) (below * sorted.length)];
      }
      case LP3, LP3L -> {
        double mean = curve.parameters().get(0);
        double sd = curve.parameters().get(1);
        double skew = curve.parameters().get(2);
        Tabulated factor =
            new Tabulated(
                logit -> PearsonIII.frequencyFactor(skew, 1 + Math.exp(logit)),
                LOGIT_REACH,
                LOGIT_STEP);
        yield below -> mean + sd * factor.applyAsDouble(Math.log(below / (1 - below)));
      }
    };
  }

  /** The flood of each period; empty if no curve fits the sample, which is in rising order. */
  private Optional<double[]> refit(double[] sample) {
    if (distribution == Distribution.LP3) {
      return Optional.of(LogMoments.ofLogarithms(sample))
          .filter(logs -> logs.sd() > 0)
          .map(this::floodsM3s);
    }
    Optional<LMoments> moments =
        Optional.of(LMoments.ofSorted(sample)).filter(Distribution::canFit);
    return switch (distribution) {
      case GEV -> moments.map(CurveFits::extremeValue).map(this::floodsM3s);
      case GLO -> moments.map(CurveFits::logistic).map(this::floodsM3s);
      case GPA -> moments.map(CurveFits::pareto).map(this::floodsM3s);
      case CUNNANE -> Optional.of(floodsM3s(distribution.fit(sample)));
      case LP3, LP3L -> moments.map(CurveFits::pearsonMoments).map(this::floodsM3s);
    };
  }

  private double[] floodsM3s(FrequencyCurve curve) {
    return periodsYears.stream().mapToDouble(curve::floodM3s).toArray();
  }

  private double[] floodsM3s(LogMoments logs) {
    return factors.get().stream()
        .mapToDouble(
            factor -> Math.pow(10, logs.mean() + logs.sd() * factor.applyAsDouble(logs.skew())))
        .toArray();
  }

  /** At rank 1 + p (count - 1). A curve may go below zero, but a river's peak does not. */
  private FloodLimits percentiles(double[] floodsM3s) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(floodsM3s);
    OptionalDouble variance =
        StatUtils.min(floodsM3s) > 0
            ? OptionalDouble.of(StatUtils.variance(LogMoments.logarithms(floodsM3s)))
            : OptionalDouble.empty();
    return new FloodLimits(
        Math.max(0, percentile.evaluate(50 * (1 - level))),
        percentile.evaluate(50 * (1 + level)),
        variance);
  }
}
