package org.spate.hydrology.frequency;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The floods of one gauge by return period.
 *
 * @param parameters location, scale and shape; none for plotting positions
 */
public record FrequencyCurve(List<Double> parameters, DoubleUnaryOperator quantile) {

  /** The flood of a period above one year: NaN where the curve ends, and possibly negative. */
  public double floodM3s(double years) {
    return quantile.applyAsDouble(years);
  }
}
