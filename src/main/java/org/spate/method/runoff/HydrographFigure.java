package org.spate.method.runoff;

import java.util.List;
import java.util.function.Supplier;
import org.spate.result.Figures;

/**
 * What a report draws of a rainfall-runoff method.
 *
 * @param periods from the commonest flood
 */
public record HydrographFigure(List<Period> periods) implements Figures.Figure {
  /**
   * @param years NaN for a storm with no return period
   * @param byDuration from the shortest
   */
  public record Period(double years, List<Ensemble> byDuration, Supplier<StormHydrograph> design) {}
}
