package org.spate.datadir.fetch;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Logger;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Progress;
import org.spate.Refusal;
import org.spate.catalog.Lease;
import org.spate.catalog.OpenDem;
import org.spate.catalog.RasterLayer;
import org.spate.datadir.DataDirectory;

/** An open DEM, downloaded a box at a time as requests need it. Thread-safe. */
public final class FetchedDem implements OpenDem {
  private static final Logger LOG = Logger.getLogger(FetchedDem.class.getName());
  private static final int WAIT_REPORT_MS = 200;

  private final OpenData data;
  private final DataDirectory directory;
  private final double maxKm2;
  private final BoxCache cache;

  /** Boxes overlap, so the second of two downloads often finds its blocks already here. */
  private final Lock downloading = new ReentrantLock(true);

  /**
   * @param maxKm2 the largest box
   * @param cacheBytes past this, what was used longest ago is deleted
   */
  public FetchedDem(OpenData data, DataDirectory directory, double maxKm2, long cacheBytes) {
    this.data = data;
    this.directory = directory;
    this.maxKm2 = maxKm2;
    this.cache = new BoxCache(data, directory.openData(), cacheBytes);
  }

  @Override
  public String title() {
    return data.title();
  }

  @Override
  public boolean allows(Envelope box) {
    return Box.around(box).areaKm2() <= maxKm2;
  }

  @Override
  public Optional<RasterLayer> covering(Envelope needed, Progress progress) {
    Box box = Box.around(needed);
    if (!allows(needed)) {
      throw new Refusal(
              ErrorCode.TOO_LARGE,
              ("This needs at least %s km² of %s, and the server fetches at most %s km² for one feature."
                      + " Give the catchment's descriptors, or have its operator serve a DEM or raise that limit.")
                  .formatted(Math.round(box.areaKm2()), title(), Numbers.exact(maxKm2)))
          .remediedBy("spate serve --open-data-max-km2 KM2");
    }
    return cache.find(box).or(() -> fetchInTurn(box, progress));
  }

  Lease lease() {
    return cache.lease();
  }

  private Optional<RasterLayer> fetchInTurn(Box box, Progress progress) {
    try {
      while (!downloading.tryLock(WAIT_REPORT_MS, TimeUnit.MILLISECONDS)) {
        progress.report("Waiting for another download", 0);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The request was interrupted.");
    }
    try {
      return cache.find(box).or(() -> fetch(box, progress));
    } finally {
      downloading.unlock();
    }
  }

  private Optional<RasterLayer> fetch(Box box, Progress progress) {
    cache.trim();
    try (Fetch fetch = new Fetch(data, box, directory, directory.openData())) {
      fetch.plan(progress.part(0, 0.1));
      cache.add(box, file -> fetch.write(file, progress.part(0.1, 1)));
      return cache.find(box);
    } catch (Refusal refusal) {
      if (refusal.code() == ErrorCode.NO_DATA) {
        return Optional.empty();
      }
      throw failure(box, refusal);
    } catch (IOException e) {
      throw failure(box, e);
    }
  }

  /** The reason names the mirror or a folder, which only the operator should see. */
  private Refusal failure(Box box, Exception cause) {
    LOG.warning("Open data for the box " + box + " was not fetched: " + cause);
    return new Refusal(
        ErrorCode.BAD_FILE,
        "%s could not be downloaded for the box %s. Ask again later; the server's log has the reason."
            .formatted(title(), box),
        cause);
  }
}
