package org.spate.format.geotiff;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.imageio.stream.ImageInputStream;
import org.spate.format.geotiff.tiff.TiffBlocks;
import org.spate.format.geotiff.tiff.TiffDirectory;
import org.spate.raster.CoverageGrid;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.TileCache;

/** A GeoTIFF whose bytes are costly to get. It reads its header, and says where cells are kept. */
public final class GeoTiffStream {
  private final TiffDirectory tags;
  private final Grid grid;

  /** A run of bytes of the file. */
  public record Span(long start, long length) {}

  /**
   * @param streams each is a new view of the same bytes
   */
  public GeoTiffStream(Supplier<ImageInputStream> streams, String label, TileCache cache) {
    GeoTiffTags checked = GeoTiffTags.read(streams.get(), label);
    tags = checked.directory();
    grid = new CoverageGrid(GeoTiffFile.coverage(streams.get(), label), checked.encoding(), cache);
  }

  public Grid grid() {
    return grid;
  }

  /** Whether its cells and another's are cells of one grid. */
  public boolean sharesLattice(GeoTiffStream other) {
    return GeoTiffAlignment.misfit(grid.layout(), other.grid.layout()).isEmpty();
  }

  /** The tiles or strips that hold some columns (x) and rows (y), as far as the file has them. */
  public List<Span> blocksOf(Rectangle cells) {
    GridLayout layout = grid.layout();
    Rectangle window = cells.intersection(new Rectangle(layout.columns(), layout.rows()));
    if (window.isEmpty()) {
      return List.of();
    }
    TiffBlocks stored = new TiffBlocks(tags);
    long[] starts = stored.starts();
    long[] lengths = stored.lengths();
    int width = stored.width();
    long height = stored.height();
    int across = (layout.columns() + width - 1) / width;
    List<Span> blocks = new ArrayList<>();
    for (long row = window.y / height; row * height < window.getMaxY(); row++) {
      for (int column = window.x / width; column * width < window.getMaxX(); column++) {
        int block = (int) (row * across + column);
        if (block < lengths.length && lengths[block] > 0) {
          blocks.add(new Span(starts[block], lengths[block]));
        }
      }
    }
    return blocks;
  }
}
