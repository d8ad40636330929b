package org.spate.hydrology.b17c;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.spate.hydrology.frequency.LogMoments;
import org.spate.hydrology.regression.Confidence;

/**
 * The confidence limits of a curve's floods (Cohn, Lane and Stedinger 2001), with the moments that
 * they need found by quadrature, as in PeakFQ. They allow for the way in which a flood's standard
 * error grows with its estimate.
 *
 * @param inner the grid about each point of {@code outer}
 */
record QuantileErrors(
    LogMoments curve, MomentGrid outer, List<MomentGrid> inner, boolean isApproximate) {
  private static final double MOST_SKEW = 1.5;
  private static final double LEAST_FREEDOM = 5;
  private static final double LEAST_DIVISOR = 0.5;

  /** Limits as base-10 logarithms. */
  record LogLimits(double lower, double upper, double variance) {}

  private record Spread(MomentGrid grid, boolean isApproximate) {}

  /** Empty if the years say too little of the curve. */
  static Optional<QuantileErrors> of(
      LogMoments curve, CensoredRecord record, Optional<RegionalSkew> regional) {
    Optional<Spread> outer = spread(curve, record, regional);
    if (outer.isEmpty()) {
      return Optional.empty();
    }
    List<LogMoments> points = outer.get().grid().points();
    List<Spread> inner =
        points.stream().flatMap(point -> spread(point, record, regional).stream()).toList();
    boolean isApproximate =
        outer.get().isApproximate() || inner.stream().anyMatch(Spread::isApproximate);
    return Optional.of(
            new QuantileErrors(
                curve,
                outer.get().grid(),
                inner.stream().map(Spread::grid).toList(),
                isApproximate))
        .filter(errors -> inner.size() == points.size());
  }

  private static Optional<Spread> spread(
      LogMoments curve, CensoredRecord record, Optional<RegionalSkew> regional) {
    double skew = Math.max(-MOST_SKEW, Math.min(MOST_SKEW, curve.skew()));
    LogMoments held = new LogMoments(curve.mean(), curve.sd(), skew);
    Optional<MomentCovariance> own = MomentCovariance.of(held, record.thresholds());
    if (own.isEmpty()) {
      return Optional.empty();
    }
    RealMatrix covariance = own.get().matrix();
    if (regional.isPresent()) {
      covariance = weighted(covariance, record.skewError(held).orElse(Double.NaN), regional.get());
    }
    return MomentGrid.about(curve, covariance)
        .map(grid -> new Spread(grid, own.get().isApproximate()));
  }

  /** With the skew a weighted mean of the station's and the region's. */
  private static RealMatrix weighted(
      RealMatrix covariance, double stationError, RegionalSkew regional) {
    double share = regional.meanSquareError() / (regional.meanSquareError() + stationError);
    RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, share});
    RealMatrix weighted = scale.multiply(covariance).multiply(scale);
    weighted.addToEntry(2, 2, (1 - share) * (1 - share) * regional.meanSquareError());
    return weighted;
  }

  LogLimits at(double years, double level) {
    double[] floods = outer.values(point -> point.logFlood(years));
    double[] errors = inner.stream().mapToDouble(grid -> standardError(grid, years)).toArray();
    double variance = outer.covariance(floods, floods);
    double shared = outer.covariance(floods, errors);
    double slope = shared / variance;
    double unexplained = Math.max(0, outer.covariance(errors, errors) - slope * shared);
    double t =
        new Confidence(level).studentT(Math.max(LEAST_FREEDOM, variance / (2 * unexplained)));
    double reach = t * Math.sqrt(variance);
    return new LogLimits(
        curve.logFlood(years) - reach / Math.max(LEAST_DIVISOR, 1 + slope * t),
        curve.logFlood(years) + reach / Math.max(LEAST_DIVISOR, 1 - slope * t),
        variance);
  }

  private static double standardError(MomentGrid grid, double years) {
    double[] floods = grid.values(point -> point.logFlood(years));
    return Math.sqrt(grid.covariance(floods, floods));
  }
}
