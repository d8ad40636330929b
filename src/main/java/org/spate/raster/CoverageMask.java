package org.spate.raster;

import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Optional;
import org.geotools.coverage.grid.GridCoverage2D;
import org.spate.ErrorCode;
import org.spate.Refusal;

/**
 * Which of a coverage's cells hold data, if it says. GeoServer crops a layer to a user's area, and
 * reads a file's mask, in this way: the other cells hold a filler, often 0.
 */
record CoverageMask(RenderedImage inside) {
  private static final String PROPERTY = "GC_ROI";

  static Optional<CoverageMask> of(GridCoverage2D coverage) {
    Object region = coverage.getProperty(PROPERTY);
    if (region == null || region.equals(Image.UndefinedProperty)) {
      return Optional.empty();
    }
    try {
      // Its class is the imaging library's, which differs between versions of GeoServer.
      Object image = region.getClass().getMethod("getAsImage").invoke(region);
      return Optional.of(new CoverageMask((RenderedImage) image));
    } catch (ReflectiveOperationException e) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "The raster's mask cannot be read. Replace it by a no-data value: gdalwarp -dstnodata",
          e);
    }
  }

  /** Sets the cells of a block of the image to NaN where they are masked. */
  void apply(Rectangle block, double[] cells) {
    Rectangle shared =
        block.intersection(
            new Rectangle(
                inside.getMinX(), inside.getMinY(), inside.getWidth(), inside.getHeight()));
    Raster flags = shared.isEmpty() ? null : inside.getData(shared);
    for (int i = 0; i < cells.length; i++) {
      int x = block.x + i % block.width;
      int y = block.y + i / block.width;
      if (flags == null || !shared.contains(x, y) || flags.getSample(x, y, 0) == 0) {
        cells[i] = Double.NaN;
      }
    }
  }
}
