package org.spate.format.geotiff.image;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;

/** Decodes the tiles or strips of one image. */
public interface BlockReader {

  /**
   * @param block the part of one tile or strip that lies on the image
   */
  Raster read(Rectangle block) throws IOException;

  void close();
}
