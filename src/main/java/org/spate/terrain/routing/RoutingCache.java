package org.spate.terrain.routing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.spate.ErrorCode;
import org.spate.MemoryBudget;
import org.spate.Numbers;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.raster.Georeference;
import org.spate.raster.Grid;

/**
 * The routed windows of one DEM. Only the very window that is asked for is ever returned, never a
 * larger one that happens to be at hand, so that what is cached cannot change an answer.
 * Thread-safe.
 */
public final class RoutingCache {
  /** The counts of a larger window would not fit one mapped buffer. */
  static final long LARGEST_WINDOW_CELLS = 500_000_000;

  private static final int MAX_WINDOWS = 64;
  private static final long WAIT_MS = 100;
  private static final String COARSER =
      "serve a coarser DEM (gdalwarp -tr X Y -r average IN.tif OUT.tif) and name it in the input 'dem'.";

  private record Key(Window window, String conditioning) {}

  private final Grid dem;
  private final Georeference ground;
  private final Optional<RoutingFiles> files;
  private final MemoryBudget memory;
  private final Cache<Key, RoutedWindow> windows =
      Caffeine.newBuilder().maximumSize(MAX_WINDOWS).softValues().build();

  /** One window is routed at a time, so that two requests do not both route the same. */
  private final Lock routing = new ReentrantLock();

  public RoutingCache(Grid dem, Georeference ground, Optional<Path> folder, MemoryBudget memory) {
    this.dem = dem;
    this.ground = ground;
    this.files = folder.map(RoutingFiles::new);
    this.memory = memory;
  }

  public RoutedWindow get(Window window, Conditioning conditioning, Progress progress) {
    Key key = new Key(window, conditioning.key());
    RoutedWindow known = windows.getIfPresent(key);
    if (known != null) {
      return known;
    }
    checkSize(window);
    lock(progress);
    try {
      RoutedWindow routed =
          Optional.ofNullable(windows.getIfPresent(key))
              .or(() -> files.flatMap(store -> store.read(window, conditioning)))
              .orElseGet(() -> route(window, conditioning, progress));
      windows.put(key, routed);
      return routed;
    } finally {
      routing.unlock();
    }
  }

  public void clear() {
    boolean hasMappedFiles = files.isPresent() && !windows.asMap().isEmpty();
    windows.invalidateAll();
    windows.cleanUp();
    if (hasMappedFiles) {
      // Only a collection unmaps them, and so frees their disk space. An idle server runs none.
      System.gc();
    }
  }

  private RoutedWindow route(Window window, Conditioning conditioning, Progress progress) {
    RoutedWindow routed;
    try (MemoryBudget.Share room = awaitRoom(window, progress)) {
      routed = Router.route(dem, ground, window, conditioning, progress);
    } catch (OutOfMemoryError othersHoldTheHeap) {
      // What failed was one of a few large arrays, and all of them are garbage now.
      throw tooLargeForHeap(window);
    }
    files.ifPresent(store -> store.write(routed, conditioning));
    return files.flatMap(store -> store.read(window, conditioning)).orElse(routed);
  }

  private MemoryBudget.Share awaitRoom(Window window, Progress progress) {
    while (true) {
      Optional<MemoryBudget.Share> room =
          memory.takeForRouting(neededBytes(window), Duration.ofMillis(WAIT_MS));
      if (room.isPresent()) {
        return room.get();
      }
      progress.report("", 0);
    }
  }

  private void checkSize(Window window) {
    if (window.size() > LARGEST_WINDOW_CELLS) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "The catchment needs %s of the DEM to be routed, and the limit is %s. Send its polygon and descriptors, or %s"
              .formatted(millions(window.size()), millions(LARGEST_WINDOW_CELLS), COARSER));
    }
    if (neededBytes(window) > memory.poolBytes()) {
      throw tooLargeForHeap(window);
    }
  }

  private static long neededBytes(Window window) {
    return Router.PEAK_BYTES_PER_CELL * window.size();
  }

  private Refusal tooLargeForHeap(Window window) {
    double heapBytes =
        Math.max(MemoryBudget.heapBytesFor(neededBytes(window)), memory.heapBytes() + 1.0);
    long gigabytes = (long) Math.ceil(heapBytes / (1 << 30));
    return new Refusal(
        ErrorCode.TOO_LARGE,
        "The catchment needs %s of the DEM to be routed, too many for Java's heap. Set JAVA_TOOL_OPTIONS=-Xmx%dg or more, or %s"
            .formatted(millions(window.size()), gigabytes, COARSER));
  }

  private static String millions(long cells) {
    return Numbers.show(cells / 1e6, 3) + " million cells";
  }

  private void lock(Progress progress) {
    try {
      // The pool then gets another thread for the routing, in place of one that waits here.
      ForkJoinPool.managedBlock(new Turn(progress));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The request was interrupted.");
    }
  }

  /** The wait for the lock. */
  private final class Turn implements ForkJoinPool.ManagedBlocker {
    private final Progress progress;

    Turn(Progress progress) {
      this.progress = progress;
    }

    @Override
    public boolean isReleasable() {
      return routing.tryLock();
    }

    @Override
    public boolean block() throws InterruptedException {
      while (!routing.tryLock(WAIT_MS, TimeUnit.MILLISECONDS)) {
        progress.report("", 0);
      }
      return true;
    }
  }
}
