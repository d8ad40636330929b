package org.spate.hydrology.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.spate.Progress;
import org.spate.hydrology.regression.Cholesky;
import org.spate.hydrology.regression.Gauge;
import org.spate.hydrology.regression.LeastSquares;
import org.spate.hydrology.regression.Sample;

/**
 * Finds the covariance that maximises the restricted likelihood, by damped Newton steps on the
 * logarithms of its parameters, with the average information in place of the second derivatives.
 */
public final class CovarianceFit<C extends CovarianceFunction> {
  /** The work grows with the cube of the gauges, so more are split into independent districts. */
  private static final int LARGEST_DISTRICT = 700;

  /** The smooth model is fitted three times over to each set, so it takes smaller districts. */
  private static final int LARGEST_SMOOTH_DISTRICT = 250;

  private static final int MAX_STEPS = 40;
  private static final double MAX_STEP = 1.5;

  /** A gain in log-likelihood that no data could tell from none. */
  private static final double NEGLIGIBLE_GAIN = 0.005;

  private final List<KrigingData> districts = new ArrayList<>();
  private final List<double[][]> distancesKm = new ArrayList<>();
  private final Function<double[], C> ofLogs;
  private final int count;
  private final double[] lowest;
  private final double[] highest;
  private final double[] start;

  private record Trial(double[] logs, List<KrigingSystem> systems, double logLikelihood) {}

  private record Slope(double[] gradient, double[][] information) {}

  /** Both functions start with the same five variances and two ranges. */
  private CovarianceFit(
      Sample sample, int count, int largestDistrict, Function<double[], C> ofLogs) {
    this.count = count;
    this.ofLogs = ofLogs;
    lowest = new double[count];
    highest = new double[count];
    start = new double[count];
    double variance = Math.max(1e-8, LeastSquares.ordinary(sample.x(), sample.y()).meanSquare());
    double[] shares = {1.0 / 4, 1.0 / 4, 1.0 / 4, 1.0 / 8, 1};
    for (int k = 0; k < shares.length; k++) {
      bound(k, 1e-5 * variance, shares[k] * variance, 100 * variance);
    }
    // What the gauges state of their records' error is not fitted.
    double ofOneYear = sample.givenVarianceOfOneYear();
    if (ofOneYear > 0) {
      bound(4, ofOneYear, ofOneYear, ofOneYear);
    }
    bound(5, 1, 10, 50);
    bound(6, 30, 100, 1000);
    split(sample.gauges(), sample, largestDistrict);
  }

  public static Covariance of(Sample sample, Progress progress) {
    CovarianceFit<Covariance> fit =
        new CovarianceFit<>(
            sample, Covariance.FIXED + sample.terms().size(), LARGEST_DISTRICT, Covariance::ofLogs);
    for (int k = 1; k < sample.width(); k++) {
      double deviation = Math.sqrt(StatUtils.variance(sample.column(k)));
      fit.bound(Covariance.FIXED + k - 1, 0.3 * deviation, 3 * deviation, 100 * deviation);
    }
    return fit.maximise(progress);
  }

  /** That of the smooth model. */
  public static AreaCovariance byArea(Sample sample, Progress progress) {
    CovarianceFit<AreaCovariance> fit =
        new CovarianceFit<>(
            sample, Covariance.FIXED + 1, LARGEST_SMOOTH_DISTRICT, AreaCovariance::ofLogs);
    // The exponent's variance is multiplied by the square of a logarithm, which is often 10.
    fit.start[2] -= Math.log(10);
    fit.bound(Covariance.FIXED, 30, 300, 2000);
    return fit.maximise(progress);
  }

  private void bound(int index, double least, double first, double max) {
    lowest[index] = Math.log(least);
    start[index] = Math.log(first);
    highest[index] = Math.log(max);
  }

  private void split(List<Gauge> gauges, Sample sample, int largestDistrict) {
    if (gauges.size() <= largestDistrict) {
      KrigingData data =
          KrigingData.of(Sample.of(gauges, sample.terms(), sample.response()).checked());
      districts.add(data);
      distancesKm.add(data.distancesKm());
      return;
    }
    ToDoubleFunction<Gauge> lon = gauge -> gauge.centroid().orElseThrow().lon();
    ToDoubleFunction<Gauge> lat = gauge -> gauge.centroid().orElseThrow().lat();
    List<Gauge> sorted =
        gauges.stream()
            .sorted(Comparator.comparingDouble(span(gauges, lon) > span(gauges, lat) ? lon : lat))
            .toList();
    split(sorted.subList(0, sorted.size() / 2), sample, largestDistrict);
    split(sorted.subList(sorted.size() / 2, sorted.size()), sample, largestDistrict);
  }

