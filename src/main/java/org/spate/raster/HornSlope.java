package org.spate.raster;

/**
 * The terrain slope in m/m of a grid of heights in metres, by the 3 by 3 window of Horn (1981),
 * Hill shading and the reflectance map, Proc. IEEE 69(1). Cell sizes are those on the ellipsoid. A
 * cell has no slope if any of its window has no height. Serves one polygon, on one thread.
 */
final class HornSlope implements Grid {
  private static final int FRAMED_SIDE_CELLS = CellBlock.SIDE_CELLS + 2;

  private final Grid heights;
  private final CellSizes sizes;
  private final double[] framed = new double[FRAMED_SIDE_CELLS * FRAMED_SIDE_CELLS];
  private final double[] widthsM = new double[CellBlock.MAX_CELLS];
  private final double[] heightsM = new double[CellBlock.MAX_CELLS];

  HornSlope(Grid heights, Georeference ground) {
    this.heights = heights;
    this.sizes = new CellSizes(ground);
  }

  @Override
  public GridLayout layout() {
    return heights.layout();
  }

  @Override
  public void read(int row, int column, int length, double[] into, int offset) {
    for (int done = 0; done < length; done += CellBlock.SIDE_CELLS) {
      int columns = Math.min(length - done, CellBlock.SIDE_CELLS);
      read(new CellBlock(row, column + done, 1, columns), into, offset + done);
    }
  }

  @Override
  public void read(CellBlock block, double[] into) {
    read(block, into, 0);
  }

  private void read(CellBlock block, double[] into, int offset) {
    int stride = block.columns() + 2;
    heights.read(
        new CellBlock(block.row() - 1, block.column() - 1, block.rows() + 2, stride), framed);
    sizes.widthsM(block, widthsM);
    sizes.heightsM(block, heightsM);
    int cell = 0;
    for (int row = 1; row <= block.rows(); row++) {
      for (int column = 1; column <= block.columns(); column++) {
        int middle = row * stride + column;
        into[offset + cell] =
            slope(middle - stride, middle, middle + stride, widthsM[cell], heightsM[cell]);
        cell++;
      }
    }
  }

  /** Of the window whose middle column has these places in the framed block. */
  private double slope(int north, int middle, int south, double widthM, double heightM) {
    double eastSide = framed[north + 1] + 2 * framed[middle + 1] + framed[south + 1];
    double westSide = framed[north - 1] + 2 * framed[middle - 1] + framed[south - 1];
    double southSide = framed[south - 1] + 2 * framed[south] + framed[south + 1];
    double northSide = framed[north - 1] + 2 * framed[north] + framed[north + 1];
    double eastward = (eastSide - westSide) / (8 * widthM);
    double southward = (southSide - northSide) / (8 * heightM);
    return Double.isNaN(framed[middle])
        ? Double.NaN
        : Math.sqrt(eastward * eastward + southward * southward);
  }
}
