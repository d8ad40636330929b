package org.spate.hydrology.regression;

import java.util.Map;
import java.util.Optional;

/**
 * One fitted law, and what is known about it.
 *
 * @param ranges by descriptor, the values that it was fitted on
 * @param source its citation; empty if it has none
 */
public record Equation(
    PowerLaw law, Optional<ErrorModel> error, Map<String, Range> ranges, String source) {}
