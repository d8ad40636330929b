package org.spate.process;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Shares a batch among the cores. The calling thread works too, so a small request is never left
 * waiting for a pool that a large one has filled. Results keep their order.
 */
final class Parallel<T, R> {
  private static final long REPORT_INTERVAL_MS = 100;

  private final List<T> items;
  private final Function<T, R> work;
  private final AtomicReferenceArray<R> results;
  private final AtomicInteger next = new AtomicInteger();
  private final CountDownLatch unfinished;
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  private Parallel(List<T> items, Function<T, R> work) {
    this.items = items;
    this.work = work;
    this.results = new AtomicReferenceArray<>(items.size());
    this.unfinished = new CountDownLatch(items.size());
  }

  /**
   * @param progress is told the share done, on the calling thread only; it may throw to cancel
   */
  static <T, R> List<R> map(
      List<T> items, Function<T, R> work, int threads, DoubleConsumer progress) {
    return new Parallel<>(items, work).run(threads, progress);
  }

  private List<R> run(int threads, DoubleConsumer progress) {
    for (int i = 1; i < Math.min(threads, items.size()); i++) {
      ForkJoinPool.commonPool().execute(this::help);
    }
    try {
      while (workOnNext() || !unfinished.await(REPORT_INTERVAL_MS, TimeUnit.MILLISECONDS)) {
        rethrowFailure();
        progress.accept(1 - (double) unfinished.getCount() / items.size());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The request was interrupted.");
    } finally {
      next.set(items.size());
    }
    rethrowFailure();
    List<R> ordered = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      ordered.add(results.get(i));
    }
    return ordered;
  }

  private void help() {
    boolean more = true;
    while (more) {
      more = workOnNext();
    }
  }

  private boolean workOnNext() {
    int index = next.getAndUpdate(taken -> Math.min(taken + 1, items.size()));
    if (index == items.size()) {
      return false;
    }
    try {
      results.set(index, work.apply(items.get(index)));
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    } finally {
      unfinished.countDown();
    }
    return true;
  }

  private void rethrowFailure() {
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
