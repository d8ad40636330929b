package org.spate.hydrology.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.hydrology.regression.Gauge.FlowRecord;
import org.spate.hydrology.regression.Recipe.Correlation;
import org.spate.hydrology.regression.Recipe.Fit;

/**
 * A least-squares fit, by the methods of USGS WREG. They differ in the covariance V of the errors.
 *
 * @param variances the diagonal of V
 * @param divide multiplies by V⁻¹
 */
public record LinearFit(
    LinearModel model, LeastSquares solution, double[] variances, UnaryOperator<double[]> divide) {
  /** WREG's own mile. */
  private static final double KM_PER_MILE = 1.609;

  private static final int MAX_ROUNDS = 60;

  /** Keeps V invertible when the equation fits exactly. */
  private static final double SMALLEST_VARIANCE = 1e-30;

  public static LinearFit of(Fit fit, Sample sample, Recipe recipe) {
    double meanSquare = LeastSquares.ordinary(sample.x(), sample.y()).meanSquare();
    return switch (fit) {
      case WLS -> weighted(sample, meanSquare);
      case GLS -> generalised(sample, meanSquare, recipe.correlation().orElseThrow());
      default -> diagonal(sample, meanSquare, new double[sample.size()]);
    };
  }

  /** Tasker's weights: a gauge's sampling variance is c over its years, unless it states one. */
  private static LinearFit weighted(Sample sample, double meanSquare) {
    double sd = mean(sample, gauge -> gauge.record().logSd());
    double skew = mean(sample, gauge -> gauge.record().logSkew());
    double k = mean(sample, gauge -> factor(gauge, sample));
    double c = Math.max(0, sd * sd * (1 + k * skew + k * k * (1 + 0.75 * skew * skew) / 2));
    double[] sampling = sample.givenVariances();
    Arrays.setAll(
        sampling, i -> sampling[i] > 0 ? sampling[i] : c / sample.gauges().get(i).record().years());
    return diagonal(
        sample, Math.max(0, meanSquare - Arrays.stream(sampling).average().orElse(0)), sampling);
  }

  private static LinearFit diagonal(Sample sample, double modelVariance, double[] sampling) {
    double[] variances =
        Arrays.stream(sampling)
            .map(own -> Math.max(SMALLEST_VARIANCE, own + modelVariance))
            .toArray();
    LeastSquares solution =
        LeastSquares.solve(
            sample.x(),
            sample.y(),
            v ->
                IntStream.range(0, v.length)
                    .mapToDouble(i -> v[i] / Math.sqrt(variances[i]))
                    .toArray());
    return new LinearFit(
        model(sample, solution, modelVariance),
        solution,
        variances,
        v -> IntStream.range(0, v.length).mapToDouble(i -> v[i] / variances[i]).toArray());
  }

  /**
   * The model variance is the root of e' V⁻¹ e = n - p, or zero if that side is already smaller.
   */
  private static LinearFit generalised(Sample sample, double meanSquare, Correlation correlation) {
    double[][] sampling = samplingCovariance(sample, correlation);
    double target = sample.size() - sample.width();
    double variance = meanSquare;
    for (int round = 1; ; round++) {
      LinearFit fit = withCovariance(sample, sampling, variance);
      double squares = fit.solution.weightedSquares();
      double[] weighted = fit.divide.apply(fit.solution.residuals());
      // Newton's step on the reciprocal, which is nearly linear in the variance.
      double step = squares * (squares / target - 1) / Cholesky.dot(weighted, weighted);
      double next = Math.max(0, variance + step);
      if (!(Math.abs(next - variance) > 1e-11 * meanSquare) || round == MAX_ROUNDS) {
        return fit;
      }
      variance = next;
    }
  }

  private static LinearFit withCovariance(
      Sample sample, double[][] sampling, double modelVariance) {
    double[][] triangle = new double[sampling.length][];
    double[] variances = new double[sampling.length];
    for (int i = 0; i < triangle.length; i++) {
      triangle[i] = sampling[i].clone();
      triangle[i][i] += modelVariance;
      variances[i] = triangle[i][i];
    }
    Cholesky factor =
        Cholesky.of(triangle)
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.BAD_INPUT,
                        "The covariance of %s between the gauges is not positive definite. Look for gauges at one place, lower theta, or use the fit wls."
                            .formatted(sample.response().name())));
    LeastSquares solution = LeastSquares.solve(sample.x(), sample.y(), factor::whiten);
    return new LinearFit(
        model(sample, solution, modelVariance), solution, variances, factor::solve);
  }

  /** The lower triangle of the covariance of the gauges' own estimates (Tasker and Stedinger). */
  private static double[][] samplingCovariance(Sample sample, Correlation correlation) {
    List<Gauge> gauges = sample.gauges();
    double[] observedSds = gauges.stream().mapToDouble(gauge -> gauge.record().logSd()).toArray();
    // A gauge's own deviation is correlated with its flood, so the regional one stands in for it.
    double[] sds =
        Cholesky.times(sample.x(), LeastSquares.ordinary(sample.x(), observedSds).coefficients());
    double[] factors = gauges.stream().mapToDouble(gauge -> factor(gauge, sample)).toArray();
    double[][] triangle = new double[gauges.size()][];
    for (int i = 0; i < triangle.length; i++) {
      triangle[i] = new double[i + 1];
      FlowRecord a = gauges.get(i).record();
      for (int j = 0; j <= i; j++) {
        FlowRecord b = gauges.get(j).record();
        double miles =
            gauges.get(i).station().orElseThrow().kmTo(gauges.get(j).station().orElseThrow())
                / KM_PER_MILE;
        double r = Math.pow(correlation.theta(), miles / (correlation.alpha() * miles + 1));
        double shared = i == j ? a.years() : gauges.get(i).yearsSharedWith(gauges.get(j));
        double shape =
            1
                + factors[i] * a.logSkew() / 2
                + factors[j] * b.logSkew() / 2
                + factors[i] * factors[j] * (r + 0.75 * a.logSkew() * b.logSkew()) / 2;
        triangle[i][j] = r * sds[i] * sds[j] * shared / (a.years() * b.years()) * shape;
      }
    }
    return withVariances(triangle, sample.givenVariances());
  }

  /** A variance that a gauge states takes the place of the formula's. The correlations stay. */
  private static double[][] withVariances(double[][] triangle, double[] given) {
    double[] scales = new double[given.length];
    Arrays.setAll(scales, i -> given[i] > 0 ? Math.sqrt(given[i] / triangle[i][i]) : 1);
    for (int i = 0; i < triangle.length; i++) {
      for (int j = 0; j <= i; j++) {
        triangle[i][j] *= scales[i] * scales[j];
      }
    }
    return triangle;
  }

  /** The mean flood is weighted as the mean of the logarithms would be, whose factor is zero. */
  private static double factor(Gauge gauge, Sample sample) {
    return gauge.record().frequencyFactors().getOrDefault(sample.response().years(), 0.0);
  }

  private static double mean(Sample sample, ToDoubleFunction<Gauge> value) {
    return sample.gauges().stream().mapToDouble(value).average().orElseThrow();
  }

  private static LinearModel model(Sample sample, LeastSquares solution, double modelVariance) {
    return new LinearModel(
        solution.coefficients(),
        solution.covariance(),
        modelVariance,
        sample.size() - sample.width());
  }
}
