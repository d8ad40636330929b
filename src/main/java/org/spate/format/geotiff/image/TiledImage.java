package org.spate.format.geotiff.image;

import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.Vector;
import org.jspecify.annotations.Nullable;

/**
 * An image that starts at (0, 0) and makes its tiles on demand. The imaging library has such a
 * class, but GeoServer 2.28 replaces that library.
 */
abstract class TiledImage implements RenderedImage {
  private final Rectangle bounds;
  private final SampleModel tile;

  /**
   * @param tile the size and the type of cells of each tile
   */
  TiledImage(int width, int height, SampleModel tile) {
    this.bounds = new Rectangle(width, height);
    this.tile = tile;
  }

  /** The part of a tile that lies on the image. */
  final Rectangle cellsOf(int column, int row) {
    return bounds.intersection(
        new Rectangle(
            column * getTileWidth(), row * getTileHeight(), getTileWidth(), getTileHeight()));
  }

  @Override
  public final Raster getData() {
    return getData(bounds);
  }

  @Override
  public final Raster getData(Rectangle area) {
    SampleModel model = tile.createCompatibleSampleModel(area.width, area.height);
    return copyData(Raster.createWritableRaster(model, new Point(area.x, area.y)));
  }

  @Override
  public final WritableRaster copyData(@Nullable WritableRaster target) {
    if (target == null) {
      return (WritableRaster) getData();
    }
    Rectangle area = bounds.intersection(target.getBounds());
    for (int row = area.y / getTileHeight(); row * getTileHeight() < area.getMaxY(); row++) {
      for (int column = area.x / getTileWidth();
          column * getTileWidth() < area.getMaxX();
          column++) {
        target.setRect(getTile(column, row));
      }
    }
    return target;
  }

  @Override
  public final SampleModel getSampleModel() {
    return tile;
  }

  @Override
  public final int getWidth() {
    return bounds.width;
  }

  @Override
  public final int getHeight() {
    return bounds.height;
  }

  @Override
  public final int getTileWidth() {
    return tile.getWidth();
  }

  @Override
  public final int getTileHeight() {
    return tile.getHeight();
  }

  @Override
  public final int getNumXTiles() {
    return (bounds.width - 1) / getTileWidth() + 1;
  }

  @Override
  public final int getNumYTiles() {
    return (bounds.height - 1) / getTileHeight() + 1;
  }

  @Override
  public final int getMinX() {
    return 0;
  }

  @Override
  public final int getMinY() {
    return 0;
  }

  @Override
  public final int getMinTileX() {
    return 0;
  }

  @Override
  public final int getMinTileY() {
    return 0;
  }

  @Override
  public final int getTileGridXOffset() {
    return 0;
  }

  @Override
  public final int getTileGridYOffset() {
    return 0;
  }

  @Override
  public final @Nullable ColorModel getColorModel() {
    return null;
  }

  @Override
  public final @Nullable Vector<RenderedImage> getSources() {
    return null;
  }

  @Override
  public final Object getProperty(String name) {
    return Image.UndefinedProperty;
  }

  @Override
  public final String @Nullable [] getPropertyNames() {
    return null;
  }
}
