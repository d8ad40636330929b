package org.spate.hydrology.frequency;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * A smooth function that is costly and called often: a cubic spline near zero, and exact beyond.
 */
final class Tabulated implements DoubleUnaryOperator {
  /** A natural spline is poor near its ends, so these knots lie beyond where it is used. */
  private static final int SPARE_KNOTS = 10;

  private final DoubleUnaryOperator exact;
  private final double reach;
  private final UnivariateFunction spline;

  /**
   * @param reach how far from zero the spline is used
   */
  Tabulated(DoubleUnaryOperator exact, double reach, double step) {
    this.exact = exact;
    this.reach = reach;
    int last = (int) Math.ceil(reach / step) + SPARE_KNOTS;
    double[] knots = IntStream.rangeClosed(-last, last).mapToDouble(i -> i * step).toArray();
    this.spline =
        new SplineInterpolator().interpolate(knots, DoubleStream.of(knots).map(exact).toArray());
  }

  @Override
  public double applyAsDouble(double x) {
    return Math.abs(x) <= reach ? spline.value(x) : exact.applyAsDouble(x);
  }
}
