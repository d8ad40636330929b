package org.spate.report.plots;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.Precision;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Numbers;
import org.spate.method.runoff.DesignStorm;
import org.spate.method.runoff.Ensemble;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Drawing;
import org.spate.result.FlowUnit;

/** The peaks of one return period, as a box for each storm duration. */
public final class EnsemblePlot {
  private static final int HEIGHT = 260;
  private static final double HEADROOM = 1.08;
  private static final double WIDEST_BOX = 22;
  private static final int CRITICAL = Plot.colour(1);

  private EnsemblePlot() {}

  /**
   * @param critical the storm whose duration is critical
   */
  public static Block.Figure of(
      MethodResult answer, List<Ensemble> byDuration, DesignStorm critical) {
    FlowUnit unit = answer.flowUnit();
    double highest =
        unit.fromM3s(
            byDuration.stream().mapToDouble(each -> each.quantileM3s(1)).max().orElseThrow());
    Plot plot =
        new Plot(
            HEIGHT,
            10,
            durations(byDuration),
            Axis.linear(
                "Peak flow (" + answer.flowSymbol() + ")",
                0,
                highest > 0 ? HEADROOM * highest : 1));
    double halfWidth = Math.min(WIDEST_BOX, 0.6 * (Plot.RIGHT - Plot.LEFT) / byDuration.size()) / 2;
    for (Ensemble ensemble : byDuration) {
      int rgb = ensemble.durationH() == critical.durationH() ? CRITICAL : Plot.colour(0);
      double x = plot.x(shownH(ensemble));
      DoubleUnaryOperator y = share -> plot.y(unit.fromM3s(ensemble.quantileM3s(share)));
      plot.bar(x, y.applyAsDouble(0), y.applyAsDouble(1), rgb);
      Rectangle2D box = new Rectangle2D.Double();
      box.setFrameFromDiagonal(
          x - halfWidth, y.applyAsDouble(0.25), x + halfWidth, y.applyAsDouble(0.75));
      plot.drawing().fill(box, Drawing.WHITE);
      plot.drawing().stroke(box, rgb, 1.2);
      plot.drawing()
          .line(x - halfWidth, y.applyAsDouble(0.5), x + halfWidth, y.applyAsDouble(0.5), rgb);
      plot.dot(new Coordinate(x, plot.y(unit.fromM3s(ensemble.meanM3s()))), 2, Drawing.INK, false);
    }
    plot.dot(plot.key("Mean"), 2, Drawing.INK, false);
    plot.square(plot.key("Critical duration"), 5, CRITICAL);
    String period =
        Double.isNaN(critical.years()) ? "" : Numbers.exact(critical.years()) + "-year ";
    return new Block.Figure(
        plot.drawing(),
        "%s: the %speaks of every temporal pattern. Boxes span the quartiles, and whiskers the range. The design flood is the largest mean."
            .formatted(answer.method(), period),
        "hydrograph");
  }

  /** Equally spaced, whatever their lengths. */
  private static Axis durations(List<Ensemble> byDuration) {
    List<Double> hours = byDuration.stream().map(EnsemblePlot::shownH).toList();
    NavigableMap<Double, Double> places =
        new TreeMap<>(Map.of(-1.0, -0.7, Double.MAX_VALUE, hours.size() - 0.3));
    hours.forEach(each -> places.put(each, (double) hours.indexOf(each)));
    return new Axis(
        "Storm duration (h)",
        places.firstKey(),
        places.lastKey(),
        value -> Objects.requireNonNull(places.get(value)),
        hours);
  }

  private static double shownH(Ensemble ensemble) {
    return Double.isNaN(ensemble.durationH()) ? 0 : Precision.round(ensemble.durationH(), 2);
  }
}
