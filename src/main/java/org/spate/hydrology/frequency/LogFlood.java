package org.spate.hydrology.frequency;

import org.spate.hydrology.regression.Confidence;
import org.spate.hydrology.regression.ErrorModel;

/** An estimate of a flood, with the variance of its base-10 logarithm. */
public record LogFlood(double floodM3s, double logVariance) {

  /** The mean of two independent estimates, weighted by precision (Bulletin 17C, appendix 9). */
  public LogFlood weightedWith(LogFlood other) {
    double sum = logVariance + other.logVariance;
    double log =
        (Math.log10(floodM3s) * other.logVariance + Math.log10(other.floodM3s) * logVariance) / sum;
    return new LogFlood(Math.pow(10, log), logVariance * other.logVariance / sum);
  }

  /** Its limits are the flood divided and multiplied by this. */
  public double limitFactor(Confidence confidence) {
    return new ErrorModel(Math.sqrt(logVariance), Double.POSITIVE_INFINITY).factor(confidence);
  }
}
