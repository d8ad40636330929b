package org.spate.bench;

import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageWriteParam;
import javax.media.jai.RasterFactory;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.imageio.GeoToolsWriteParams;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.gce.geotiff.GeoTiffWriteParams;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.Processors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.Layer;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.Sampling;
import org.spate.format.GeoTiffFile;
import org.spate.geo.Crs;
import org.spate.raster.TileCache;

/** Times {@code ZonalStatistics} on a generated raster, with new polygons in every round. */
public final class ZonalBenchmark {
  private static final int SIDE_CELLS = 5000;
  private static final double CELL_M = 30;
  private static final double WEST_M = 400_000;
  private static final double SOUTH_M = 5_800_000;
  private static final int POLYGONS = 500;
  private static final int VERTICES = 400;
  private static final double RADIUS_M = 7700;
  private static final int ROUNDS = 21;

  private ZonalBenchmark() {}

  public static void main(String[] args) throws IOException, SchemaException {
    Path file = Files.createTempFile("spate-bench", ".tif");
    try {
      writeRaster(file);
      TileCache cache = TileCache.forHeap();
      List<Layer> layers =
          List.of(
              new RasterLayer(
                  "dem",
                  Roles.DEM,
                  true,
                  Sampling.DEFAULT,
                  () -> GeoTiffFile.open(file, null, null, cache)));
      CatalogHolder.set(() -> layers);
      run();
    } finally {
      Files.delete(file);
    }
  }

  private static void run() throws SchemaException {
    Random random = new Random(1);
    double[] seconds = new double[ROUNDS];
    double cells = 0;
    for (int round = 0; round < ROUNDS; round++) {
      SimpleFeatureCollection polygons = polygons(random);
      long start = System.nanoTime();
      Object result =
          Processors.createProcess(new NameImpl("spate", "ZonalStatistics"))
              .execute(Map.of("catchments", polygons, "layer", "dem"), null)
              .get("result");
      seconds[round] = (System.nanoTime() - start) / 1e9;
      cells = coveredCells((SimpleFeatureCollection) result);
    }
    double first = seconds[0];
    Arrays.sort(seconds);
    System.out.printf(
        "%d polygons over %.0f million cells on %d cores: first round %.2f s, median of %d rounds %.3f s%n",
        POLYGONS,
        cells / 1e6,
        Runtime.getRuntime().availableProcessors(),
        first,
        ROUNDS,
        seconds[ROUNDS / 2]);
  }

  private static double coveredCells(SimpleFeatureCollection result) {
    double cells = 0;
    for (SimpleFeature feature : DataUtilities.list(result)) {
      double areaM2 = ((Geometry) feature.getDefaultGeometry()).getArea();
      cells += areaM2 / (CELL_M * CELL_M) * (Double) feature.getAttribute("valid_frac");
    }
    return cells;
  }

  private static SimpleFeatureCollection polygons(Random random) throws SchemaException {
    SimpleFeatureType type = DataUtilities.createType("zones", "geom:Polygon:srid=32755");
    List<SimpleFeature> features = new ArrayList<>();
    double freeM = SIDE_CELLS * CELL_M - 3 * RADIUS_M;
    for (int i = 0; i < POLYGONS; i++) {
      double x = WEST_M + 1.5 * RADIUS_M + freeM * random.nextDouble();
      double y = SOUTH_M + 1.5 * RADIUS_M + freeM * random.nextDouble();
      Coordinate[] ring = new Coordinate[VERTICES + 1];
      for (int j = 0; j < VERTICES; j++) {
        double angle = 2 * Math.PI * j / VERTICES;
        double reachM =
            RADIUS_M * (0.99 + 0.2 * Math.sin(5 * angle + i) + 0.02 * random.nextDouble());
        ring[j] = new Coordinate(x + reachM * Math.cos(angle), y + reachM * Math.sin(angle));
      }
      ring[VERTICES] = ring[0];
      Object[] values = {new GeometryFactory().createPolygon(ring)};
      features.add(SimpleFeatureBuilder.build(type, values, "zone" + i));
    }
    return new ListFeatureCollection(type, features);
  }

  private static void writeRaster(Path file) throws IOException {
    WritableRaster cells =
        RasterFactory.createBandedRaster(DataBuffer.TYPE_FLOAT, SIDE_CELLS, SIDE_CELLS, 1, null);
    for (int row = 0; row < SIDE_CELLS; row++) {
      for (int column = 0; column < SIDE_CELLS; column++) {
        cells.setSample(column, row, 0, 600 + 300 * Math.sin(row / 90.0) * Math.cos(column / 70.0));
      }
    }
    double sideM = SIDE_CELLS * CELL_M;
    ReferencedEnvelope bounds =
        new ReferencedEnvelope(
            WEST_M, WEST_M + sideM, SOUTH_M, SOUTH_M + sideM, Crs.decode("EPSG:32755"));
    GeoTiffWriteParams layout = new GeoTiffWriteParams();
    layout.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    layout.setCompressionType("Deflate");
    layout.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
    layout.setTiling(256, 256);
    ParameterValue<GeoToolsWriteParams> parameter =
        AbstractGridFormat.GEOTOOLS_WRITE_PARAMS.createValue();
    parameter.setValue(layout);
    GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
    writer.write(
        new GridCoverageFactory().create("dem", cells, bounds),
        new GeneralParameterValue[] {parameter});
    writer.dispose();
  }
}
