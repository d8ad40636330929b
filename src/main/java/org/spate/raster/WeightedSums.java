package org.spate.raster;

/** The sums from which the mean, range and standard deviation of some cells follow. */
final class WeightedSums {
  /** Sums are of departures from the first value, which keeps the variance's digits. */
  private double origin = Double.NaN;

  private double validCells;
  private double sumOfWeights;
  private double sumOfDepartures;
  private double sumOfSquares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  /** Adds the same fraction of each cell, {@code from} up to but not including {@code to}. */
  void add(double[] values, double[] areasM2, int from, int to, double fraction) {
    for (int i = from; i < to && Double.isNaN(origin); i++) {
      origin = values[i];
    }
    int missing = 0;
    double weights = 0;
    double departures = 0;
    double squares = 0;
    double lowest = min;
    double highest = max;
    for (int i = from; i < to; i++) {
      double value = values[i];
      if (Double.isNaN(value)) {
        missing++;
        continue;
      }
      lowest = value < lowest ? value : lowest;
      highest = value > highest ? value : highest;
      double departure = value - origin;
      double weighted = areasM2[i] * departure;
      weights += areasM2[i];
      departures += weighted;
      squares += weighted * departure;
    }
    min = lowest;
    max = highest;
    validCells += fraction * (to - from - missing);
    sumOfWeights += fraction * weights;
    sumOfDepartures += fraction * departures;
    sumOfSquares += fraction * squares;
  }

  void add(WeightedSums other) {
    if (other.validCells == 0) {
      return;
    }
    origin = Double.isNaN(origin) ? other.origin : origin;
    double shift = other.origin - origin;
    double departures = other.sumOfDepartures + shift * other.sumOfWeights;
    validCells += other.validCells;
    sumOfWeights += other.sumOfWeights;
    sumOfDepartures += departures;
    sumOfSquares += other.sumOfSquares + shift * (other.sumOfDepartures + departures);
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
  }

  Zone.Summary toSummary(double areaCells) {
    if (validCells == 0) {
      return Zone.Summary.EMPTY;
    }
    double departure = sumOfDepartures / sumOfWeights;
    double variance = Math.max(0, sumOfSquares / sumOfWeights - departure * departure);
    return new Zone.Summary(
        origin + departure,
        min,
        max,
        Math.sqrt(variance),
        Zone.validFraction(validCells, areaCells));
  }
}
