package org.spate.server.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/**
 * Which jobs to list, newest first. An empty set or optional chooses all.
 *
 * @param minRun of the time that a job has run; one that has not started has run for none
 */
public record JobQuery(
    Optional<String> owner,
    Set<String> processes,
    Set<Job.State> states,
    Instant createdFrom,
    Instant createdTo,
    Duration minRun,
    Duration maxRun,
    int offset,
    int limit) {}
