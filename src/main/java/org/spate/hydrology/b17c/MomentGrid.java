package org.spate.hydrology.b17c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.spate.hydrology.frequency.LogMoments;
import org.spate.hydrology.regression.Cholesky;

/**
 * Eight weighted curves about a fitted one, whose mean, variance and skew have a given covariance.
 * They are the points of a Gaussian quadrature: gamma for the variance, and normal for the others.
 */
record MomentGrid(List<LogMoments> points, double[] weights) {
  /** The variance comes first in the factorisation, then the mean and the skew. */
  private static final int[] ORDER = {1, 0, 2};

  private static final double MAX_SHAPE = 160;

  /**
   * Empty if the covariance is not positive definite.
   *
   * @param covariance of the mean, the variance and the skew
   */
  static Optional<MomentGrid> about(LogMoments centre, RealMatrix covariance) {
    return lowerFactor(covariance.getSubMatrix(ORDER, ORDER)).flatMap(factor -> of(centre, factor));
  }

  private static Optional<RealMatrix> lowerFactor(RealMatrix covariance) {
    try {
      return Optional.of(new CholeskyDecomposition(covariance, Double.POSITIVE_INFINITY, 0).getL());
    } catch (NonPositiveDefiniteMatrixException notDefinite) {
      return Optional.empty();
    }
  }

  private static Optional<MomentGrid> of(LogMoments centre, RealMatrix factor) {
    double variance = centre.sd() * centre.sd();
    double shape = Math.min(MAX_SHAPE, Math.pow(variance / factor.getEntry(0, 0), 2));
    double root = Math.sqrt(shape + 1);
    List<LogMoments> points = new ArrayList<>();
    double[] weights = new double[8];
    for (int i = 0; i < weights.length; i++) {
      double[] signs = {sign(i, 0), sign(i, 1), sign(i, 2)};
      weights[i] = (1 - signs[0] / root) / weights.length;
      signs[0] = (1 + signs[0] * root) / Math.sqrt(shape);
      double[] offset = factor.operate(signs);
      points.add(
          new LogMoments(
              centre.mean() + offset[1],
              Math.sqrt(variance + offset[0]),
              centre.skew() + offset[2]));
    }
    boolean isSound =
        points.stream().allMatch(point -> point.sd() > 0 && Double.isFinite(point.skew()));
    return Optional.of(new MomentGrid(points, weights)).filter(grid -> isSound);
  }

  private static double sign(int point, int bit) {
    return (point >> bit & 1) == 0 ? -1 : 1;
  }

  /** A function's value at each point. */
  double[] values(ToDoubleFunction<LogMoments> function) {
    return points.stream().mapToDouble(function).toArray();
  }

  double covariance(double[] first, double[] second) {
    double firstMean = Cholesky.dot(weights, first);
    double secondMean = Cholesky.dot(weights, second);
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (first[i] - firstMean) * (second[i] - secondMean);
    }
    return sum;
  }
}
