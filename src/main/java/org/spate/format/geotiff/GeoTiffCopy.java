package org.spate.format.geotiff;

import java.io.IOException;
import java.nio.file.Path;
import org.spate.format.geotiff.georeference.GeoKeys;
import org.spate.format.geotiff.georeference.Placement;
import org.spate.format.geotiff.tiff.TiffBlocks;
import org.spate.geo.Crs;
import org.spate.raster.CellEncoding;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.TileCache;
import org.spate.raster.WrappedGrid;

/** Writes a TIFF's cells again, as a GeoTIFF that GeoServer reads with nothing beside it. */
public final class GeoTiffCopy {
  private GeoTiffCopy() {}

  /** False if an exact copy would do. */
  public static boolean isNeeded(Path file, RasterOptions options) {
    GeoTiffTags tags = GeoTiffTags.read(file, options);
    if (!tags.isPlain()) {
      return true;
    }
    TiffBlocks size = new TiffBlocks(tags.directory());
    if (!new GeoKeys(tags.directory()).isGeographic() || size.columns() < 1 || size.rows() < 1) {
      return false;
    }
    GridLayout degrees =
        Placement.inTags(tags.directory())
            .orElseThrow()
            .layout(Crs.LON_LAT, size.columns(), size.rows());
    return WrappedGrid.suits(degrees);
  }

  /** The stored numbers, scale, offset and unit stay as they are. */
  public static void write(Path file, RasterOptions options, TileCache cache, Path copy)
      throws IOException {
    GeoTiffTags tags = GeoTiffTags.read(file, options);
    CellEncoding encoding = tags.encoding();
    GeoTiffExport.Meaning meaning =
        new GeoTiffExport.Meaning(
            encoding.scale(), encoding.offset(), tags.metadata().unit(), tags.heights().ofSystem());
    GeoTiffExport.Cells cells =
        tags.fitsFloat() ? GeoTiffExport.Cells.MEASURES : GeoTiffExport.Cells.FINE_MEASURES;
    Grid stored = GeoTiffFile.openChecked(file, tags, encoding.unscaled(), cache);
    try {
      GeoTiffExport.write(WrappedGrid.of(stored), cells, meaning, copy);
    } finally {
      stored.release();
    }
  }
}
