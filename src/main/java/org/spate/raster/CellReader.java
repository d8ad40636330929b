package org.spate.raster;

import static org.spate.raster.CellBlock.MAX_CELLS;
import static org.spate.raster.CellBlock.SIDE_CELLS;

import java.util.stream.DoubleStream;

/** Reads the values and true areas of one block after another, into the same arrays. */
record CellReader(Grid grid, CellSizes sizes, double[] values, double[] areasM2) {
  /** The fractions of a block that is covered whole. */
  static final double[] WHOLE = DoubleStream.generate(() -> 1).limit(MAX_CELLS).toArray();

  CellReader(Grid grid, Georeference ground) {
    this(grid, new CellSizes(ground), new double[MAX_CELLS], new double[MAX_CELLS]);
  }

  static CellBlock block(int blockRow, int blockColumn) {
    return new CellBlock(blockRow * SIDE_CELLS, blockColumn * SIDE_CELLS, SIDE_CELLS, SIDE_CELLS);
  }

  void read(CellBlock block) {
    grid.read(block, values);
    sizes.areasM2(block, areasM2);
  }

  void addTo(WeightedSums sums, CellBlock block, double[] fractions) {
    read(block);
    sums.add(values, areasM2, fractions, block.cells());
  }
}
