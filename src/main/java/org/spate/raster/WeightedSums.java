package org.spate.raster;

/**
 * Accumulates the runs of a polygon into its mean, range and standard deviation. Most runs are one
 * cell on the polygon's edge, so those that lie side by side are read and sized together.
 */
final class WeightedSums implements CellCoverage.Visitor, CellSizes.Stretch {
  private final Grid grid;
  private final CellSizes sizes;
  private final double[] values = new double[CellCoverage.LONGEST_RUN];

  /** The runs that wait: where each ends, counted from the first cell, and how much it covers. */
  private final int[] runEnds = new int[CellCoverage.LONGEST_RUN];

  private final double[] runFractions = new double[CellCoverage.LONGEST_RUN];
  private int runCount;
  private int waitingRow;
  private int waitingColumn;
  private int waitingCells;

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
    boolean adjoins = row == waitingRow && column == waitingColumn + waitingCells;
    if (!adjoins || waitingCells + length > values.length) {
      addWaiting();
      waitingRow = row;
      waitingColumn = column;
    }
    waitingCells += length;
    runEnds[runCount] = waitingCells;
    runFractions[runCount++] = covered;
  }

  private void addWaiting() {
    if (waitingCells == 0) {
      return;
    }
    grid.read(waitingRow, waitingColumn, waitingCells, values, 0);
    for (int i = 0; i < waitingCells && Double.isNaN(origin); i++) {
      origin = values[i];
    }
    sizes.forEachAreaM2(waitingRow, waitingColumn, waitingCells, this);
    waitingCells = 0;
    runCount = 0;
  }

  @Override
  public void accept(int from, int to, double firstM2, double perCellM2) {
    int start = from;
    for (int run = 0; start < to; run++) {
      int end = Math.min(runEnds[run], to);
      if (end > start) {
        add(start, end, runFractions[run], firstM2 + perCellM2 * (start - from), perCellM2);
        start = end;
      }
    }
  }

  private void add(int from, int to, double fraction, double firstM2, double perCellM2) {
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
    addWaiting();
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
