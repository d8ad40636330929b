package org.spate.server.execution;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets large requests take turns, so that together they fit in the heap. Small ones never wait.
 * Thread-safe.
 */
public final class MemoryGate {
  /** A request takes several times its own size as text, features and answer. */
  private static final int HEAP_PER_REQUEST_BYTE = 8;

  private final int budgetMb =
      (int) Math.max(1, (Runtime.getRuntime().maxMemory() >> 20) / HEAP_PER_REQUEST_BYTE);
  private final Semaphore freeMb = new Semaphore(budgetMb, true);

  /** Room that is given back when closed. */
  public interface Pass extends AutoCloseable {
    @Override
    void close();
  }

  /** Empty if no room came free in that time. */
  public Optional<Pass> enter(long requestBytes, Duration wait) {
    int neededMb = (int) Math.min(budgetMb, requestBytes >> 20);
    try {
      return neededMb == 0 || freeMb.tryAcquire(neededMb, wait.toMillis(), TimeUnit.MILLISECONDS)
          ? Optional.of(() -> freeMb.release(neededMb))
          : Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
