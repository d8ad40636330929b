package org.spate.format.geotiff.image;

import java.awt.Point;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferDouble;
import java.awt.image.Raster;
import org.spate.raster.Grid;

/** A grid as an image, whose tiles are made when asked for and not kept. */
public final class GridImage extends TiledImage {
  private static final int SIDE = 256;

  private final Grid grid;

  public GridImage(Grid grid) {
    super(
        grid.layout().columns(),
        grid.layout().rows(),
        new BandedSampleModel(DataBuffer.TYPE_DOUBLE, SIDE, SIDE, 1));
    this.grid = grid;
  }

  @Override
  public Raster getTile(int tileColumn, int tileRow) {
    Point corner = new Point(tileColumn * SIDE, tileRow * SIDE);
    double[] cells = new double[SIDE * SIDE];
    for (int row = 0; row < SIDE; row++) {
      grid.read(corner.y + row, corner.x, SIDE, cells, row * SIDE);
    }
    return Raster.createRaster(getSampleModel(), new DataBufferDouble(cells, cells.length), corner);
  }
}
