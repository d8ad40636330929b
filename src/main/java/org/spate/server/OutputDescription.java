package org.spate.server;

/**
 * One result of a process.
 *
 * @param isFeatures whether it is a feature collection; if not, it is written as text
 */
public record OutputDescription(String name, String description, boolean isFeatures) {}
