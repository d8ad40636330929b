package org.spate.format.geotiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ROWS_PER_STRIP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import java.io.IOException;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.geotiff.tiff.TiffDirectory;

/** How large a GeoTIFF in a request may claim to be. A few bytes can unpack into any size. */
final class GeoTiffLimits {
  static final int MAX_TAG_VALUES = 1 << 20;

  private static final long MAX_CELLS = 400_000_000;
  private static final long MAX_SIDE_CELLS = 100_000;
  private static final long MAX_BLOCK_CELLS = 2048 * 2048;

  private GeoTiffLimits() {}

  static void check(TiffDirectory image, String label) throws IOException {
    long columns = size(image, TAG_IMAGE_WIDTH, 0);
    long rows = size(image, TAG_IMAGE_LENGTH, 0);
    if (Math.max(columns, rows) > MAX_SIDE_CELLS || columns * rows > MAX_CELLS) {
      throw new Refusal(
              ErrorCode.TOO_LARGE,
              ("%s has %d by %d cells, and the limit for a raster in a request is %d cells, and %d along"
                      + " a side. Cut it (gdal_translate -projwin), or have it added to the server's data.")
                  .formatted(label, columns, rows, MAX_CELLS, MAX_SIDE_CELLS))
          .remediedBy("spate data add ROLE FILE");
    }
    long blockColumns = size(image, TAG_TILE_WIDTH, columns);
    long blockRows =
        size(image, TAG_TILE_LENGTH, Math.min(rows, size(image, TAG_ROWS_PER_STRIP, rows)));
    if ((double) blockColumns * blockRows > MAX_BLOCK_CELLS) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          ("%s is stored in blocks of %d by %d cells, and the limit is %d cells a block. Convert it:"
                  + " gdal_translate -co TILED=YES -co COMPRESS=DEFLATE IN.tif OUT.tif")
              .formatted(label, blockColumns, blockRows, MAX_BLOCK_CELLS));
    }
  }

  private static long size(TiffDirectory image, int tag, long ifAbsent) throws IOException {
    long[] values = image.has(tag) ? image.numbers(tag) : new long[] {ifAbsent};
    if (values.length != 1 || values[0] <= 0) {
      throw new IOException("no size in tag " + tag);
    }
    return values[0];
  }
}
