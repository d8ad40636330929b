package org.spate.format.geotiff.tiff;

import io.airlift.compress.zstd.ZstdInputStream;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import javax.imageio.stream.ImageInputStream;
import org.spate.format.lerc.LercBlob;

/** The blocks of a TIFF with LERC compression, alone or inside Deflate or Zstandard. */
public record LercBlocks(TiffBlocks blocks, ImageInputStream in) {
  public static final int COMPRESSION = 34887;

  /** Its values are LERC's version, and the compression around it. */
  private static final int TAG_PARAMETERS = 50674;

  private static final int DEFLATE = 1;
  private static final int ZSTANDARD = 2;

  /** A blob is never larger than its values as doubles, with a mask and a header. */
  private static final int MAX_BYTES_PER_VALUE = 9;

  private static final int MAX_HEADER_BYTES = 1 << 16;

  /** The cells in row order, with NaN for those that LERC's own mask leaves out. */
  double[] read(Rectangle block, int band) throws IOException {
    int width = blocks.width();
    int height = blocks.isTiled() ? blocks.height() : block.height;
    int bands = blocks.isPlanar() ? 1 : blocks.bands();
    int maxBytes = width * height * bands * MAX_BYTES_PER_VALUE + MAX_HEADER_BYTES;
    double[][] decoded =
        LercBlob.decode(blob(blocks.indexOf(block, band), maxBytes), width, height, bands);
    int place = blocks.isPlanar() ? 0 : band;
    double[] cells = new double[block.width * block.height];
    if (place == decoded.length && place == bands - 1) {
      // An alpha band is stored as the blob's mask, which the other bands have already obeyed.
      Arrays.fill(cells, 1);
      return cells;
    }
    for (int row = 0; row < block.height; row++) {
      System.arraycopy(decoded[place], row * width, cells, row * block.width, block.width);
    }
    return cells;
  }

  private byte[] blob(int index, int maxBytes) throws IOException {
    byte[] stored = new byte[(int) Math.min(blocks.lengths()[index], maxBytes)];
    in.seek(blocks.starts()[index]);
    in.readFully(stored);
    long[] parameters = blocks.tags().numbers(TAG_PARAMETERS);
    long around = parameters.length > 1 ? parameters[1] : 0;
    if (around != DEFLATE && around != ZSTANDARD) {
      return stored;
    }
    InputStream packed = new ByteArrayInputStream(stored);
    try (InputStream unpacked =
        around == DEFLATE ? new InflaterInputStream(packed) : new ZstdInputStream(packed)) {
      return unpacked.readNBytes(maxBytes);
    }
  }
}
