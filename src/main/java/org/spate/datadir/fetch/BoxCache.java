package org.spate.datadir.fetch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOFunction;
import org.spate.Refusal;
import org.spate.catalog.Lease;
import org.spate.catalog.Provenance;
import org.spate.catalog.RasterLayer;
import org.spate.catalog.RasterLeases;
import org.spate.catalog.Settings;
import org.spate.format.geotiff.GeoTiffFile;
import org.spate.raster.Grid;
import org.spate.raster.TileCache;

/**
 * The boxes of an open DEM that have been fetched, each in a folder with its routing. Thread-safe.
 */
final class BoxCache {
  private static final Logger LOG = Logger.getLogger(BoxCache.class.getName());
  private static final int MAX_OPEN = 8;
  private static final String CELLS = "dem.tif";
  private static final String CREDIT = "credit.txt";

  private final OpenData data;
  private final Path root;
  private final long maxBytes;
  private final RasterLeases leases = new RasterLeases();

  /** By folder, with the one that was used longest ago first. */
  private final Map<Path, RasterLayer> open = new LinkedHashMap<>(MAX_OPEN, 1, true);

  BoxCache(OpenData data, Path root, long maxBytes) {
    this.data = data;
    this.root = root;
    this.maxBytes = maxBytes;
  }

  Lease lease() {
    return leases.take();
  }

  /** Empty also if the box is damaged, so that it is fetched again. */
  synchronized Optional<RasterLayer> find(Box box) {
    Path folder = folderOf(box);
    if (!Files.exists(folder.resolve(CELLS))) {
      retire(folder);
      return Optional.empty();
    }
    if (!open.containsKey(folder)) {
      try {
        open.put(folder, read(folder));
      } catch (IOException | Refusal damaged) {
        LOG.log(Level.FINE, "A damaged box is fetched again", damaged);
        return Optional.empty();
      }
    }
    if (open.size() > MAX_OPEN) {
      retire(open.keySet().iterator().next());
    }
    if (!folder.toFile().setLastModified(System.currentTimeMillis())) {
      LOG.fine("A box that cannot be marked as used may be deleted early");
    }
    return Optional.ofNullable(open.get(folder));
  }

  /**
   * The box appears only when it is complete.
   *
   * @param writer writes the cells to a file, and gives their credit
   */
  void add(Box box, IOFunction<Path, String> writer) throws IOException {
    Files.createDirectories(root);
    Path staged = Files.createTempDirectory(root, "unfinished");
    try {
      Files.writeString(staged.resolve(CREDIT), writer.apply(staged.resolve(CELLS)));
      FileUtils.deleteDirectory(folderOf(box).toFile());
      Files.move(staged, folderOf(box), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      FileUtils.deleteQuietly(staged.toFile());
    }
  }

  /** Deletes the oldest boxes and downloads that are past the limit, but no box that is open. */
  synchronized void trim() {
    File[] entries = root.toFile().listFiles();
    if (entries == null) {
      return;
    }
    Arrays.sort(entries, Comparator.comparingLong(File::lastModified).reversed());
    long bytes = 0;
    for (File entry : entries) {
      bytes += sizeOf(entry);
      if (bytes > maxBytes && !open.containsKey(entry.toPath())) {
        FileUtils.deleteQuietly(entry);
      }
    }
  }

  /** A file may go while it is counted, as routing replaces its own. */
  private static long sizeOf(File entry) {
    File[] inside = entry.listFiles();
    return inside == null
        ? entry.length()
        : Arrays.stream(inside).mapToLong(BoxCache::sizeOf).sum();
  }

  /** Another mirror's cells get another folder. */
  private Path folderOf(Box box) {
    UUID source =
        UUID.nameUUIDFromBytes(data.address().toString().getBytes(StandardCharsets.UTF_8));
    return root.resolve(source + "_" + box);
  }

  private RasterLayer read(Path folder) throws IOException {
    String credit = Files.readString(folder.resolve(CREDIT));
    Settings settings =
        Settings.of(data.role(), false)
            .withProvenance(new Provenance(credit, data.licence(), data.name(), true));
    Grid grid =
        GeoTiffFile.open(
            folder.resolve(CELLS), settings.noData(), settings.scale(), TileCache.forHeap());
    return new RasterLayer(data.name(), settings, () -> grid, () -> folder.resolve("routing"));
  }

  private void retire(Path folder) {
    Optional.ofNullable(open.remove(folder)).ifPresent(leases::retire);
  }
}
