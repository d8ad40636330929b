package org.spate.hydrology.regression;

/**
 * The scatter of a regression's residuals.
 *
 * @param seeLog10 the standard error of estimate, in base-10 logarithms
 * @param degreesOfFreedom infinite where none is stated, which makes the limits normal
 */
public record ErrorModel(double seeLog10, double degreesOfFreedom) {

  /** The limits are the estimate divided and multiplied by 10^(t see). */
  public double factor(Confidence confidence) {
    return Math.pow(10, confidence.studentT(degreesOfFreedom) * seeLog10);
  }
}
