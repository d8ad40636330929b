package org.spate.raster;

import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Coordinate;

/** A grid whose cells are a function of their centres' map position. */
public record FormulaGrid(GridLayout layout, DoubleBinaryOperator formula) implements Grid {

  @Override
  public void read(int row, int column, int length, double[] into, int offset) {
    for (int i = 0; i < length; i++) {
      int at = column + i;
      boolean onGrid = row >= 0 && row < layout.rows() && at >= 0 && at < layout.columns();
      Coordinate centre = layout.toMap(row + 0.5, at + 0.5);
      into[offset + i] = onGrid ? formula.applyAsDouble(centre.x, centre.y) : Double.NaN;
    }
  }
}
