package org.spate.format.geotiff;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.function.IOSupplier;
import org.spate.format.geotiff.image.BlockReader;

/**
 * The open readers of one GeoTIFF. Each serves one thread at a time, and between uses waits in a
 * small pool that all files share. Thread-safe.
 */
final class GeoTiffReaderPool implements BlockReader {
  /** For the whole process. Besides these, each thread that is decoding has one file open. */
  private static final int MAX_IDLE = 64;

  /** Also the lock for every file's count and state. */
  private static final Deque<Idle> IDLE = new ArrayDeque<>();

  private final FileStamp stamp;
  private final IOSupplier<BlockReader> opener;
  private int lent;
  private boolean closed;

  private record Idle(GeoTiffReaderPool owner, BlockReader reader) {}

  GeoTiffReaderPool(FileStamp stamp, BlockReader first, IOSupplier<BlockReader> opener) {
    this.stamp = stamp;
    this.opener = opener;
    this.lent = 1;
    giveBack(first);
  }

  @Override
  public Raster read(Rectangle block) throws IOException {
    BlockReader reader = borrow();
    try {
      return reader.read(block);
    } finally {
      giveBack(reader);
    }
  }

  private BlockReader borrow() throws IOException {
    Optional<BlockReader> idle = idleOne();
    return idle.isPresent() ? idle.get() : open();
  }

  /** A file that has gone lives on in its open readers, so then the threads take turns at those. */
  private Optional<BlockReader> idleOne() {
    synchronized (IDLE) {
      while (true) {
        Optional<Idle> idle = IDLE.stream().filter(this::owns).findFirst();
        if (idle.isPresent()) {
          IDLE.remove(idle.get());
          lent++;
          return idle.map(Idle::reader);
        }
        if (lent == 0 || stamp.isCurrent()) {
          return Optional.empty();
        }
        try {
          IDLE.wait();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new CancellationException("The request was interrupted.");
        }
      }
    }
  }

  private BlockReader open() throws IOException {
    stamp.check();
    BlockReader reader = opener.get();
    if (!stamp.isCurrent()) {
      reader.close();
      return borrow();
    }
    synchronized (IDLE) {
      lent++;
    }
    return reader;
  }

  private void giveBack(BlockReader reader) {
    BlockReader surplus = reader;
    synchronized (IDLE) {
      lent--;
      if (!closed) {
        IDLE.addFirst(new Idle(this, reader));
        surplus = IDLE.size() > MAX_IDLE ? IDLE.removeLast().reader() : null;
      }
      IDLE.notifyAll();
    }
    if (surplus != null) {
      surplus.close();
    }
  }

  /** Closes the idle readers now, and the others as they come back. */
  @Override
  public void close() {
    List<Idle> own;
    synchronized (IDLE) {
      closed = true;
      own = IDLE.stream().filter(this::owns).toList();
      IDLE.removeIf(this::owns);
    }
    own.forEach(idle -> idle.reader().close());
  }

  private boolean owns(Idle idle) {
    return idle.owner().equals(this);
  }
}
