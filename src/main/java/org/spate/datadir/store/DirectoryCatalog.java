package org.spate.datadir.store;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOSupplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Lazy;
import org.spate.Refusal;
import org.spate.catalog.Catalog;
import org.spate.catalog.FeatureLayer;
import org.spate.catalog.Layer;
import org.spate.catalog.Lease;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.RasterLeases;
import org.spate.catalog.Settings;
import org.spate.catalog.TableLayer;
import org.spate.datadir.FileLayers;
import org.spate.datadir.UserFiles;
import org.spate.format.geopackage.GeoPackageReader;
import org.spate.geo.Crs;
import org.spate.raster.Grid;
import org.spate.raster.TileCache;

/**
 * The layers of a data directory, kept up to date. A request costs the reading of one tiny file,
 * which shows Spate's own changes at once; anyone else's are seen within seconds.
 */
public final class DirectoryCatalog implements Catalog {
  private static final Duration LOOK_AGAIN_AFTER = Duration.ofSeconds(2);

  /** So a directory of thousands of stores takes at most a fiftieth of the time to watch. */
  private static final int REST_PER_SCAN = 50;

  private final DirectoryLayout layout;
  private final Supplier<TileCache> tiles;
  private final IOSupplier<List<LayerEntry>> entries;
  private final RasterLeases leases = new RasterLeases();
  private Map<LayerEntry, Layer> known = Map.of();
  private List<Layer> layers = List.of();
  private byte @Nullable [] seenRevision;
  private long nextScanNanos;

  public DirectoryCatalog(
      DirectoryLayout layout, Supplier<TileCache> tiles, IOSupplier<List<LayerEntry>> entries) {
    this.entries = entries;
    this.layout = layout;
    this.tiles = tiles;
  }

  @Override
  public synchronized List<Layer> layers() {
    byte[] revision = revision();
    long start = System.nanoTime();
    if (!Arrays.equals(revision, seenRevision) || start - nextScanNanos > 0) {
      scan();
      long tookNanos = seenRevision == null ? 0 : System.nanoTime() - start;
      seenRevision = revision;
      nextScanNanos = start + Math.max(LOOK_AGAIN_AFTER.toNanos(), REST_PER_SCAN * tookNanos);
    }
    return layers;
  }

  @Override
  public Lease lease() {
    return leases.take();
  }

  private byte[] revision() {
    try {
      return Files.readAllBytes(layout.revision());
    } catch (IOException neverChanged) {
      return new byte[0];
    }
  }

  private void scan() {
    Map<LayerEntry, Layer> current = new LinkedHashMap<>();
    try {
      for (LayerEntry entry : entries.get()) {
        Layer unchanged = known.get(entry);
        current.put(entry, unchanged != null ? unchanged : layerOf(entry));
      }
    } catch (IOException e) {
      throw UserFiles.failure("The data directory cannot be read", e);
    }
    known.forEach(
        (entry, layer) -> {
          if (layer instanceof RasterLayer raster && !current.containsKey(entry)) {
            leases.retire(raster);
          }
        });
    known = current;
    layers = List.copyOf(current.values());
  }

  private Layer layerOf(LayerEntry entry) {
    Settings is = entry.settings();
    return switch (entry.kind()) {
      case RASTER ->
          new RasterLayer(
              entry.name(),
              is,
              checked(entry, () -> grid(entry)),
              () -> RasterCaches.takeIntoUse(layout, entry));
      case FEATURES -> new FeatureLayer(entry.name(), is, checked(entry, () -> features(entry)));
      case TABLE ->
          new TableLayer(
              entry.name(),
              is.role(),
              is.demo(),
              is.provenance(),
              new Lazy<>(checked(entry, () -> UserFiles.text(entry.file()))));
    };
  }

  private Grid grid(LayerEntry entry) {
    Grid grid =
        FileLayers.grid(entry.file(), entry.settings(), tiles.get(), new NullProgressListener());
    try {
      checkCrs(entry, grid.layout().crs());
      return grid;
    } catch (Refusal misdeclared) {
      grid.release();
      throw misdeclared;
    }
  }

  private static SimpleFeatureCollection features(LayerEntry entry) {
    SimpleFeatureCollection features = GeoPackageReader.read(entry.file(), entry.table());
    checkCrs(entry, features.getSchema().getCoordinateReferenceSystem());
    return features;
  }

  /** An administrator may have overruled the file in GeoServer; the two hosts must not differ. */
  private static void checkCrs(LayerEntry entry, @Nullable CoordinateReferenceSystem own) {
    if (own != null
        && Crs.epsgCode(own).isPresent()
        && !entry.forcedCrs().isEmpty()
        && !entry.forcedCrs().equalsIgnoreCase(Crs.label(own))) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "The layer %s is declared as %s, but its file says %s. Correct whichever is wrong."
              .formatted(
                  Refusal.quote(entry.name()), Refusal.quote(entry.forcedCrs()), Crs.label(own)));
    }
  }

  /** Layers open late, by when another file may have taken the place of the one described. */
  private static <T> Supplier<T> checked(LayerEntry entry, Supplier<T> open) {
    return () -> {
      String layer = "The layer " + Refusal.quote(entry.name());
      if (entry.stamp().isEmpty()) {
        throw new Refusal(
                ErrorCode.BAD_FILE, layer + " has lost its file. Have it added again, or removed.")
            .remediedBy("spate data add ROLE FILE --name " + entry.name() + " --replace");
      }
      T opened = open.get();
      if (!entry.isCurrent()) {
        if (opened instanceof Grid grid) {
          grid.release();
        }
        throw new Refusal(
            ErrorCode.BAD_FILE, layer + " changed while it was being read. Ask again.");
      }
      return opened;
    };
  }
}
