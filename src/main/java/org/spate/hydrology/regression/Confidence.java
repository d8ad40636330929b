package org.spate.hydrology.regression;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/** The probability that two-sided limits hold the true value. Thread-safe. */
public final class Confidence {
  private static final double QUANTILE_ACCURACY = 1e-13;

  /** Past this, t is the normal deviate to seven figures, and its own series loses accuracy. */
  private static final double AS_GOOD_AS_INFINITE = 1e8;

  private final double level;

  /** Inverting the distribution costs more than the rest of an estimate. */
  private final Map<Double, Double> quantiles = new ConcurrentHashMap<>();

  public Confidence(double level) {
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException("A level lies between 0 and 1, unlike " + level);
    }
    this.level = level;
  }

  public double level() {
    return level;
  }

  /** Student's t at the upper limit; the normal deviate for infinite degrees of freedom. */
  public double studentT(double degreesOfFreedom) {
    return quantiles.computeIfAbsent(degreesOfFreedom, this::quantile);
  }

  private double quantile(double degreesOfFreedom) {
    if (degreesOfFreedom > AS_GOOD_AS_INFINITE) {
      return Math.sqrt(2) * Erf.erfInv(level);
    }
    return new TDistribution(null, degreesOfFreedom, QUANTILE_ACCURACY)
        .inverseCumulativeProbability((1 + level) / 2);
  }
}
