package org.spate.raster;

/** Accumulates the runs of a polygon into its mean, range and standard deviation. */
final class WeightedSums implements CellCoverage.Visitor, CellSizes.Stretch {
  private final Grid grid;
  private final CellSizes sizes;
  private final double[] values = new double[CellCoverage.LONGEST_RUN];

  /** How much of each cell of the present run is covered. */
  private double fraction;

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
  public void visit(int row, int column, int length, double covered) {
    fraction = covered;
    grid.read(row, column, length, values, 0);
    for (int i = 0; i < length && Double.isNaN(origin); i++) {
      origin = values[i];
    }
    sizes.forEachAreaM2(row, column, length, this);
  }

  @Override
  public void accept(int from, int to, double firstM2, double perCellM2) {
    double areaM2 = firstM2 - perCellM2;
    int missing = 0;
    double weights = 0;
    double departures = 0;
    double squares = 0;
    double lowest = min;
    double highest = max;
    for (int i = from; i < to; i++) {
      areaM2 += perCellM2;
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
      double weighted = areaM2 * departure;
      weights += areaM2;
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
