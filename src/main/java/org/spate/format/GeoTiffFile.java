package org.spate.format;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.OverviewPolicy;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.raster.CellEncoding;
import org.spate.raster.CoverageGrid;
import org.spate.raster.Grid;
import org.spate.raster.TileCache;

/** A single-band GeoTIFF as a grid, at full resolution. Cells are read when first asked for. */
public final class GeoTiffFile {
  private GeoTiffFile() {}

  /**
   * @param extraNoData a stored number that means no data, besides any that the file declares
   * @param scale what stored numbers are multiplied by, in place of the file's own scale
   */
  public static Grid open(
      Path file, @Nullable Double extraNoData, @Nullable Double scale, TileCache cache) {
    CellEncoding encoding = declaredEncoding(file).corrected(extraNoData, scale);
    return new CoverageGrid(coverage(file), encoding, cache);
  }

  /** The no-data value, scale and offset that the file declares. */
  public static CellEncoding declaredEncoding(Path file) {
    return GeoTiffTags.read(file).encoding();
  }

  private static GridCoverage2D coverage(Path file) {
    ParameterValue<Boolean> rescale = AbstractGridFormat.RESCALE_PIXELS.createValue();
    rescale.setValue(false);
    ParameterValue<OverviewPolicy> overviews = AbstractGridFormat.OVERVIEW_POLICY.createValue();
    overviews.setValue(OverviewPolicy.IGNORE);
    try {
      Hints eastFirst = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
      GeoTiffReader reader = new GeoTiffReader(file.toFile(), eastFirst);
      try {
        CoordinateReferenceSystem crs = reader.getCoordinateReferenceSystem();
        if (crs == null || crs instanceof EngineeringCRS) {
          throw unplaced(file, new IOException("no coordinate system"));
        }
        return reader.read(new GeneralParameterValue[] {rescale, overviews});
      } finally {
        reader.dispose();
      }
    } catch (IOException | IllegalArgumentException e) {
      throw unplaced(file, e);
    }
  }

  private static Refusal unplaced(Path file, Exception cause) {
    return new Refusal(
        ErrorCode.BAD_FILE,
        ("The raster %s has no position or coordinate system that Spate can read. If it has none,"
                + " give it its own: gdal_translate -a_srs EPSG:CODE IN.tif OUT.tif. Otherwise"
                + " reproject it: gdalwarp -t_srs EPSG:CODE IN.tif OUT.tif")
            .formatted(Refusal.quote(file.getFileName())),
        cause);
  }
}
