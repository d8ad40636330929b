package org.spate.hydrology.regression;

/**
 * The scatter of a regression's residuals.
 *
 * @param seeLog10 the standard error of estimate, in base-10 logarithms
 * @param degreesOfFreedom infinite where none is stated, which makes the limits normal
 */
public record ErrorModel(double seeLog10, double degreesOfFreedom) {

  /** The normal error whose limits at a level are this factor either way. */
  public static ErrorModel ofFactor(double factor, Confidence confidence) {
    return new ErrorModel(
        Math.log10(factor) / confidence.studentT(Double.POSITIVE_INFINITY),
        Double.POSITIVE_INFINITY);
  }

  /** With a further, independent error of this variance. */
  public ErrorModel widenedBy(double variance) {
    return variance == 0
        ? this
        : new ErrorModel(Math.sqrt(seeLog10 * seeLog10 + variance), degreesOfFreedom);
  }

  /** The limits are the estimate divided and multiplied by 10^(t see). */
  public double factor(Confidence confidence) {
    return Math.pow(10, confidence.studentT(degreesOfFreedom) * seeLog10);
  }
}
