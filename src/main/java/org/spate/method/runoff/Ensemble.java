package org.spate.method.runoff;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spate.result.Quantity;
import org.spate.result.TableType;
import org.spate.result.Unit;

/** The storms of one return period and duration: one, or one for each temporal pattern. */
public final class Ensemble {
  /** The output {@code ensemble}. */
  public static final TableType TABLE =
      new TableType(
          "ensemble",
          "For an ensemble, the peaks of each return period and duration, and the pattern just above the median.",
          List.of(
              Quantity.number("T", "Return period", Unit.YEARS),
              Quantity.number("duration_h", "Storm duration", Unit.HOURS),
              Quantity.number("mean_m3s", "Mean peak", Unit.M3_PER_S),
              Quantity.number("median_m3s", "Median peak", Unit.M3_PER_S),
              Quantity.number("min_m3s", "Least peak", Unit.M3_PER_S),
              Quantity.number("max_m3s", "Greatest peak", Unit.M3_PER_S),
              Quantity.count("pattern", "Representative pattern"),
              Quantity.number("peak_m3s", "Its peak", Unit.M3_PER_S)),
          false);

  /** From the smallest peak. */
  private final List<StormPeak> members;

  Ensemble(List<StormPeak> members) {
    this.members = members.stream().sorted(Comparator.comparingDouble(StormPeak::peakM3s)).toList();
  }

  public double durationH() {
    return members.get(0).storm().durationH();
  }

  public int size() {
    return members.size();
  }

  public double meanM3s() {
    return mean(StormPeak::peakM3s);
  }

  /** Between the members' peaks, from 0 for the least to 1 for the greatest. */
  public double quantileM3s(double share) {
    double rank = share * (members.size() - 1);
    double lowerM3s = members.get((int) rank).peakM3s();
    return lowerM3s + (rank % 1) * (members.get((int) Math.ceil(rank)).peakM3s() - lowerM3s);
  }

  double mean(ToDoubleFunction<StormPeak> value) {
    return members.stream().mapToDouble(value).average().orElseThrow();
  }

  /** As in RORB: of ten, that with the sixth smallest peak. Hydrographs are never averaged. */
  StormPeak representative() {
    return members.get(members.size() / 2);
  }

  List<Object> row() {
    DesignStorm storm = representative().storm();
    return List.of(
        storm.years(),
        durationH(),
        meanM3s(),
        quantileM3s(0.5),
        quantileM3s(0),
        quantileM3s(1),
        (double) storm.pattern(),
        representative().peakM3s());
  }
}
