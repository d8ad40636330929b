package org.spate.hydrology.b17c;

/** A regional skew, with its mean square error: the square of its standard error. */
public record RegionalSkew(double skew, double meanSquareError) {}
