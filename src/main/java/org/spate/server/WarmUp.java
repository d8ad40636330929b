package org.spate.server;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.spate.Progress;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.Roles;
import org.spate.catalog.Sampling;
import org.spate.execution.Call;
import org.spate.execution.Delivery;
import org.spate.execution.MemoryGate;
import org.spate.execution.Runner;
import org.spate.format.TemporaryFile;
import org.spate.format.geotiff.GeoTiffFile;
import org.spate.format.geotiff.RasterOptions;
import org.spate.format.xml.XmlParser;
import org.spate.raster.Grid;
import org.spate.raster.TileCache;
import org.spate.wps.CallReader;
import org.spate.wps.Request;
import org.spate.wps.XmlRequest;

/**
 * Measures generated catchments on a generated raster while a new server is idle, so that Java has
 * compiled that code before the first large request. It takes the same path as a WPS request for a
 * served layer, since Java throws away what it compiled for another. It reads nothing that is
 * served, and keeps nothing.
 */
record WarmUp(Runner runner, MemoryGate memory, BooleanSupplier isIdle) {
  private static final Logger LOG = Logger.getLogger(WarmUp.class.getName());
  private static final String LABEL = "The warm-up";

  /** Each round opens the raster anew, so that tiles are decoded as well as found in the cache. */
  private static final int REQUESTS_PER_ROUND = 10;

  private static final int MAX_ROUNDS = 20;

  /** It is done once a round leaves Java's compilers less work than this. */
  private static final long SETTLED_COMPILING_MS = 100;

  /** How long nothing must have happened, lest it come between a client's requests. */
  private static final int QUIET_CHECKS = 10;

  private static final long CHECK_MS = 50;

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
      Path folder = TemporaryFile.folder();
      try {
        rehearse(folder.resolve("waves.tif"));
      } finally {
        FileUtils.deleteQuietly(folder.toFile());
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } catch (IOException | RuntimeException failure) {
      LOG.log(Level.FINE, "The server was not warmed up, which changes no answer", failure);
    }
  }

  private void rehearse(Path raster) throws IOException, InterruptedException {
    WarmUpData.writeRaster(raster);
    Random random = new Random(0);
    List<byte[]> requests =
        Stream.generate(() -> WarmUpData.request(random)).limit(REQUESTS_PER_ROUND).toList();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      long beforeMs = compilingMs();
      answerAll(requests, open(raster));
      if (compilingMs() - beforeMs < SETTLED_COMPILING_MS) {
        return;
      }
    }
  }

  private static long compilingMs() {
    CompilationMXBean compilers = ManagementFactory.getCompilationMXBean();
    return compilers != null && compilers.isCompilationTimeMonitoringSupported()
        ? compilers.getTotalCompilationTime()
        : 0;
  }

  private void answerAll(List<byte[]> requests, RasterLayer layer) throws InterruptedException {
    try {
      for (byte[] request : requests) {
        giveWay();
        answer(request, layer);
      }
    } finally {
      layer.release();
    }
  }

  private void giveWay() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (!isIdle.getAsBoolean()) {
      awaitQuiet();
    }
  }

  private void awaitQuiet() throws InterruptedException {
    int quiet = 0;
    while (quiet < QUIET_CHECKS) {
      Thread.sleep(CHECK_MS);
      quiet = isIdle.getAsBoolean() ? quiet + 1 : 0;
    }
  }

  static RasterLayer open(Path raster) {
    Grid cells = GeoTiffFile.open(raster, RasterOptions.NONE, TileCache.forHeap());
    return new RasterLayer(WarmUpData.LAYER, Roles.NONE, false, Sampling.DEFAULT, () -> cells);
  }

  byte[] answer(byte[] body, RasterLayer layer) {
    Request request = new XmlRequest(XmlRequest.parse(XmlParser.decode(body, LABEL), LABEL));
    Call call = new CallReader(runner.registry(), runner.limits()).call(request, 1);
    Delivery delivery = request.responseForm().delivery(runner.registry().find(call.process()));
    try (MemoryGate.Pass room = memory.newPass()) {
      return CatalogHolder.during(
          () -> List.of(layer),
          () -> runner.prepare(call).run(delivery, Progress.NONE, room).get(0));
    }
  }
}
