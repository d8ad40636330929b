package org.spate;

/** How long work says how far it has got, and learns that it is no longer wanted. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (task, share) -> {};

  /**
   * Called often, so it must be cheap. Throws a {@link java.util.concurrent.CancellationException}
   * to stop the work.
   *
   * @param share of the work that is done, from 0 to 1
   */
  void report(String task, double share);

  /** The progress of a step that takes the work from one share to another. */
  default Progress part(double from, double to) {
    return (task, share) -> report(task, from + (to - from) * share);
  }
}
