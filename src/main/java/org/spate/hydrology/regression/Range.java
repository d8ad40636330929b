package org.spate.hydrology.regression;

import org.spate.Numbers;

/** The values of a descriptor for which an equation holds. An open end is infinite. */
public record Range(double min, double max) {

  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** For example "3 to 950". */
  public String text() {
    if (Double.isInfinite(max)) {
      return Numbers.show(min) + " or more";
    }
    return (Double.isInfinite(min) ? "up" : Numbers.show(min)) + " to " + Numbers.show(max);
  }
}
