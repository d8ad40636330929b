package org.spate.report.plots;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.spate.report.layout.Drawing;

/**
 * An axis of a plot.
 *
 * @param scale makes values linear along it
 * @param ticks values that may be labelled, from the lowest; those that would crowd are left out
 */
record Axis(
    String title, double lowest, double highest, DoubleUnaryOperator scale, List<Double> ticks) {
  private static final double LOG_MARGIN = 1.6;
  private static final int LINEAR_TICKS = 4;

  /** With some room beyond the values, which are above zero. */
  static Axis logarithmic(String title, DoubleSummaryStatistics values) {
    double lowest = values.getMin() / LOG_MARGIN;
    double highest = values.getMax() * LOG_MARGIN;
    double decades = Math.log10(highest) - Math.log10(lowest);
    List<Double> multiples =
        decades < 1.2 ? List.of(1.0, 1.5, 2.0, 3.0, 5.0, 7.0) : List.of(1.0, 2.0, 5.0);
    List<Double> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(lowest));
        power <= 308 && Math.pow(10, power) <= highest;
        power++) {
      for (double multiple : decades > 4 ? List.of(1.0) : multiples) {
        ticks.add(multiple * Math.pow(10, power));
      }
    }
    return new Axis(title, lowest, highest, Math::log, ticks);
  }

  /** With ticks at round values. */
  static Axis linear(String title, double lowest, double highest) {
    double step = Drawing.roundBelow((highest - lowest) / LINEAR_TICKS);
    List<Double> ticks =
        LongStream.rangeClosed((long) Math.ceil(lowest / step), (long) Math.floor(highest / step))
            .mapToObj(count -> count * step)
            .toList();
    return new Axis(title, lowest, highest, value -> value, ticks);
  }

  /** How far along it a value lies, from 0 to 1. One beyond an end lies at that end. */
  double shareOf(double value) {
    double low = scale.applyAsDouble(lowest);
    double within = Math.max(lowest, Math.min(highest, value));
    return (scale.applyAsDouble(within) - low) / (scale.applyAsDouble(highest) - low);
  }

  boolean holds(double value) {
    return value >= lowest && value <= highest;
  }

  /** The ticks whose labels have this share of the axis to themselves. */
  List<Double> ticks(double room) {
    List<Double> spaced = new ArrayList<>();
    for (double tick : ticks) {
      if (holds(tick)
          && (spaced.isEmpty() || shareOf(tick) - shareOf(spaced.get(spaced.size() - 1)) > room)) {
        spaced.add(tick);
      }
    }
    return spaced;
  }
}
