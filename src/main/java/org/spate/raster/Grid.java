package org.spate.raster;

import java.util.Optional;
import org.spate.geo.HeightUnit;

/** One band of a raster, read a run of cells at a time. Implementations are thread-safe. */
public interface Grid {
  GridLayout layout();

  /**
   * Copies {@code length} cells of a row, from {@code column} eastward, to {@code into[offset]}
   * onward. Values are in the data's real units; a cell with no data, or off the grid, is NaN.
   */
  void read(int row, int column, int length, double[] into, int offset);

  /** The same for a block, whose rows follow each other from {@code into[0]} onward. */
  default void read(CellBlock block, double[] into) {
    for (int i = 0; i < block.rows(); i++) {
      read(block.row() + i, block.column(), block.columns(), into, i * block.columns());
    }
  }

  /**
   * @deprecated Spate gives this hint no longer. Override {@link #read(CellBlock, double[])}.
   */
  @Deprecated
  default void expect(int row, int column, int rows) {}

  /** Closes its files and drops its decoded tiles. It should not be read afterwards. */
  default void release() {}

  /** The unit that its file states for heights. Ask only of a DEM. */
  default Optional<HeightUnit> heightUnit() {
    return Optional.empty();
  }

  /** Its values as heights in metres, which they are taken to be where no unit is stated. */
  default Grid inMetres() {
    return this;
  }

  /** The value of one cell, or NaN. */
  default double valueAt(int row, int column) {
    double[] cell = new double[1];
    read(row, column, 1, cell, 0);
    return cell[0];
  }
}
