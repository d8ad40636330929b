package org.spate.raster;

/** Accumulates the runs of a polygon into its mean, range and standard deviation. */
final class WeightedSums implements CellCoverage.Visitor {
  private final Grid grid;
  private final CellSizes sizes;
  private final double[] values = new double[CellCoverage.LONGEST_RUN];
  private final double[] areasM2 = new double[CellCoverage.LONGEST_RUN];

  /** Sums are of departures from the first value, which keeps the variance's digits. */
  private double origin = Double.NaN;

  private double validCells;
  private double sumOfWeights;
  private double sumOfDepartures;
  private double sumOfSquares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  WeightedSums(Grid grid, CellSizes sizes) {
    this.grid = grid;
    this.sizes = sizes;
  }

  @Override
  public void visit(int row, int column, int length, double fraction) {
    grid.read(row, column, length, values, 0);
    for (int i = 0; i < length && Double.isNaN(origin); i++) {
      origin = values[i];
    }
    sizes.areasM2(row, column, length, areasM2);
    add(length, fraction);
  }

  private void add(int length, double fraction) {
    int missing = 0;
    double weights = 0;
    double departures = 0;
    double squares = 0;
    double lowest = min;
    double highest = max;
    for (int i = 0; i < length; i++) {
      double value = values[i];
      // Nearly every cell lies within the range so far; NaN never does.
      if (!(value >= lowest && value <= highest)) {
        if (Double.isNaN(value)) {
          missing++;
          continue;
        }
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
      }
      double departure = value - origin;
      double weighted = areasM2[i] * departure;
      weights += areasM2[i];
      departures += weighted;
      squares += weighted * departure;
    }
    min = lowest;
    max = highest;
    validCells += fraction * (length - missing);
    sumOfWeights += fraction * weights;
    sumOfDepartures += fraction * departures;
    sumOfSquares += fraction * squares;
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
