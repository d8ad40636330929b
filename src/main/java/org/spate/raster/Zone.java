package org.spate.raster;

import java.util.SortedMap;
import org.locationtech.jts.geom.Geometry;

/**
 * The cells of a grid under a polygon. Every statistic weights a cell by the exact fraction that is
 * covered and by its true area on the ellipsoid, and leaves out cells with no data. The grid is
 * never resampled.
 */
public final class Zone {
  /** Rounding must not decide for a cell that is cut exactly in two. */
  private static final double HALF = 0.5 - 1e-10;

  private final Grid grid;
  private final Georeference ground;
  private final Geometry polygon;
  private final BlockSums values;
  private final BlockSums slopes;

  Zone(Grid grid, Georeference ground, Geometry polygon, BlockSums values, BlockSums slopes) {
    this.grid = grid;
    this.ground = ground;
    this.polygon = polygon;
    this.values = values;
    this.slopes = slopes;
  }

  /**
   * Statistics of a zone. All but {@code validFraction} are NaN if no cell has data.
   *
   * @param validFraction the share of the polygon that has data; ground off the grid has none
   */
  public record Summary(double mean, double min, double max, double stddev, double validFraction) {
    /** The summary of a polygon that is off the grid. */
    public static final Summary EMPTY =
        new Summary(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);
  }

  /** The share of the area with data that each value takes. */
  public record Classes(SortedMap<Long, Double> shares, double validFraction) {}

  public Summary summary() {
    return summarise(grid, values);
  }

  /** Statistics of the terrain slope in m/m, for a grid of heights in metres. */
  public Summary slope() {
    return summarise(new HornSlope(grid, ground), slopes);
  }

  /** For a grid of class codes. */
  public Classes classes() {
    CellCoverage coverage = new CellCoverage(polygon, grid.layout());
    ClassSums sums = new ClassSums(new CellReader(grid, ground));
    coverage.forEachBlock(sums);
    return sums.toClasses(coverage.areaCells());
  }

  /** Receives cells that lie side by side in a row. */
  @FunctionalInterface
  public interface RunConsumer {
    void accept(int row, int column, int length);
  }

  /** Gives the cells that are at least half inside the polygon. */
  public void forEachMostlyCovered(RunConsumer consumer) {
    new CellCoverage(polygon, grid.layout())
        .forEachRun(
            (row, column, length, fraction) -> {
              if (fraction >= HALF) {
                consumer.accept(row, column, length);
              }
            });
  }

  private Summary summarise(Grid cells, BlockSums blocks) {
    return PolygonSums.of(
        new CellCoverage(polygon, grid.layout()), new CellReader(cells, ground), blocks);
  }

  /** A share that rounding cannot leave just short of the whole, or just past it. */
  static double validFraction(double validCells, double areaCells) {
    double fraction = validCells / areaCells;
    return fraction > 1 - 1e-8 ? 1 : fraction;
  }
}
