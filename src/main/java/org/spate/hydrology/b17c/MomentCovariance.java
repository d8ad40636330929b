package org.spate.hydrology.b17c;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.spate.hydrology.frequency.LogMoments;

/**
 * The covariance of the fitted mean, variance and skew. As in PeakFQ, it is the one whose {@link
 * MomentGrid} has the {@link PowerCovariance}: the first-order conversion errs by about 30%.
 *
 * @param isApproximate whether Newton's method stopped short of that
 */
record MomentCovariance(RealMatrix matrix, boolean isApproximate) {
  /** The row and column of each of the six distinct entries. */
  private static final int[][] ENTRIES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

  private static final int MAX_STEPS = 100;
  private static final int MAX_HALVINGS = 10;
  private static final double RELATIVE_STEP = 1e-6;
  private static final double SETTLED = 1e-8;

  /**
   * Empty if the years say too little of the curve.
   *
   * @param thresholds how many years have each pair of perception thresholds
   */
  static Optional<MomentCovariance> of(LogMoments curve, Map<LogRange, Integer> thresholds) {
    LogMoments centred = new LogMoments(0, curve.sd(), curve.skew());
    return PowerCovariance.of(curve, thresholds).flatMap(wanted -> solve(centred, wanted));
  }

  double ofSkew() {
    return matrix.getEntry(2, 2);
  }

  private static Optional<MomentCovariance> solve(LogMoments curve, RealMatrix wanted) {
    RealVector now = entriesOf(firstOrder(curve, wanted));
    if (implied(curve, now).isEmpty()) {
      return Optional.empty();
    }
    for (int count = 0; count < MAX_STEPS; count++) {
      RealVector miss = entriesOf(wanted).subtract(implied(curve, now).orElseThrow());
      if (miss.ebeDivide(scales(entriesOf(wanted))).getLInfNorm() < SETTLED) {
        return Optional.of(new MomentCovariance(matrixOf(now), false));
      }
      Optional<RealVector> next = newtonStep(curve, now, miss);
      if (next.isEmpty()) {
        break;
      }
      now = next.get();
    }
    return Optional.of(new MomentCovariance(matrixOf(now), true));
  }

  private static RealMatrix firstOrder(LogMoments curve, RealMatrix ofPowers) {
    double sd = curve.sd();
    double[] ofSkew = {-3 / sd, -1.5 * curve.skew() / (sd * sd), 1 / (sd * sd * sd)};
    RealMatrix slopes = MatrixUtils.createRealMatrix(new double[][] {{1, 0, 0}, {0, 1, 0}, ofSkew});
    return slopes.multiply(ofPowers).multiply(slopes.transpose());
  }

  /** The step is halved until the covariance stays positive definite. */
  private static Optional<RealVector> newtonStep(
      LogMoments curve, RealVector now, RealVector miss) {
    RealVector base = implied(curve, now).orElseThrow();
    RealVector nudges = scales(now).mapMultiply(RELATIVE_STEP);
    RealMatrix slopes = MatrixUtils.createRealMatrix(ENTRIES.length, ENTRIES.length);
    for (int j = 0; j < ENTRIES.length; j++) {
      RealVector nudged = now.copy();
      nudged.addToEntry(j, nudges.getEntry(j));
      RealVector change = implied(curve, nudged).orElse(base).subtract(base);
      slopes.setColumnVector(j, change.mapDivide(nudges.getEntry(j)));
    }
    DecompositionSolver solver = new LUDecomposition(slopes, Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    return Stream.iterate(solver.solve(miss), step -> step.mapDivide(2))
        .limit(MAX_HALVINGS + 1)
        .map(now::add)
        .filter(next -> implied(curve, next).isPresent())
        .findFirst();
  }

  /** The covariance of the three powers over the grid of a covariance of the moments. */
  private static Optional<RealVector> implied(LogMoments curve, RealVector entries) {
    return MomentGrid.about(curve, matrixOf(entries))
        .map(
            grid -> {
              double[][] powers = new double[3][];
              Arrays.setAll(
                  powers, k -> grid.values(point -> PowerCovariance.powersOf(point).getEntry(k)));
              return entries(at -> grid.covariance(powers[at[0]], powers[at[1]]));
            });
  }

  /** For each entry, the product of the two standard deviations. */
  private static RealVector scales(RealVector entries) {
    return entries(at -> Math.sqrt(entries.getEntry(at[0]) * entries.getEntry(at[1])));
  }

  private static RealVector entriesOf(RealMatrix matrix) {
    return entries(at -> matrix.getEntry(at[0], at[1]));
  }

  private static RealVector entries(ToDoubleFunction<int[]> entry) {
    return new ArrayRealVector(Stream.of(ENTRIES).mapToDouble(entry).toArray(), false);
  }

  private static RealMatrix matrixOf(RealVector entries) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(3, 3);
    for (int i = 0; i < ENTRIES.length; i++) {
      matrix.setEntry(ENTRIES[i][0], ENTRIES[i][1], entries.getEntry(i));
      matrix.setEntry(ENTRIES[i][1], ENTRIES[i][0], entries.getEntry(i));
    }
    return matrix;
  }
}
