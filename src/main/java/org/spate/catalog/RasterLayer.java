package org.spate.catalog;

import java.util.Optional;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Lazy;
import org.spate.geo.Outline;
import org.spate.raster.Georeference;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.Zone;

/** A served raster. */
public final class RasterLayer implements Layer {
  /** Reprojection moves a point by millimetres, which must not decide between two cells. */
  private static final double ON_EDGE_M = 0.01;

  private final String name;
  private final String role;
  private final boolean demo;
  private final Sampling sampling;
  private final Lazy<Grid> grid;
  private final Lazy<Georeference> ground = new Lazy<>(() -> new Georeference(grid().layout()));

  public RasterLayer(
      String name, String role, boolean demo, Sampling sampling, Supplier<Grid> open) {
    this.name = name;
    this.role = role;
    this.demo = demo;
    this.sampling = sampling;
    this.grid = new Lazy<>(open);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String role() {
    return role;
  }

  @Override
  public boolean isDemo() {
    return demo;
  }

  public Sampling sampling() {
    return sampling;
  }

  public Grid grid() {
    return grid.get();
  }

  public Georeference ground() {
    return ground.get();
  }

  /** The cells under a polygon, unless it is nowhere near the raster. */
  public Optional<Zone> zone(Outline outline) {
    return ground().locate(outline).map(polygon -> new Zone(grid(), ground(), polygon));
  }

  /**
   * The value of the cell at a longitude and latitude, not interpolated; NaN if it has none. A
   * point on a cell's edge takes the cell to its east or south.
   */
  public double valueAt(Coordinate lonLat) {
    Optional<Coordinate> point = ground().locate(lonLat);
    if (point.isEmpty()) {
      return Double.NaN;
    }
    GridLayout layout = grid().layout();
    double nudgeCells = ON_EDGE_M / ground().cellSizeM();
    return grid()
        .valueAt(
            (int) (layout.rowOf(point.get().y) + nudgeCells),
            (int) (layout.columnOf(point.get().x) + nudgeCells));
  }
}
