package org.spate.report.plots;

import java.awt.geom.Line2D;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.process.frequency.GaugeFigure;
import org.spate.report.layout.Drawing;
import org.spate.result.FlowUnit;

/** Draws a gauge's peaks, in the result's unit, and adds each kind of mark to the key once. */
final class PeakMarks {
  private static final double RADIUS = 2.4;
  private static final int HISTORICAL = Plot.colour(1);

  private final Plot plot;
  private final FlowUnit unit;
  private final double lowM3s;
  private final Set<AnnualPeak> gauged;
  private final Set<String> inKey = new HashSet<>();

  PeakMarks(Plot plot, GaugeFigure gauge, FlowUnit unit) {
    this.plot = plot;
    this.unit = unit;
    this.lowM3s = gauge.lowM3s();
    this.gauged = Set.copyOf(AnnualPeak.gaugedAmong(gauge.years()));
  }

  /** The flows above zero that the marks reach. */
  static DoubleSummaryStatistics flows(GaugeFigure gauge, FlowUnit unit) {
    return gauge.years().stream()
        .filter(AnnualPeak::hasFlood)
        .flatMapToDouble(year -> DoubleStream.of(year.lowM3s(), year.highM3s()))
        .filter(flow -> flow > 0 && Double.isFinite(flow))
        .map(unit::fromM3s)
        .summaryStatistics();
  }

  /** A year with a flood, at a value across. */
  void draw(AnnualPeak year, double across) {
    Coordinate at = plot.at(across, unit.fromM3s(year.lowM3s()));
    boolean isLow = year.highM3s() < lowM3s;
    if (!year.isExact()) {
      plot.bar(at.x, at.y, plot.y(unit.fromM3s(year.highM3s())), Plot.colour(2));
      key("Flow interval", place -> plot.bar(place.x, place.y - 6, place.y + 6, Plot.colour(2)));
    } else if (!gauged.contains(year)) {
      plot.square(at, 3.2, HISTORICAL);
      key("Historical peak", place -> plot.square(place, 3.2, HISTORICAL));
    } else {
      plot.dot(at, RADIUS, Plot.GREY, isLow);
      key(
          isLow ? "Low outlier" : "Gauged peak",
          place -> plot.dot(place, RADIUS, Plot.GREY, isLow));
    }
  }

  void drawLowThreshold() {
    if (lowM3s > 0) {
      double y = plot.y(unit.fromM3s(lowM3s));
      plot.drawing()
          .add(
              new Drawing.Stroke(
                  new Line2D.Double(Plot.LEFT, y, Plot.RIGHT, y), Plot.GREY, 1, true));
      plot.keyLine("Low-outlier threshold", Plot.GREY, 1, true);
    }
  }

  private void key(String text, Consumer<Coordinate> symbol) {
    if (inKey.add(text)) {
      symbol.accept(plot.key(text));
    }
  }
}
