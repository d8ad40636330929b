package org.spate.process.frequency;

import java.util.Optional;
import java.util.SortedSet;
import org.spate.hydrology.regression.Confidence;

/**
 * What a request wants of every fit.
 *
 * @param confidence empty for no limits
 */
record FrequencyOptions(
    SortedSet<Double> periodsYears, int minYears, Optional<Confidence> confidence) {}
