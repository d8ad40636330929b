package org.spate.format.geotiff.georeference;

import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.CoverageFactoryFinder;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.spate.format.geotiff.tiff.TiffDirectory;
import org.spate.geo.Crs;
import org.spate.geo.ToWgs84Shift;

/** The datum shift that GDAL writes into a GeoTIFF with no EPSG code, and GeoTools passes over. */
public final class GeoTiffDatum {
  private GeoTiffDatum() {}

  /** The same cells, in a system that has the file's shift if it states one. */
  public static GridCoverage2D applied(GridCoverage2D coverage, TiffDirectory tags) {
    CoordinateReferenceSystem crs = coverage.getCoordinateReferenceSystem2D();
    Optional<double[]> shift =
        Crs.epsgCode(crs).isPresent() ? Optional.empty() : new GeoKeys(tags).shift();
    if (shift.isEmpty()) {
      return coverage;
    }
    GridGeometry2D cells = coverage.getGridGeometry();
    return CoverageFactoryFinder.getGridCoverageFactory(null)
        .create(
            coverage.getName(),
            coverage.getRenderedImage(),
            new GridGeometry2D(
                cells.getGridRange(), cells.getGridToCRS(), ToWgs84Shift.given(crs, shift.get())),
            coverage.getSampleDimensions(),
            null,
            coverage.getProperties());
  }
}
