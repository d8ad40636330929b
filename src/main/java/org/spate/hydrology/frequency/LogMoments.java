package org.spate.hydrology.frequency;

import java.util.Arrays;

/** The mean, standard deviation and skew of floods' logarithms to base 10 (Bulletin 17B). */
public record LogMoments(double mean, double sd, double skew) {

  /** Of three or more positive peaks that are not all equal. */
  public static LogMoments of(double[] peaksM3s) {
    double[] logs = logarithms(peaksM3s);
    double n = logs.length;
    double mean = Arrays.stream(logs).sum() / n;
    double squares = Arrays.stream(logs).map(y -> Math.pow(y - mean, 2)).sum();
    double cubes = Arrays.stream(logs).map(y -> Math.pow(y - mean, 3)).sum();
    double sd = Math.sqrt(squares / (n - 1));
    return new LogMoments(mean, sd, n * cubes / ((n - 1) * (n - 2) * Math.pow(sd, 3)));
  }

  static double[] logarithms(double[] peaksM3s) {
    return Arrays.stream(peaksM3s).map(Math::log10).toArray();
  }
}
