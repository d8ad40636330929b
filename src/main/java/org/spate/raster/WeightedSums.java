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

  /** Adds its fraction of each of so many cells. */
  void add(double[] values, double[] areasM2, double[] fractions, int count) {
    for (int i = 0; i < count && Double.isNaN(origin); i++) {
      origin = fractions[i] > 0 ? values[i] : Double.NaN;
    }
    double cells = 0;
    double weights = 0;
    double departures = 0;
    double squares = 0;
    double lowest = min;
    double highest = max;
    for (int i = 0; i < count; i++) {
      double value = values[i];
      if (fractions[i] > 0 && !Double.isNaN(value)) {
        lowest = value < lowest ? value : lowest;
        highest = value > highest ? value : highest;
        double weight = fractions[i] * areasM2[i];
        double departure = value - origin;
        cells += fractions[i];
        weights += weight;
        departures += weight * departure;
        squares += weight * departure * departure;
      }
    }
    min = lowest;
    max = highest;
    validCells += cells;
    sumOfWeights += weights;
    sumOfDepartures += departures;
    sumOfSquares += squares;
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
    min = other.min < min ? other.min : min;
    max = other.max > max ? other.max : max;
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
