package org.spate.raster;

import java.util.Arrays;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A rectangle of another grid's cells. */
public final class WindowGrid implements Grid {
  /** A box that ends on a cell's edge must not take in the next cell by rounding. */
  private static final double ON_EDGE_CELLS = 1e-6;

  private final Grid whole;
  private final int top;
  private final int left;
  private final GridLayout layout;

  private WindowGrid(Grid whole, int top, int left, int rows, int columns) {
    this.whole = whole;
    this.top = top;
    this.left = left;
    GridLayout all = whole.layout();
    Coordinate corner = all.toMap(top, left);
    this.layout =
        new GridLayout(
            all.crs(), corner.x, corner.y, all.cellWidth(), all.cellHeight(), columns, rows);
  }

  /** The cells that a box in the grid's coordinate system touches, if any. */
  public static Optional<Grid> of(Grid whole, Envelope box) {
    GridLayout all = whole.layout();
    int top = first(all.rowOf(box.getMaxY()));
    int left = first(all.columnOf(box.getMinX()));
    int bottom = end(all.rowOf(box.getMinY()), all.rows());
    int right = end(all.columnOf(box.getMaxX()), all.columns());
    return box.isNull() || bottom <= top || right <= left
        ? Optional.empty()
        : Optional.of(new WindowGrid(whole, top, left, bottom - top, right - left));
  }

  private static int first(double position) {
    return (int) Math.max(0, Math.floor(position + ON_EDGE_CELLS));
  }

  private static int end(double position, int count) {
    return (int) Math.min(count, Math.ceil(position - ON_EDGE_CELLS));
  }

  @Override
  public GridLayout layout() {
    return layout;
  }

  @Override
  public void read(int row, int column, int length, double[] into, int offset) {
    Arrays.fill(into, offset, offset + length, Double.NaN);
    int first = Math.max(column, 0);
    int end = Math.min(column + length, layout.columns());
    if (row >= 0 && row < layout.rows() && first < end) {
      whole.read(top + row, left + first, end - first, into, offset + first - column);
    }
  }
}
