package org.spate.format.geotiff.tiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PLANAR_CONFIGURATION_PLANAR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ROWS_PER_STRIP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;

/** How an image of a TIFF is cut into tiles or strips, and where those lie in the file. */
public record TiffBlocks(TiffDirectory tags) {

  public int columns() {
    return tags.number(TAG_IMAGE_WIDTH, 0);
  }

  public int rows() {
    return tags.number(TAG_IMAGE_LENGTH, 0);
  }

  public int bands() {
    return tags.number(TAG_SAMPLES_PER_PIXEL, 1);
  }

  boolean isTiled() {
    return tags.numbers(TAG_TILE_OFFSETS).length > 0;
  }

  /** Whether each band has blocks of its own. */
  boolean isPlanar() {
    return tags.number(TAG_PLANAR_CONFIGURATION, 1) == PLANAR_CONFIGURATION_PLANAR;
  }

  public int width() {
    return isTiled() ? tags.number(TAG_TILE_WIDTH, 0) : columns();
  }

  /** One strip for the whole image may be declared as 2^32 - 1 rows. */
  public int height() {
    long stripRows = Integer.toUnsignedLong(tags.number(TAG_ROWS_PER_STRIP, rows()));
    return isTiled() ? tags.number(TAG_TILE_LENGTH, 0) : (int) Math.min(stripRows, rows());
  }

  public long[] starts() {
    return tags.numbers(isTiled() ? TAG_TILE_OFFSETS : TAG_STRIP_OFFSETS);
  }

  /** A block that was left out of a sparse file has none. */
  public long[] lengths() {
    return tags.numbers(isTiled() ? TAG_TILE_BYTE_COUNTS : TAG_STRIP_BYTE_COUNTS);
  }

  /** The place in those lists of the block that holds some cells of a band. */
  public int indexOf(Rectangle cells, int band) {
    int across = (columns() - 1) / width() + 1;
    int down = (rows() - 1) / height() + 1;
    int plane = isPlanar() ? band : 0;
    return (plane * down + cells.y / height()) * across + cells.x / width();
  }

  /**
   * @throws EOFException if the file is cut short
   */
  public void checkWithin(long fileBytes) throws IOException {
    long[] starts = starts();
    long[] lengths = lengths();
    if (starts.length == 0 || starts.length != lengths.length) {
      throw new IOException("no list of blocks");
    }
    for (int block = 0; block < starts.length; block++) {
      if (starts[block] < 0 || lengths[block] < 0 || lengths[block] > fileBytes - starts[block]) {
        throw new EOFException();
      }
    }
  }
}
