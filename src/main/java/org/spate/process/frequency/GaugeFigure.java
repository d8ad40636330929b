package org.spate.process.frequency;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.spate.Refusal;
import org.spate.hydrology.b17c.Bulletin17c;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.Distribution;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.result.Figures;

/**
 * What a report draws of a gauge.
 *
 * @param distribution the id of the one that was fitted
 * @param lowM3s the threshold below which peaks were censored, or 0
 * @param forBulletin17c the record as that would read it, if another distribution was fitted
 */
public record GaugeFigure(
    List<AnnualPeak> years,
    String distribution,
    FrequencyCurve curve,
    double lowM3s,
    Supplier<List<AnnualPeak>> forBulletin17c)
    implements Figures.Figure {

  /** The fitted curve, and then each other that fits the record, by id. */
  public Map<String, FrequencyCurve> curves() {
    Map<String, FrequencyCurve> curves = new LinkedHashMap<>(Map.of(distribution, curve));
    try {
      curves.computeIfAbsent(
          Bulletin17c.ID,
          id ->
              new Bulletin17c(forBulletin17c.get(), Optional.empty(), OptionalDouble.empty())
                  .moments()
                  .curve());
    } catch (Refusal cannotBeFitted) {
      // The figure shows only those that can be.
    }
    double[] peaksM3s = AnnualPeak.exactM3s(AnnualPeak.gaugedAmong(years));
    for (Distribution other : Distribution.values()) {
      boolean takesPeaks = !other.isLogarithmic() || StatUtils.min(peaksM3s) > 0;
      if (other.formula().isPresent() && takesPeaks && Distribution.canFit(peaksM3s)) {
        curves.computeIfAbsent(other.id(), id -> other.fit(peaksM3s));
      }
    }
    return curves;
  }
}
