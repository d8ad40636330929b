package org.spate.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.process.Processors;
import org.locationtech.jts.geom.GeometryFactory;
import org.spate.Progress;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.Layer;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.Sampling;
import org.spate.geo.Crs;
import org.spate.raster.Georeference;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.terrain.Drainage;

/**
 * Delineates a catchment of 100 km² on a generated DEM of a billion cells, and measures the memory
 * that routing takes. Run it with {@code -Xmx1g}.
 */
public final class DelineationBenchmark {
  private static final double CELL_M = 5;

  /** Each basin is this many cells square, and drains just over 100 km² through one stream. */
  private static final int BASIN_CELLS = 2110;

  private static final int FURTHER_OUTLETS = 20;

  private DelineationBenchmark() {}

  public static void main(String[] args) throws SchemaException {
    Basins dem = new Basins(32_000, 1);
    List<Layer> layers =
        List.of(new RasterLayer("dem", Roles.DEM, true, Sampling.DEFAULT, () -> dem));
    CatalogHolder.set(() -> layers);
    System.out.printf(
        "A DEM of 1024 million cells, in a heap of %d MB%n",
        Runtime.getRuntime().maxMemory() >> 20);

    long start = System.nanoTime();
    SimpleFeature first = delineate(dem, 9 * BASIN_CELLS - 10);
    System.out.printf(
        "First outlet: %.1f km2 in %.1f s, reading %.0f million cells; warnings: %s%n",
        (Double) first.getAttribute("area_km2"),
        secondsSince(start),
        dem.cellsRead.sum() / 1e6,
        first.getAttribute("warnings"));

    start = System.nanoTime();
    for (int i = 1; i <= FURTHER_OUTLETS; i++) {
      delineate(dem, 9 * BASIN_CELLS - 10 - 10 * i);
    }
    System.out.printf(
        "Each further outlet, with all descriptors: %.2f s%n",
        secondsSince(start) / FURTHER_OUTLETS);

    CatalogHolder.set(List::of);
    routeWhole("hills", new Basins(5000, 1));
    routeWhole("pure noise", new Basins(5000, 1e6));
  }

  private static void routeWhole(String kind, Basins dem) {
    long start = System.nanoTime();
    route(dem, Progress.NONE);
    double seconds = secondsSince(start);
    long before = liveBytes();
    LongAccumulator peakBytes = new LongAccumulator(Math::max, 0);
    route(
        dem,
        (task, share) -> {
          if (task.startsWith("Filling") || task.startsWith("Accumulating")) {
            peakBytes.accumulate(liveBytes() - before);
          }
        });
    System.out.printf(
        "Routing 25 million cells of %s: %.1f s, at most %.1f bytes a cell%n",
        kind, seconds, peakBytes.get() / 25e6);
  }

  private static void route(Basins dem, Progress progress) {
    new Drainage(dem, new Georeference(dem.layout()), Optional.empty())
        .delineate(dem.layout().toMap(10.5, 10.5), 0, progress);
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static SimpleFeature delineate(Basins dem, int row) throws SchemaException {
    SimpleFeatureType type = DataUtilities.createType("outlets", "geom:Point:srid=32755");
    Object[] point = {
      new GeometryFactory().createPoint(dem.layout().toMap(row + 0.5, 8.5 * BASIN_CELLS))
    };
    SimpleFeatureCollection outlets =
        DataUtilities.collection(SimpleFeatureBuilder.build(type, point, "outlet"));
    Object result =
        Processors.createProcess(new NameImpl("spate", "Delineate"))
            .execute(Map.of("outlets", outlets), null)
            .get("result");
    SimpleFeature feature = DataUtilities.first((SimpleFeatureCollection) result);
    if (feature.getAttribute("error") != null) {
      throw new IllegalStateException(feature.getAttribute("error").toString());
    }
    return feature;
  }

  private static double secondsSince(long startNs) {
    return (System.nanoTime() - startNs) / 1e9;
  }

  /** Heights are made as they are read. */
  private static final class Basins implements Grid {
    private final GridLayout layout;
    private final double noiseM;
    private final LongAdder cellsRead = new LongAdder();

    Basins(int sideCells, double noiseM) {
      this.layout =
          new GridLayout(
              Crs.decode("EPSG:32755"), 420_000, 5_950_000, CELL_M, CELL_M, sideCells, sideCells);
      this.noiseM = noiseM;
    }

    @Override
    public GridLayout layout() {
      return layout;
    }

    @Override
    public void read(int row, int column, int length, double[] into, int offset) {
      cellsRead.add(length);
      for (int i = 0; i < length; i++) {
        int at = column + i;
        boolean onGrid = row >= 0 && row < layout.rows() && at >= 0 && at < layout.columns();
        into[offset + i] = onGrid ? heightM(row, at) + noiseM * noise(row, at) : Double.NaN;
      }
    }

    /**
     * V-shaped valleys that fall south. Each ends in a trench that runs west, below the next one's
     * head.
     */
    private static double heightM(int row, int column) {
      int down = row % BASIN_CELLS;
      if (down < 40) {
        return 100 + 0.02 * column + 5 * Math.abs(down - 20);
      }
      return 1000
          + 0.1 * (BASIN_CELLS - down)
          + 0.5 * Math.abs(column % BASIN_CELLS - BASIN_CELLS / 2);
    }

    /** From 0 to 1, by a multiplicative hash, so that the DEM is full of pits. */
    private static double noise(int row, int column) {
      long hash = (row * 0x9E3779B97F4A7C15L) ^ (column * 0xC2B2AE3D27D4EB4FL);
      hash = (hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L;
      return (hash >>> 40) / (double) (1 << 24);
    }
  }
}
