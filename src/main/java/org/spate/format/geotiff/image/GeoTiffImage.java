package org.spate.format.geotiff.image;

import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The image of a GeoTIFF, whose tiles are the file's blocks. */
public final class GeoTiffImage extends TiledImage {
  private final BlockReader reader;

  /**
   * @param reader must be thread-safe
   */
  public GeoTiffImage(int width, int height, SampleModel tile, BlockReader reader) {
    super(width, height, tile);
    this.reader = reader;
  }

  @Override
  public Raster getTile(int column, int row) {
    try {
      return reader.read(cellsOf(column, row));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
