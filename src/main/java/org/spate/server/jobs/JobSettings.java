package org.spate.server.jobs;

import java.time.Duration;

/**
 * @param store a PostgreSQL URL, or the folder of the embedded store
 * @param workers how many jobs this server runs at once
 * @param maxUnfinished how many jobs may wait or run, over all replicas
 * @param maxStoredMb how much their requests and results may take up
 * @param keep how long a finished job is kept
 */
public record JobSettings(
    String store, int workers, int maxUnfinished, long maxStoredMb, Duration keep) {

  public boolean isPostgres() {
    return store.matches("(?i)(jdbc:)?postgres(ql)?:.*");
  }

  /** Where jobs are kept, without any password. */
  public String describeStore() {
    return isPostgres() ? "PostgreSQL" : store;
  }
}
