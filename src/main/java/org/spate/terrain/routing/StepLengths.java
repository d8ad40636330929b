package org.spate.terrain.routing;

import org.spate.raster.CellBlock;
import org.spate.raster.CellSizes;
import org.spate.raster.Georeference;

/**
 * The ground distance from a cell to each neighbour, row by row. It is measured down one column, as
 * a map's scale changes very little across a catchment. Thread-safe.
 */
public final class StepLengths {
  private final CellSizes sizes;
  private final Window window;
  private final int column;
  private final double[][] byRow;

  public StepLengths(Georeference ground, Window window, int column) {
    this.sizes = new CellSizes(ground);
    this.window = window;
    this.column = column;
    this.byRow = new double[window.rows()][];
  }

  /** The lengths in metres, by direction. */
  public synchronized double[] inRow(int row) {
    double[] lengthsM = byRow[row - window.north()];
    if (lengthsM == null) {
      lengthsM = measure(row);
      byRow[row - window.north()] = lengthsM;
    }
    return lengthsM;
  }

  private double[] measure(int row) {
    double[] widthM = new double[1];
    double[] heightM = new double[1];
    CellBlock cell = new CellBlock(row, column, 1, 1);
    sizes.widthsM(cell, widthM);
    sizes.heightsM(cell, heightM);
    double[] lengthsM = new double[D8.DIRECTIONS];
    for (int direction = 0; direction < D8.DIRECTIONS; direction++) {
      double eastM = D8.columnStep(direction) * widthM[0];
      double southM = D8.rowStep(direction) * heightM[0];
      lengthsM[direction] = Math.sqrt(eastM * eastM + southM * southM);
    }
    return lengthsM;
  }
}
