package org.spate.format.geotiff;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.CoverageFactoryFinder;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.RasterLayer;
import org.spate.format.geotiff.georeference.GeoTiffDatum;
import org.spate.format.geotiff.image.GridImage;
import org.spate.format.geotiff.tiff.ByteArrayImageStream;
import org.spate.geo.Coordinates;
import org.spate.geo.Crs;
import org.spate.raster.CoverageGrid;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.raster.TileCache;
import org.spate.raster.WindowGrid;

/**
 * Rasters as the coverages that processes take. Their cells are real values, with NaN for no data,
 * and are decoded when first asked for. They hold nothing that needs closing.
 */
public final class Coverages {
  private Coverages() {}

  /**
   * A GeoTIFF that came with a request.
   *
   * @param label starts a sentence about it, such as "The data"
   */
  public static GridCoverage2D read(byte[] geoTiff, String label) {
    GeoTiffTags tags = GeoTiffTags.read(geoTiff, label);
    TileCache cache = TileCache.forRequest();
    Grid cells =
        tags.isPlain()
            ? new CoverageGrid(
                GeoTiffDatum.applied(GeoTiffFile.coverage(geoTiff, label), tags.directory()),
                tags.encoding(),
                cache)
            : new UnusualTiff(tags, () -> new ByteArrayImageStream(geoTiff))
                .grid(tags.encoding(), cache, UnaryOperator.identity());
    return view(RasterLayer.ofRequest(cells));
  }

  /**
   * A served raster, neither copied nor resampled.
   *
   * @param box keeps only the cells that it touches; it is in the axis order of its own coordinate
   *     system, or in the layer's system if it has none
   */
  public static GridCoverage2D of(RasterLayer layer, Optional<ReferencedEnvelope> box) {
    if (box.isEmpty()) {
      return view(layer);
    }
    return view(layer.withCells(window(layer, box.get())));
  }

  private static Grid window(RasterLayer layer, ReferencedEnvelope box) {
    GridLayout layout = layer.grid().layout();
    CoordinateReferenceSystem crs =
        box.getCoordinateReferenceSystem() == null
            ? layout.crs()
            : box.getCoordinateReferenceSystem();
    Envelope eastFirst = new Envelope(box);
    if (CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST) {
      eastFirst.init(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX());
      crs = Crs.decode(Crs.label(crs));
    }
    Optional<Grid> cells =
        Double.isFinite(eastFirst.getArea()) && eastFirst.getArea() > 0
            ? WindowGrid.of(layer.grid(), layer.ground().locate(eastFirst, crs))
            : Optional.empty();
    if (cells.isEmpty()) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          ("The box %s covers no cell of the layer %s, which spans %s. Check the box's coordinate"
                  + " system and axis order, or leave the box out.")
              .formatted(
                  show(eastFirst, crs),
                  Refusal.quote(layer.name()),
                  show(layout.bounds(), layout.crs())));
    }
    return cells.get();
  }

  private static String show(Envelope box, CoordinateReferenceSystem crs) {
    return "from %s to %s of %s"
        .formatted(
            Coordinates.show(new Coordinate(box.getMinX(), box.getMinY())),
            Coordinates.show(new Coordinate(box.getMaxX(), box.getMaxY())),
            Crs.label(crs));
  }

  private static GridCoverage2D view(RasterLayer layer) {
    GridLayout layout = layer.grid().layout();
    return CoverageFactoryFinder.getGridCoverageFactory(null)
        .create(
            layer.name(),
            new GridImage(layer.grid()),
            new ReferencedEnvelope(layout.bounds(), layout.crs()),
            new GridSampleDimension[] {new GridSampleDimension(layer.name())},
            null,
            Map.of(RasterLayer.COVERAGE_PROPERTY, layer));
  }
}
