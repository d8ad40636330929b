package org.spate.hydrology.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.spate.hydrology.Interpolation;

/** Fits curves to annual maxima. The L-moment fits are Hosking and Wallis (1997), appendix. */
public final class CurveFits {
  /** Below this the shape cancels, and the distribution's two-parameter limit is used. */
  private static final double NO_SHAPE = 1e-7;

  /** Below this L-skewness, Pearson III is so near the normal that its series is exact enough. */
  private static final double NEAR_NORMAL = 1e-3;

  /** Beyond this, adding one to a number costs it no more than two digits. */
  private static final double NEAR_ZERO = 0.01;

  private static final int MAX_TRIALS = 500;
  private static final double LN_2 = Math.log(2);
  private static final double LN_3 = Math.log(3);

  private CurveFits() {}

  /** The moments of the Pearson III distribution that has these L-moments. */
  static LogMoments pearsonMoments(LMoments logs) {
    double t3 = logs.ratios().lskew();
    double normalSd = logs.l2() * Math.sqrt(Math.PI);
    if (Math.abs(t3) < NEAR_NORMAL) {
      double skew = 2 * Math.sqrt(3 * Math.PI) * t3;
      return new LogMoments(logs.l1(), normalSd * (1 + skew * skew / 32), skew);
    }
    double shape = Math.exp(root(ln -> gammaSkewness(Math.exp(ln)) - Math.abs(t3), -30, 13));
    double gammaRatio = Math.exp(Gamma.logGamma(shape) - Gamma.logGamma(shape + 0.5));
    return new LogMoments(
        logs.l1(),
        normalSd * Math.sqrt(shape) * gammaRatio,
        Math.copySign(2, t3) / Math.sqrt(shape));
  }

  private static double gammaSkewness(double shape) {
    return 6 * Beta.regularizedBeta(1.0 / 3, shape, 2 * shape) - 3;
  }

  public static FrequencyCurve extremeValue(LMoments moments) {
    double t3 = moments.ratios().lskew();
    double k = root(trial -> 2 * bend(trial, -LN_3) / bend(trial, -LN_2) - 3 - t3, -1, 60);
    double gamma = Gamma.gamma(1 + k);
    double scale = moments.l2() / (bend(k, -LN_2) * gamma);
    double meanOffset = Math.abs(k) < NO_SHAPE ? Gamma.GAMMA : (1 - gamma) / k;
    return curve(moments.l1() - scale * meanOffset, scale, k, years -> -log1p(-1 / years));
  }

  static FrequencyCurve logistic(LMoments moments) {
    double k = -moments.ratios().lskew();
    double sinc = Math.abs(k) < NO_SHAPE ? 1 : Math.sin(k * Math.PI) / (k * Math.PI);
    double scale = moments.l2() * sinc;
    double meanOffset = Math.abs(k) < NO_SHAPE ? 0 : (1 - 1 / sinc) / k;
    return curve(moments.l1() - scale * meanOffset, scale, k, years -> 1 / (years - 1));
  }

  static FrequencyCurve pareto(LMoments moments) {
    double t3 = moments.ratios().lskew();
    double k = (1 - 3 * t3) / (1 + t3);
    double spread = (2 + k) * moments.l2();
    return curve(moments.l1() - spread, (1 + k) * spread, k, years -> 1 / years);
  }

  /** Cunnane (1978), joined by straight lines on log-normal paper. */
  static FrequencyCurve plottingPositions(double[] peaksM3s) {
    double[] logs = LogMoments.logarithms(peaksM3s);
    Arrays.sort(logs);
    NavigableMap<Double, Double> plotted = new TreeMap<>();
    for (int rank = 1; rank <= logs.length; rank++) {
      // In fifths, so that a period which is exactly a plotting position is found as one.
      double years = (5.0 * logs.length + 1) / (5.0 * rank - 2);
      plotted.put(normalDeviate(years), logs[logs.length - rank]);
    }
    return new FrequencyCurve(
        List.of(),
        years ->
            Math.pow(10, Interpolation.linear(plotted, normalDeviate(years)).orElse(Double.NaN)));
  }

  private static double normalDeviate(double years) {
    return Math.sqrt(2) * Erf.erfInv(1 - 2 / years);
  }

  /** The three generalised distributions differ only in the variate that they raise to k. */
  private static FrequencyCurve curve(
      double location, double scale, double k, DoubleUnaryOperator variate) {
    return new FrequencyCurve(
        List.of(location, scale, k),
        years -> location + scale * bend(k, Math.log(variate.applyAsDouble(years))));
  }

  /** (1 - y^k)/k from ln y, which keeps its digits as k nears zero. */
  private static double bend(double k, double lnY) {
    return k == 0 ? -lnY : -expm1(k * lnY) / k;
  }

  /** The bootstrap spends most of its time here, and the JDK's own is slower. */
  private static double expm1(double x) {
    return Math.abs(x) < NEAR_ZERO ? Math.expm1(x) : Math.exp(x) - 1;
  }

  private static double log1p(double x) {
    return Math.abs(x) < NEAR_ZERO ? Math.log1p(x) : Math.log(1 + x);
  }

  private static double root(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-14, 1e-13).solve(MAX_TRIALS, function, from, to);
  }
}
