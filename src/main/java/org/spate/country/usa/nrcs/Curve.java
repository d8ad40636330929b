package org.spate.country.usa.nrcs;

import java.util.Arrays;
import java.util.List;
import org.spate.catalog.Resources;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/**
 * Straight lines between points, and level beyond them. The arrays are never changed.
 *
 * @param xs rising
 */
record Curve(double[] xs, double[] ys) {

  /** Two columns of one of the NRCS's tables. */
  static Curve published(String file, String xColumn, String yColumn) {
    List<Row> rows = TextTable.parse(Resources.text(Curve.class, file), file).rows();
    return new Curve(
        rows.stream().mapToDouble(row -> row.number(xColumn).orElseThrow()).toArray(),
        rows.stream().mapToDouble(row -> row.number(yColumn).orElseThrow()).toArray());
  }

  double lastX() {
    return xs[xs.length - 1];
  }

  double at(double x) {
    int found = Arrays.binarySearch(xs, Math.max(xs[0], Math.min(lastX(), x)));
    if (found >= 0) {
      return ys[found];
    }
    int above = -found - 1;
    double share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
    return ys[above - 1] + share * (ys[above] - ys[above - 1]);
  }
}
