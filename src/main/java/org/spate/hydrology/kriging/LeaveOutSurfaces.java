package org.spate.hydrology.kriging;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spate.hydrology.regression.Cholesky;

/**
 * A kriged surface as it would be without some gauges S, with no need to solve it again. Their
 * residuals are r = (P_SS)⁻¹ (P y)_S, and taking r from their values takes them out of the fit.
 */
public final class LeaveOutSurfaces {
  private final KrigedSurface whole;
  private final KrigingSystem system;
  private final double[][] weightedDesign;

  public LeaveOutSurfaces(KrigingData data, AreaCovariance covariance) {
    this.system = KrigingSystem.of(data, covariance, data.distancesKm());
    this.whole = KrigedSurface.of(system, covariance);

    this.weightedDesign = system.weightedDesign();
  }

  public KrigedSurface whole() {
    return whole;
  }

  /** Empty if too few gauges remain. */
  public Optional<KrigedSurface> without(int[] out) {
    if (weightedDesign.length - out.length <= whole.coefficients().length + 1) {
      return Optional.empty();
    }
    double[][] projection =
        IntStream.of(out).mapToObj(this::projectionRow).toArray(double[][]::new);
    double[][] block = new double[out.length][];
    for (int i = 0; i < out.length; i++) {
      double[] row = projection[i];
      block[i] = IntStream.of(out).limit(i + 1L).mapToDouble(column -> row[column]).toArray();
    }
    double[] ownWeights = IntStream.of(out).mapToDouble(i -> whole.weights()[i]).toArray();
    return Cholesky.of(block)
        .map(factor -> lessResiduals(out, projection, factor.solve(ownWeights)));
  }

  /** One gauge's row of P = C⁻¹ - C⁻¹ X U X' C⁻¹. */
  private double[] projectionRow(int gauge) {
    double[] unit = new double[weightedDesign.length];
    unit[gauge] = 1;
    double[] row = system.factor().solve(unit);
    double[] pull = Cholesky.times(whole.trendCovariance(), weightedDesign[gauge]);
    Arrays.setAll(row, j -> row[j] - Cholesky.dot(pull, weightedDesign[j]));
    return row;
  }

  private KrigedSurface lessResiduals(int[] out, double[][] projection, double[] residuals) {
    double[] weights = whole.weights().clone();
    double[] coefficients = whole.coefficients().clone();
    for (int i = 0; i < out.length; i++) {
      for (int j = 0; j < weights.length; j++) {
        weights[j] -= projection[i][j] * residuals[i];
      }
      double[] pull = Cholesky.times(whole.trendCovariance(), weightedDesign[out[i]]);
      for (int j = 0; j < coefficients.length; j++) {
        coefficients[j] -= pull[j] * residuals[i];
      }
    }
    return new KrigedSurface(whole.covariance(), coefficients, whole.trendCovariance(), weights);
  }
}
