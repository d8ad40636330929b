package org.spate.hydrology.frequency;

import java.util.OptionalDouble;

/**
 * The confidence limits of one flood at a gauge.
 *
 * @param logVariance that of the flood's base-10 logarithm; empty if the flood may not be positive
 */
public record FloodLimits(double lowerM3s, double upperM3s, OptionalDouble logVariance) {}
