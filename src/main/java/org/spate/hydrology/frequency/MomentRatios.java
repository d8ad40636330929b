package org.spate.hydrology.frequency;

/** The L-moment ratios that fix the shape of a flood frequency curve: l2/l1 and l3/l2. */
public record MomentRatios(double lcv, double lskew) {}
