package org.spate.datadir.demo;

import java.awt.image.DataBuffer;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageWriteParam;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.imageio.GeoToolsWriteParams;
import org.geotools.gce.geotiff.GeoTiffFormat;
import org.geotools.gce.geotiff.GeoTiffWriteParams;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.spate.geo.Reprojection;

/** Where the demo is placed: a square in upland Victoria. The real ground there is different. */
final class Site {
  static final String CRS = "EPSG:28355";

  private static final double WEST_M = 450_000;
  private static final double NORTH_M = 5_920_000;
  private static final int TILE_CELLS = 256;
  private static final String IMAGE_DESCRIPTION_TAG = "270";

  private final CoordinateReferenceSystem crs;
  private final Reprojection toLonLat;
  private final Heights heights;

  Site(Heights heights, CoordinateReferenceSystem crs, Reprojection toLonLat) {
    this.crs = crs;
    this.toLonLat = toLonLat;
    this.heights = heights;
  }

  /** Moves a shape whose x and y are columns and rows of the terrain. */
  Geometry toLonLat(Geometry inCells) {
    AffineTransformation toMap =
        AffineTransformation.scaleInstance(heights.cellM(), -heights.cellM())
            .translate(WEST_M, NORTH_M);
    return toLonLat.apply(toMap.transform(inCells));
  }

  /**
   * Writes a square grid that covers the site as a GeoTIFF.
   *
   * @param cellType one of {@link DataBuffer}'s
   */
  void write(Path file, double[] cells, int cellType) throws IOException {
    int size = (int) StrictMath.sqrt(cells.length);
    SampleModel model = new PixelInterleavedSampleModel(cellType, size, size, 1, size, new int[1]);
    WritableRaster raster = Raster.createWritableRaster(model, null);
    raster.setSamples(0, 0, size, size, 0, cells);
    double sideM = heights.size() * heights.cellM();
    ReferencedEnvelope bounds =
        new ReferencedEnvelope(WEST_M, WEST_M + sideM, NORTH_M - sideM, NORTH_M, crs);
    GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
    try {
      writer.setMetadataValue(IMAGE_DESCRIPTION_TAG, Demo.LABEL);
      writer.write(new GridCoverageFactory().create("demo", raster, bounds), options(size));
    } finally {
      writer.dispose();
    }
  }

  private static GeneralParameterValue[] options(int size) {
    GeoTiffWriteParams tiff = new GeoTiffWriteParams();
    tiff.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    tiff.setCompressionType("ZLib");
    // The tightest setting takes seconds longer to save a few per cent.
    tiff.setCompressionQuality(0.4f);
    tiff.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
    tiff.setTiling(Math.min(size, TILE_CELLS), Math.min(size, TILE_CELLS));
    ParameterValue<GeoToolsWriteParams> layout =
        AbstractGridFormat.GEOTOOLS_WRITE_PARAMS.createValue();
    layout.setValue(tiff);
    ParameterValue<Boolean> noData = GeoTiffFormat.WRITE_NODATA.createValue();
    noData.setValue(false);
    return new GeneralParameterValue[] {layout, noData};
  }
}
