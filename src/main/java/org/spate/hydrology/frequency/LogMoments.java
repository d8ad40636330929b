package org.spate.hydrology.frequency;

import java.util.Arrays;
import java.util.List;

/** The mean, standard deviation and skew of floods' logarithms to base 10 (Bulletin 17B). */
public record LogMoments(double mean, double sd, double skew) {

  /** Of three or more positive peaks that are not all equal. */
  public static LogMoments of(double[] peaksM3s) {
    return ofLogarithms(logarithms(peaksM3s));
  }

  static LogMoments ofLogarithms(double[] logs) {
    double n = logs.length;
    double mean = Arrays.stream(logs).sum() / n;
    double squares = 0;
    double cubes = 0;
    for (double log : logs) {
      double offset = log - mean;
      squares += offset * offset;
      cubes += offset * offset * offset;
    }
    double sd = Math.sqrt(squares / (n - 1));
    return new LogMoments(mean, sd, n * cubes / ((n - 1) * (n - 2) * Math.pow(sd, 3)));
  }

  static double[] logarithms(double[] peaksM3s) {
    return Arrays.stream(peaksM3s).map(Math::log10).toArray();
  }

  /** Log-Pearson III with these moments. */
  public FrequencyCurve curve() {
    return new FrequencyCurve(List.of(mean, sd, skew), years -> Math.pow(10, logFlood(years)));
  }

  public double logFlood(double years) {
    return mean + sd * PearsonIII.frequencyFactor(skew, years);
  }
}
