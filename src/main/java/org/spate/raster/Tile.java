package org.spate.raster;

/** A decoded block of cells in row order, with NaN for no data. */
interface Tile {
  /** What the cache spends on an entry besides its cells. */
  int OVERHEAD_BYTES = 128;

  void copy(int from, int length, double[] into, int offset);

  /** Brings cells that lie far apart into the processor's cache, all in about the time of one. */
  default void prefetch(int first, int stride, int count) {}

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
     * Java has no such instruction, so it reads them, for a check that cannot be optimised away.
     */
    @Override
    public void prefetch(int first, int stride, int count) {
      for (int i = 0; i < count; i++) {
        if (cells[first + i * stride] == Float.POSITIVE_INFINITY) {
          return;
        }
      }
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
