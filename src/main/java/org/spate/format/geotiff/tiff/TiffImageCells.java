package org.spate.format.geotiff.tiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** The stored numbers of one image of a TIFF, in any of its bands. Not thread-safe. */
public final class TiffImageCells {
  private final TiffBlocks blocks;
  private final int image;
  private final ImageInputStream in;
  private final ImageReader decoder;

  /**
   * @param image its place in the file, from 0
   */
  public TiffImageCells(TiffDirectory tags, int image, ImageInputStream in) throws IOException {
    this.blocks = new TiffBlocks(tags);
    this.image = image;
    this.in = in;
    this.decoder = decoderOf(in);
  }

  /** GeoTools' own. The JDK's reads neither BigTIFF nor Zstandard. */
  public static ImageReader decoderOf(ImageInputStream in) throws IOException {
    ImageReader decoder = new TIFFImageReaderSpi().createReaderInstance();
    decoder.setInput(in);
    return decoder;
  }

  /** In row order. Signed bytes and unsigned 32-bit integers may have the wrong sign. */
  public double[] read(Rectangle block, int band) throws IOException {
    if (blocks.tags().number(TAG_COMPRESSION, 1) == LercBlocks.COMPRESSION) {
      return new LercBlocks(blocks, in).read(block, band);
    }
    ImageReadParam region = decoder.getDefaultReadParam();
    region.setSourceRegion(block);
    Raster stored = decoder.read(image, region).getRaster();
    double[] cells = new double[block.width * block.height];
    return stored.getSamples(0, 0, block.width, block.height, band, cells);
  }
}
