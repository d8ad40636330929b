package org.spate;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for something to come true. The limit is only there to end a test that hangs. */
public final class Await {
  private static final long HANG_NS = TimeUnit.MINUTES.toNanos(2);

  private Await() {}

  /** The first value that passes the test. */
  public static <T> T until(Supplier<T> value, Predicate<T> test) {
    return poll(value, test, 20);
  }

  /** The same, with no pause between looks. */
  public static <T> T eagerly(Supplier<T> value, Predicate<T> test) {
    return poll(value, test, 0);
  }

  private static <T> T poll(Supplier<T> value, Predicate<T> test, int pauseMs) {
    long start = System.nanoTime();
    T seen = value.get();
    while (!test.test(seen)) {
      if (System.nanoTime() - start > HANG_NS) {
        throw new AssertionError("It never came true. Last seen: " + seen);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauseMs));
      seen = value.get();
    }
    return seen;
  }
}
