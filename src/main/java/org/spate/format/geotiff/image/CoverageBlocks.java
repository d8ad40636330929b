package org.spate.format.geotiff.image;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.IOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import org.geotools.image.util.ImageUtilities;
import org.spate.raster.CoverageGrid;

/** The blocks of an image that GeoTools has opened. Not thread-safe. */
public record CoverageBlocks(RenderedImage image) implements BlockReader {

  /** Asks the decoder itself, since the image would copy each block again, a cell at a time. */
  @Override
  public Raster read(Rectangle block) throws IOException {
    if (!(image.getProperty(CoverageGrid.READER_PROPERTY) instanceof ImageReader decoder)) {
      return image.getTile(block.x / image.getTileWidth(), block.y / image.getTileHeight());
    }
    ImageReadParam region = decoder.getDefaultReadParam();
    region.setSourceRegion(block);
    return decoder.read(0, region).getRaster().createTranslatedChild(block.x, block.y);
  }

  @Override
  public void close() {
    ImageUtilities.disposeImage(image);
  }
}
