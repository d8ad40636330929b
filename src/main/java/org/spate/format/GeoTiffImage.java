package org.spate.format;

import com.sun.media.jai.operator.ImageReadDescriptor;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.media.jai.ImageLayout;
import javax.media.jai.PlanarImage;
import org.geotools.coverage.CoverageFactoryFinder;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.image.util.ImageUtilities;

/**
 * The image of a GeoTIFF that holds no file open. To decode a block it borrows a reader from a
 * small pool, or opens one, so threads never wait for each other's decoding.
 */
final class GeoTiffImage extends PlanarImage {
  /** For the whole process. Besides these, each thread that is decoding has one file open. */
  private static final int MOST_IDLE = 64;

  private static final Deque<Reader> IDLE = new ArrayDeque<>();

  private final Path file;
  private final List<Long> stamp;

  private record Reader(GeoTiffImage owner, RenderedImage image) {}

  private GeoTiffImage(Path file, RenderedImage like) {
    super(new ImageLayout(like).unsetValid(ImageLayout.COLOR_MODEL_MASK), null, null);
    this.file = file;
    this.stamp = stamp();
  }

  static GridCoverage2D coverage(Path file) {
    GridCoverage2D opened = GeoTiffFile.coverage(file);
    GeoTiffImage image = new GeoTiffImage(file, opened.getRenderedImage());
    GridCoverage2D coverage =
        CoverageFactoryFinder.getGridCoverageFactory(null)
            .create(
                "tile", image, opened.getGridGeometry(), opened.getSampleDimensions(), null, null);
    giveBack(new Reader(image, opened.getRenderedImage()));
    return coverage;
  }

  @Override
  public Raster getTile(int column, int row) {
    Reader reader = borrow();
    try {
      return decode(reader.image(), column, row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      giveBack(reader);
    }
  }

  /** Asks the decoder itself, since the image would copy each block again, a cell at a time. */
  private Raster decode(RenderedImage image, int column, int row) throws IOException {
    if (!(image.getProperty(ImageReadDescriptor.PROPERTY_NAME_IMAGE_READER)
        instanceof ImageReader decoder)) {
      return image.getTile(column, row);
    }
    Rectangle block = getTileRect(column, row);
    ImageReadParam region = decoder.getDefaultReadParam();
    region.setSourceRegion(block);
    return decoder.read(0, region).getRaster().createTranslatedChild(block.x, block.y);
  }

  private Reader borrow() {
    synchronized (IDLE) {
      for (Iterator<Reader> readers = IDLE.iterator(); readers.hasNext(); ) {
        Reader reader = readers.next();
        if (reader.owner().equals(this)) {
          readers.remove();
          return reader;
        }
      }
    }
    if (!stamp().equals(stamp)) {
      throw new IllegalStateException(file + " changed while it was being read");
    }
    return new Reader(this, GeoTiffFile.coverage(file).getRenderedImage());
  }

  private static void giveBack(Reader reader) {
    Reader oldest;
    synchronized (IDLE) {
      IDLE.addFirst(reader);
      oldest = IDLE.size() > MOST_IDLE ? IDLE.removeLast() : null;
    }
    if (oldest != null) {
      ImageUtilities.disposeImage(oldest.image());
    }
  }

  private List<Long> stamp() {
    File now = file.toFile();
    return List.of(now.length(), now.lastModified());
  }
}
