package org.spate.raster;

/** A decoded block of cells in row order, with NaN for no data. */
interface Tile {
  /** What the cache spends on an entry besides its cells. */
  int OVERHEAD_BYTES = 128;

  void copy(int from, int length, double[] into, int offset);

  /** Copies a block, whose rows start {@code stride} cells apart here, to the start of an array. */
  default void copy(int first, int stride, int rows, int columns, double[] into) {
    for (int row = 0; row < rows; row++) {
      copy(first + row * stride, columns, into, row * columns);
    }
  }

  int sizeBytes();

  /** Keeps the cells as floats where that loses nothing, as it does for most rasters. */
  static Tile of(double[] cells) {
    float[] narrow = new float[cells.length];
    for (int i = 0; i < cells.length; i++) {
      narrow[i] = (float) cells[i];
      if (narrow[i] != cells[i] && !Double.isNaN(cells[i])) {
        return new Wide(cells);
      }
    }
    return new Narrow(narrow);
  }

  record Narrow(float[] cells) implements Tile {
    @Override
    public void copy(int from, int length, double[] into, int offset) {
      for (int i = 0; i < length; i++) {
        into[offset + i] = cells[from + i];
      }
    }

    /**
     * The ends of the rows come first, so that the processor fetches all rows from memory at once.
     */
    @Override
    public void copy(int first, int stride, int rows, int columns, double[] into) {
      for (int row = 0; row < rows; row++) {
        into[row * columns] = cells[first + row * stride];
        into[row * columns + columns - 1] = cells[first + row * stride + columns - 1];
      }
      Tile.super.copy(first, stride, rows, columns, into);
    }

    @Override
    public int sizeBytes() {
      return OVERHEAD_BYTES + Float.BYTES * cells.length;
    }
  }

  record Wide(double[] cells) implements Tile {
    @Override
    public void copy(int from, int length, double[] into, int offset) {
      System.arraycopy(cells, from, into, offset, length);
    }

    @Override
    public int sizeBytes() {
      return OVERHEAD_BYTES + Double.BYTES * cells.length;
    }
  }
}
