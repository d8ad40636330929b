package org.spate.raster;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a grid's cells lie. Row 0 is the northernmost and column 0 the westernmost; cell (row,
 * column) spans [column, column + 1] by [row, row + 1] in grid space. Lengths are in the units of
 * the coordinate system.
 */
public record GridLayout(
    CoordinateReferenceSystem crs,
    double west,
    double north,
    double cellWidth,
    double cellHeight,
    int columns,
    int rows) {

  public GridLayout {
    if (!(cellWidth > 0 && cellHeight > 0 && columns > 0 && rows > 0)) {
      throw new IllegalArgumentException(
          "A grid needs cells of positive size, not %d by %d cells of %s by %s"
              .formatted(columns, rows, cellWidth, cellHeight));
    }
  }

  public Envelope bounds() {
    return new Envelope(west, west + columns * cellWidth, north - rows * cellHeight, north);
  }

  /** The position of an easting in grid space. */
  public double columnOf(double x) {
    return (x - west) / cellWidth;
  }

  /** The position of a northing in grid space. */
  public double rowOf(double y) {
    return (north - y) / cellHeight;
  }

  /** The map position of a point of grid space. */
  public Coordinate toMap(double row, double column) {
    return new Coordinate(west + column * cellWidth, north - row * cellHeight);
  }
}
