package org.spate.process.runoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.hydrology.runoff.Runoff;
import org.spate.method.runoff.DesignStorm;

/** Makes one catchment's rows of hydrographs into storms, each with equal steps. */
record GivenStorms(HydrographColumns columns, List<SimpleFeature> rows) {
  /** Steps this close are equal: times are often rounded, as 0.083, 0.167, 0.25. */
  private static final double SAME_STEP = 0.02;

  /** About how many steps a hydrograph with unequal ones is given. */
  private static final int EVEN_STEPS = 2000;

  private record Key(double years, double durationH, int pattern) {}

  List<DesignStorm> storms() {
    Map<Key, List<SimpleFeature>> byStorm = new LinkedHashMap<>();
    for (SimpleFeature row : rows) {
      Key key = new Key(columns.years(row), columns.durationH(row), columns.pattern(row));
      byStorm.computeIfAbsent(key, each -> new ArrayList<>()).add(row);
    }
    return byStorm.entrySet().stream().map(each -> storm(each.getKey(), each.getValue())).toList();
  }

  private DesignStorm storm(Key key, List<SimpleFeature> own) {
    NavigableMap<Double, SimpleFeature> byTime = new TreeMap<>();
    for (SimpleFeature row : own) {
      if (byTime.put(columns.timeH(row), row) != null) {
        throw new Refusal(
            ErrorCode.BAD_RECORD,
            "A hydrograph has the time %s h twice. Tell its hydrographs apart by the columns id, T, duration_h or pattern."
                .formatted(Numbers.show(columns.timeH(row))));
      }
    }
    if (byTime.size() < 2) {
      throw new Refusal(
          ErrorCode.BAD_RECORD,
          "A hydrograph has only one time. Give it a row for each, with the same id, T, duration_h and pattern.");
    }
    Runoff runoff = runoff(byTime);
    return new DesignStorm(key.years(), key.durationH(), key.pattern(), extent -> runoff);
  }

  private Runoff runoff(NavigableMap<Double, SimpleFeature> byTime) {
    double[] timesH =
        byTime.keySet().stream().mapToDouble(timeH -> timeH - byTime.firstKey()).toArray();
    DoubleSummaryStatistics stepsH =
        IntStream.range(1, timesH.length)
            .mapToDouble(i -> timesH[i] - timesH[i - 1])
            .summaryStatistics();
    double[] flowsM3s = series(byTime, columns::flowM3s);
    Hydrograph.checkedLength(flowsM3s.length);
    if (stepsH.getMax() - stepsH.getMin() > SAME_STEP * stepsH.getAverage()) {
      Hydrograph even = evenly(timesH, flowsM3s, stepsH.getMin());
      return new Runoff(new double[0], new double[0], even.volumeM3(), even);
    }
    Hydrograph flow = new Hydrograph(stepsH.getAverage(), flowsM3s);
    return new Runoff(
        series(byTime, columns::rainMm), series(byTime, columns::netMm), flow.volumeM3(), flow);
  }

  /** Empty if any row lacks the value. */
  private static double[] series(
      NavigableMap<Double, SimpleFeature> byTime, ToDoubleFunction<SimpleFeature> value) {
    double[] values = byTime.values().stream().mapToDouble(value).toArray();
    return Arrays.stream(values).anyMatch(Double::isNaN) ? new double[0] : values;
  }

  /** Interpolated linearly, at steps so short that no corner is cut by much. */
  private static Hydrograph evenly(double[] timesH, double[] flowsM3s, double shortestH) {
    double lastH = timesH[timesH.length - 1];
    int least = Hydrograph.checkedLength(lastH / shortestH + 1) - 1;
    int steps = least * Math.max(1, EVEN_STEPS / least);
    UnivariateFunction flow = new LinearInterpolator().interpolate(timesH, flowsM3s);
    return new Hydrograph(
        lastH / steps,
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> flow.value(Math.min(lastH, lastH * i / steps)))
            .toArray());
  }
}
