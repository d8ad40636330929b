package org.spate.catalog;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.grid.io.StructuredGridCoverage2DReader;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.raster.CellEncoding;
import org.spate.raster.CoverageGrid;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.TileCache;

/** The coverages that one request reads from GeoServer's readers, as grids. */
final class GeoServerRasters {
  private final Lazy<TileCache> tiles = new Lazy<>(TileCache::forRequest);
  private final List<GridCoverage2D> opened = new ArrayList<>();

  Grid open(GridCoverage2DReader reader, Settings settings, String label) throws IOException {
    checkIsOneRaster(reader, label);
    GridCoverage2D values =
        read(reader, new GeneralParameterValue[] {CoverageGrid.fullResolution()});
    CellEncoding declared = CoverageGrid.declaredEncoding(values);
    CellEncoding corrected = declared.corrected(settings.noData(), settings.scale());
    if (reader instanceof StructuredGridCoverage2DReader
        && declared.noData().isEmpty()
        && !corrected.noData().contains(0.0)) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label
              + " is a mosaic with no no-data value, so GeoServer would fill its gaps with 0."
              + " Give its tiles one: gdal_edit -a_nodata VALUE TILE.tif");
    }
    Grid grid = new CoverageGrid(values, corrected, tiles.get());
    if (corrected.equals(declared)) {
      return grid;
    }
    GridCoverage2D stored = read(reader, CoverageGrid.readAsStored());
    return new Unscaled(grid, new CoverageGrid(stored, corrected, tiles.get()), label);
  }

  /** Closes the coverages' files. The readers are GeoServer's. */
  void close() {
    opened.forEach(coverage -> coverage.dispose(true));
    opened.clear();
  }

  private GridCoverage2D read(GridCoverage2DReader reader, GeneralParameterValue[] how)
      throws IOException {
    GridCoverage2D coverage = reader.read(how);
    if (coverage == null) {
      throw new IOException("The reader gave no coverage; the user's area may miss it.");
    }
    opened.add(coverage);
    return coverage;
  }

  /** Read with no time, such a layer is all its times laid over each other. */
  private static void checkIsOneRaster(GridCoverage2DReader reader, String label)
      throws IOException {
    if (Boolean.parseBoolean(reader.getMetadataValue(GridCoverage2DReader.HAS_TIME_DOMAIN))
        || Boolean.parseBoolean(
            reader.getMetadataValue(GridCoverage2DReader.HAS_ELEVATION_DOMAIN))) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label
              + " has several times or elevations. Give CoverageStatistics a WCS reference to one.");
    }
  }

  /**
   * Spate's corrections are to the stored numbers. GeoServer's readers apply a file's own scale and
   * offset without saying what they are, so the corrections hold only where there are none.
   */
  private record Unscaled(Grid values, Grid stored, String label) implements Grid {
    @Override
    public GridLayout layout() {
      return values.layout();
    }

    @Override
    public void read(int row, int column, int length, double[] into, int offset) {
      double[] asStored = new double[length];
      stored.read(row, column, length, asStored, 0);
      values.read(row, column, length, into, offset);
      if (!Arrays.equals(asStored, 0, length, into, offset, offset + length)) {
        throw new Refusal(
            ErrorCode.BAD_FILE,
            label
                + " has a scale or offset of its own, which GeoServer cannot combine with --nodata"
                + " or --scale. Put them all in the file with gdal_edit, and add it without them.");
      }
    }
  }
}
