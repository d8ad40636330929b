package org.spate.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;
import org.spate.Progress;
import org.spate.execution.Call;
import org.spate.execution.Delivery;
import org.spate.execution.MemoryGate;
import org.spate.execution.Runner;
import org.spate.execution.Value;
import org.spate.format.geotiff.GeoTiffExport;
import org.spate.geo.Crs;
import org.spate.raster.Grid;
import org.spate.raster.GridLayout;
import org.spate.result.ResultNames;
import org.spate.wps.XmlRequest;

/**
 * Measures made-up catchments on a made-up raster while a new server is idle, so that Java has
 * compiled that code before the first large request. It reads nothing that is served, and keeps
 * nothing.
 */
record WarmUp(Runner runner, MemoryGate memory, BooleanSupplier isIdle) {
  private static final Logger LOG = Logger.getLogger(WarmUp.class.getName());
  private static final int ROUNDS = 40;

  /** How long nothing must have happened, lest it come between a client's requests. */
  private static final int QUIET_CHECKS = 10;

  private static final long CHECK_MS = 50;

  private static final String CRS = "EPSG:32631";
  private static final double WEST_M = 500_000;
  private static final double NORTH_M = 5_000_000;
  private static final double CELL_M = 30;
  private static final int SIDE_CELLS = 768;
  private static final int POLYGONS = 100;
  private static final int VERTICES = 300;

  /** The thread ends when it is done, or interrupted. */
  Thread start() {
    Thread thread = new Thread(this::run, "warm-up");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void run() {
    try {
      awaitQuiet();
      byte[] raster = raster();
      for (int round = 0; round < ROUNDS && !Thread.currentThread().isInterrupted(); round++) {
        if (!isIdle.getAsBoolean()) {
          awaitQuiet();
        }
        measure(raster, new Random(round));
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } catch (IOException | RuntimeException failure) {
      LOG.log(Level.FINE, "The server was not warmed up, which changes no answer", failure);
    }
  }

  private void awaitQuiet() throws InterruptedException {
    int quiet = 0;
    while (quiet < QUIET_CHECKS) {
      Thread.sleep(CHECK_MS);
      quiet = isIdle.getAsBoolean() ? quiet + 1 : 0;
    }
  }

  /** Gives the result as GeoJSON. */
  byte[] measure(byte[] raster, Random random) {
    // By way of XML, as a WPS request's features come.
    String catchments =
        XmlRequest.parse("<data>" + polygons(random) + "</data>", "The warm-up").text();
    Call call =
        new Call(
            "spate:CoverageStatistics",
            Map.of(
                "catchments",
                new Value.Text(catchments, true),
                "coverage",
                new Value.Bytes(raster)));
    Delivery delivery =
        new Delivery(
            List.of(new Delivery.Wanted(ResultNames.RESULT, "application/json", false)),
            true,
            false);
    try (MemoryGate.Pass room = memory.newPass()) {
      return runner.prepare(call).run(delivery, Progress.NONE, room).get(0);
    }
  }

  private static String polygons(Random random) {
    double sideM = SIDE_CELLS * CELL_M;
    StringJoiner features =
        new StringJoiner(
            ",",
            "{\"type\":\"FeatureCollection\",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\""
                + CRS
                + "\"}},\"features\":[",
            "]}");
    for (int polygon = 0; polygon < POLYGONS; polygon++) {
      double eastM = WEST_M + sideM * random.nextDouble(0.4, 0.6);
      double northM = NORTH_M - sideM * random.nextDouble(0.4, 0.6);
      double radiusM = sideM * random.nextDouble(0.02, 0.3);
      List<String> ring = new ArrayList<>();
      for (int i = 0; i < VERTICES; i++) {
        double angle = 2 * Math.PI * i / VERTICES;
        double reachM =
            radiusM * (1 + 0.2 * Math.sin((3 + polygon % 5) * angle) + 0.03 * random.nextDouble());
        ring.add(
            "["
                + centimetres(eastM + reachM * Math.cos(angle))
                + ","
                + centimetres(northM + reachM * Math.sin(angle))
                + "]");
      }
      ring.add(ring.get(0));
      features.add(
          "{\"type\":\"Feature\",\"properties\":{},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[["
              + String.join(",", ring)
              + "]]}}");
    }
    return features.toString();
  }

  private static double centimetres(double metres) {
    return Math.rint(100 * metres) / 100;
  }

  /** A GeoTIFF of waves. */
  static byte[] raster() throws IOException {
    GridLayout layout =
        new GridLayout(Crs.decode(CRS), WEST_M, NORTH_M, CELL_M, CELL_M, SIDE_CELLS, SIDE_CELLS);
    Grid waves =
        new Grid() {
          @Override
          public GridLayout layout() {
            return layout;
          }

          @Override
          public void read(int row, int column, int length, double[] into, int offset) {
            for (int i = 0; i < length; i++) {
              into[offset + i] = 500 + 100 * Math.sin(row / 40.0) * Math.cos((column + i) / 55.0);
            }
          }
        };
    Path folder = Files.createTempDirectory("spate-warm-up");
    Path file = folder.resolve("waves.tif");
    try {
      GeoTiffExport.write(waves, GeoTiffExport.Cells.MEASURES, file);
      return Files.readAllBytes(file);
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }
}
