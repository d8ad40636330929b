package org.spate.raster;

import org.locationtech.jts.geom.Geometry;

/** Lays polygons on one grid, and keeps the sums that they have in common. Thread-safe. */
public final class Zones {
  private final Grid grid;
  private final Georeference ground;
  private final BlockSums values = new BlockSums();
  private final BlockSums slopes = new BlockSums();

  public Zones(Grid grid, Georeference ground) {
    this.grid = grid;
    this.ground = ground;
  }

  /**
   * @param polygon valid, and in the grid's coordinate system
   */
  public Zone under(Geometry polygon) {
    return new Zone(grid, ground, polygon, values, slopes);
  }
}
