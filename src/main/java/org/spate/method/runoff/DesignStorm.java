package org.spate.method.runoff;

import java.util.function.Function;
import java.util.function.Supplier;
import org.spate.Numbers;
import org.spate.hydrology.runoff.Runoff;

/**
 * One storm that a method tries.
 *
 * @param years its return period; NaN if it has none
 * @param pattern its number in an ensemble, from 1; 0 if it stands alone
 * @param runoff is called again for a table or a figure, from any thread, so that an ensemble's
 *     hydrographs need not be held. It must give the same each time
 */
public record DesignStorm(
    double years, double durationH, int pattern, Function<Extent, Runoff> runoff) {

  /** How much of a hydrograph is needed. A method whose recession costs nothing ignores this. */
  public enum Extent {
    /** Until the rain has ended and the flow is under 1% of its peak. */
    PAST_PEAK,
    /** Until it holds the runoff's volume, to well within 0.1%. */
    WHOLE
  }

  /** The only storm of its return period. */
  public static DesignStorm single(double years, double durationH, Supplier<Runoff> runoff) {
    return new DesignStorm(years, durationH, 0, extent -> runoff.get());
  }

  /** For a message, such as "the 100-year storm of 12 h, pattern 3". */
  public String description() {
    return "the "
        + (Double.isNaN(years) ? "" : Numbers.exact(years) + "-year ")
        + "storm"
        + (Double.isNaN(durationH) ? "" : " of " + Numbers.show(durationH, 4) + " h")
        + (pattern == 0 ? "" : ", pattern " + pattern);
  }
}