  private static double span(List<Gauge> gauges, ToDoubleFunction<Gauge> ordinate) {
    DoubleSummaryStatistics range = gauges.stream().mapToDouble(ordinate).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private C maximise(Progress progress) {
    Trial best = trial(start);
    Slope slope = slope(best);
    double damping = 1;
    for (int step = 0; step < MAX_STEPS; step++) {
      progress.report("Fitting the kriging covariance", (double) step / MAX_STEPS);
      Trial next = trial(stepFrom(best.logs(), slope, damping));
      double gain = next.logLikelihood() - best.logLikelihood();
      if (gain > 0) {
        best = next;
      }
      if (Math.abs(gain) < NEGLIGIBLE_GAIN) {
        break;
      }
      damping = gain > 0 ? Math.max(0.01, damping / 3) : damping * 5;
      slope = gain > 0 ? slope(best) : slope;
    }
    return ofLogs.apply(best.logs());
  }

  private Trial trial(double[] logs) {
    C covariance = ofLogs.apply(logs);
    List<KrigingSystem> systems = new ArrayList<>();
    for (int i = 0; i < districts.size(); i++) {
      systems.add(KrigingSystem.of(districts.get(i), covariance, distancesKm.get(i)));
    }
    return new Trial(
        logs, systems, systems.stream().mapToDouble(KrigingSystem::logLikelihood).sum());
  }

  private double[] stepFrom(double[] logs, Slope slope, double damping) {
    double[] gradient = slope.gradient().clone();
    double[][] triangle = new double[count][];
    for (int k = 0; k < count; k++) {
      triangle[k] = Arrays.copyOf(slope.information()[k], k + 1);
      // A parameter that presses against its bound stays there.
      boolean held = gradient[k] < 0 ? logs[k] <= lowest[k] : logs[k] >= highest[k];
      triangle[k][k] += held ? 1e12 : damping;
    }
    double[] step = Cholesky.of(triangle).orElseThrow().solve(gradient);
    double[] next = new double[count];
    for (int k = 0; k < count; k++) {
      double moved = logs[k] + Math.max(-MAX_STEP, Math.min(MAX_STEP, step[k]));
      next[k] = Math.max(lowest[k], Math.min(highest[k], moved));
    }
    return next;
  }

  private Slope slope(Trial trial) {
    Slope slope = new Slope(new double[count], new double[count][count]);
    for (int i = 0; i < districts.size(); i++) {
      addSlope(trial.systems().get(i), ofLogs.apply(trial.logs()), distancesKm.get(i), slope);
    }
    return slope;
  }

  /**
   * With D the derivative of C and w = P y: the gradient is (w'Dw - tr PD) / 2, the information
   * w'DPDw / 2.
   */
  private void addSlope(KrigingSystem system, C covariance, double[][] distances, Slope slope) {
    KrigingData data = system.data();
    double[][] projection = system.projection();
    double[] weights = system.weights();
    double[][] pushed = new double[count][weights.length];
    double[] derivatives = new double[count];
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; j <= i; j++) {
        if (i == j) {
          covariance.ownDerivatives(data.perYear(i), data.x()[i], derivatives);
        } else {
          covariance.derivatives(distances[i][j], data.x()[i], data.x()[j], derivatives);
        }
        // Each element off the diagonal stands for its mirror image too.
        double share = i == j ? 0.5 : 1;
        for (int k = 0; k < count; k++) {
          double derivative = share * derivatives[k];
          slope.gradient()[k] += derivative * (weights[i] * weights[j] - projection[i][j]);
          pushed[k][i] += derivative * weights[j];
          pushed[k][j] += derivative * weights[i];
        }
      }
    }
    for (int k = 0; k < count; k++) {
      double[] projected = Cholesky.times(projection, pushed[k]);
      for (int l = 0; l <= k; l++) {
        slope.information()[k][l] += Cholesky.dot(projected, pushed[l]) / 2;
      }
    }
  }
}
