package org.spate.format.geotiff;

import java.awt.Rectangle;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.spate.format.geotiff.image.BlockReader;
import org.spate.format.geotiff.tiff.TiffBlocks;
import org.spate.format.geotiff.tiff.TiffDirectory;
import org.spate.format.geotiff.tiff.TiffImageCells;

/** One band of a TIFF as floating-point numbers, with NaN wherever a mask or an alpha band is 0. */
final class BandReader implements BlockReader {
  private final GeoTiffTags tags;
  private final TiffImageCells image;
  private final List<Mask> masks = new ArrayList<>();
  private final List<ImageInputStream> streams = new ArrayList<>();

  private record Mask(TiffImageCells image, int band) {}

  /**
   * @param file gives a new stream each time, since a decoder keeps its place in its own
   */
  BandReader(GeoTiffTags tags, IOSupplier<ImageInputStream> file) throws IOException {
    this.tags = tags;
    try {
      this.image = new TiffImageCells(tags.directory(), 0, kept(file.get()));
      tags.alphaBand().ifPresent(alpha -> masks.add(new Mask(image, alpha)));
      int inside = tags.maskImage();
      Optional<Path> beside = tags.sides().mask();
      if (inside > 0) {
        masks.add(
            new Mask(new TiffImageCells(tags.images().get(inside), inside, kept(file.get())), 0));
      } else if (beside.isPresent()) {
        masks.add(maskIn(beside.get()));
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private ImageInputStream kept(ImageInputStream in) {
    streams.add(in);
    return in;
  }

  /** It has one band for all of the raster's, or one for each. */
  private Mask maskIn(Path file) throws IOException {
    ImageInputStream in = kept(new FileImageInputStream(file.toFile()));
    TiffDirectory mask = TiffDirectory.readAll(in, GeoTiffTags.MAX_VALUES).get(0);
    tags.checkMask(mask, in.length());
    in.seek(0);
    int band = new TiffBlocks(mask).bands() == 1 ? 0 : tags.band();
    return new Mask(new TiffImageCells(mask, 0, in), band);
  }

  /** Floats stay floats, since their no-data value is compared as one. */
  static SampleModel model(GeoTiffTags tags, int width, int height) {
    int type = tags.fitsFloat() ? DataBuffer.TYPE_FLOAT : DataBuffer.TYPE_DOUBLE;
    return new BandedSampleModel(type, width, height, 1);
  }

  @Override
  public synchronized Raster read(Rectangle block) throws IOException {
    double[] cells = stored(block);
    for (Mask mask : masks) {
      double[] flags = mask.image().read(block, mask.band());
      Arrays.setAll(cells, i -> flags[i] == 0 ? Double.NaN : cells[i]);
    }
    WritableRaster raster =
        Raster.createWritableRaster(model(tags, block.width, block.height), block.getLocation());
    raster.setSamples(block.x, block.y, block.width, block.height, 0, cells);
    return raster;
  }

  private double[] stored(Rectangle block) throws IOException {
    TiffBlocks blocks = new TiffBlocks(tags.directory());
    if (blocks.lengths()[blocks.indexOf(block, tags.band())] == 0) {
      double[] leftOut = new double[block.width * block.height];
      Arrays.fill(leftOut, tags.metadata().declaresNoData() ? Double.NaN : 0);
      return leftOut;
    }
    double[] cells = image.read(block, tags.band());
    if (tags.isSignMisread()) {
      Arrays.setAll(cells, i -> Double.isNaN(cells[i]) ? Double.NaN : withRightSign(cells[i]));
    }
    return cells;
  }

  private double withRightSign(double stored) {
    long bits = (long) stored;
    return tags.fitsFloat() ? (byte) bits : bits & 0xFFFFFFFFL;
  }

  @Override
  public void close() {
    streams.forEach(IOUtils::closeQuietly);
  }
}
