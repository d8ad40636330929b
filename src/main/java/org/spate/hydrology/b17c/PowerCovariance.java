package org.spate.hydrology.b17c;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.spate.hydrology.frequency.LogMoments;

/**
 * The covariance of the estimates of E[y], E[y²] and E[y³] by the expected moments algorithm, to
 * first order (Cohn, Lane and Stedinger 2001). The logarithms y are measured from their mean.
 */
final class PowerCovariance {
  /** The skew of a gamma distribution of shape 1,000. PeakFQ takes a smaller one as this. */
  static final double LEAST_SKEW = 0.06324555;

  private static final double MOST_SKEW = 1.41;
  private static final double NEGLIGIBLE_TAIL = 1e-6;
  private static final double RELATIVE_STEP = 1e-5;
  private static final int POWERS = 3;

  private final LogMoments curve;
  private final RealVector powers;
  private RealMatrix scatter = MatrixUtils.createRealMatrix(POWERS, POWERS);
  private RealMatrix information = MatrixUtils.createRealMatrix(POWERS, POWERS);

  private PowerCovariance(LogMoments curve) {
    this.curve = curve;
    this.powers = powersOf(curve);
  }

  /**
   * Empty if the years say too little of the curve.
   *
   * @param thresholds how many years have each pair of perception thresholds
   */
  static Optional<RealMatrix> of(LogMoments curve, Map<LogRange, Integer> thresholds) {
    double size = Math.min(MOST_SKEW, Math.max(LEAST_SKEW, Math.abs(curve.skew())));
    PowerCovariance sums =
        new PowerCovariance(new LogMoments(0, curve.sd(), Math.copySign(size, curve.skew())));
    thresholds.forEach((range, years) -> sums.add(range.less(curve.mean()), years));
    return Optional.of(new LUDecomposition(sums.information, 0).getSolver())
        .filter(DecompositionSolver::isNonSingular)
        .map(DecompositionSolver::getInverse)
        .map(inverse -> inverse.multiply(sums.scatter).multiply(inverse.transpose()));
  }

  /** E[y], E[y²] and E[y³]. */
  static RealVector powersOf(LogMoments curve) {
    double mean = curve.mean();
    double variance = curve.sd() * curve.sd();
    double cube = curve.skew() * variance * curve.sd() + 3 * mean * variance + mean * mean * mean;
    return new ArrayRealVector(new double[] {mean, variance + mean * mean, cube});
  }

  private static LogMoments curveOf(RealVector powers) {
    double mean = powers.getEntry(0);
    double variance = powers.getEntry(1) - mean * mean;
    double cube = powers.getEntry(2) - 3 * mean * variance - mean * mean * mean;
    return new LogMoments(mean, Math.sqrt(variance), cube / Math.pow(variance, 1.5));
  }

  private void add(LogRange perceived, int years) {
    double[] moments = perceived.moments(curve, 0, 2 * POWERS);
    RealMatrix products = MatrixUtils.createRealMatrix(POWERS, POWERS);
    for (int row = 0; row < POWERS; row++) {
      products.setRow(row, Arrays.copyOfRange(moments, row + 2, row + 2 + POWERS));
    }
    RealMatrix own =
        products.scalarMultiply(perceived.probability(curve)).subtract(powers.outerProduct(powers));
    RealMatrix known = MatrixUtils.createRealIdentityMatrix(POWERS);
    for (LogRange tail :
        List.of(
            new LogRange(Double.NEGATIVE_INFINITY, perceived.low()),
            new LogRange(perceived.high(), Double.POSITIVE_INFINITY))) {
      double probability = tail.probability(curve);
      if (probability >= NEGLIGIBLE_TAIL) {
        RealVector expected = expectedIn(tail, curve);
        own = own.add(expected.outerProduct(expected).scalarMultiply(probability));
        known = known.subtract(sensitivity(tail).scalarMultiply(probability));
      }
    }
    scatter = scatter.add(own.scalarMultiply(years));
    information = information.add(known.scalarMultiply(years));
  }

  /** How the powers that are expected in a tail move with those of the whole curve. */
  private RealMatrix sensitivity(LogRange tail) {
    RealMatrix slopes = MatrixUtils.createRealMatrix(POWERS, POWERS);
    for (int j = 0; j < POWERS; j++) {
      RealVector step = new ArrayRealVector(POWERS);
      step.setEntry(j, RELATIVE_STEP * Math.pow(curve.sd(), j + 1));
      RealVector change =
          expectedIn(tail, curveOf(powers.add(step)))
              .subtract(expectedIn(tail, curveOf(powers.subtract(step))));
      slopes.setColumnVector(j, change.mapDivide(2 * step.getEntry(j)));
    }
    return slopes;
  }

  private static RealVector expectedIn(LogRange tail, LogMoments curve) {
    return new ArrayRealVector(tail.moments(curve, 0, POWERS), 1, POWERS);
  }
}
