package org.spate.method;

import java.util.SortedSet;
import org.spate.hydrology.regression.Confidence;

/**
 * What a request wants of a method.
 *
 * @param periodsYears some or all of the method's return periods
 * @param dual whether to repeat the estimate with the second region's equations
 */
public record FloodOptions(SortedSet<Double> periodsYears, Confidence confidence, boolean dual) {}
