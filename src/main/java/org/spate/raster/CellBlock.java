package org.spate.raster;

/** A rectangle of cells. Arrays that describe one hold its cells in row order. */
public record CellBlock(int row, int column, int rows, int columns) {
  /** Zonal statistics cut every grid into squares of this side, from its north-west corner. */
  static final int SIDE_CELLS = 16;

  static final int MAX_CELLS = SIDE_CELLS * SIDE_CELLS;

  int cells() {
    return rows * columns;
  }

  boolean isOn(GridLayout layout) {
    return row >= 0 && column >= 0 && endRow() <= layout.rows() && endColumn() <= layout.columns();
  }

  int endRow() {
    return row + rows;
  }

  int endColumn() {
    return column + columns;
  }
}
