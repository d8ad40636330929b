package org.spate.server.execution;

import java.util.Map;

/** A process, and what a client sent for its inputs. */
public record Call(String process, Map<String, Value> inputs) {}
