package org.spate.raster;

import java.util.Optional;
import java.util.function.Supplier;
import org.spate.geo.HeightUnit;

/**
 * A grid whose file states a unit of height. Only a DEM is converted: land cover from the same
 * survey often has the same vertical system.
 *
 * @param unit asked only of a DEM, and refuses if the file contradicts itself
 */
public record LabelledGrid(Grid cells, Supplier<Optional<HeightUnit>> unit) implements Grid {

  @Override
  public GridLayout layout() {
    return cells.layout();
  }

  @Override
  public void read(int row, int column, int length, double[] into, int offset) {
    cells.read(row, column, length, into, offset);
  }

  @Override
  public void read(CellBlock block, double[] into) {
    cells.read(block, into);
  }

  @Override
  public void release() {
    cells.release();
  }

  @Override
  public Optional<HeightUnit> heightUnit() {
    return unit.get();
  }

  @Override
  public Grid inMetres() {
    double factor = heightUnit().map(HeightUnit::metres).orElse(1.0);
    return factor == 1 ? cells : new Scaled(cells, factor);
  }

  private record Scaled(Grid cells, double factor) implements Grid {
    @Override
    public GridLayout layout() {
      return cells.layout();
    }

    @Override
    public void read(int row, int column, int length, double[] into, int offset) {
      cells.read(row, column, length, into, offset);
      for (int i = offset; i < offset + length; i++) {
        into[i] *= factor;
      }
    }

    @Override
    public void release() {
      cells.release();
    }
  }
}
