package org.spate.report.plots;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.process.frequency.GaugeFigure;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Drawing;
import org.spate.result.FlowUnit;

/** A gauge's peaks by year, over the flows that each year would have missed. */
public final class SeriesPlot {
  private static final int HEIGHT = 240;
  private static final double HEADROOM = 1.08;
  private static final double SHADE = 0.25;
  private static final int UNSEEN = Plot.colour(4);

  private SeriesPlot() {}

  public static Block.Figure of(MethodResult answer, GaugeFigure gauge) {
    FlowUnit unit = answer.flowUnit();
    List<AnnualPeak> years = gauge.years();
    DoubleSummaryStatistics flows = PeakMarks.flows(gauge, unit);
    years.forEach(year -> flows.accept(unit.fromM3s(unseenM3s(year))));
    Plot plot =
        new Plot(
            HEIGHT,
            10,
            Axis.linear(
                "Water year", years.get(0).year() - 1, years.get(years.size() - 1).year() + 1),
            Axis.linear("Peak flow (" + answer.flowSymbol() + ")", 0, HEADROOM * flows.getMax()));
    PeakMarks marks = new PeakMarks(plot, gauge, unit);
    Path2D unseen = new Path2D.Double();
    for (AnnualPeak year : years) {
      if (unseenM3s(year) > 0) {
        unseen.append(strip(plot, year.year(), 0, unit.fromM3s(unseenM3s(year))), false);
      }
    }
    plot.drawing().add(new Drawing.Fill(unseen, UNSEEN, SHADE));
    years.stream().filter(AnnualPeak::hasFlood).forEach(year -> marks.draw(year, year.year()));
    marks.drawLowThreshold();
    String caption = "The record by year.";
    if (unseen.getCurrentPoint() != null) {
      Coordinate key = plot.key("Below the threshold");
      plot.drawing()
          .add(
              new Drawing.Fill(
                  new Rectangle2D.Double(key.x - 9, key.y - 6, 18, 12), UNSEEN, SHADE));
      caption +=
          " Shading reaches each year's perception threshold: a shaded year with no mark had its peak in the shade.";
    }
    return new Block.Figure(plot.drawing(), caption);
  }

  private static double unseenM3s(AnnualPeak year) {
    return year.hasFlood() ? year.thresholds().lowM3s() : year.highM3s();
  }

  private static Shape strip(Plot plot, int year, double from, double to) {
    Rectangle2D strip = new Rectangle2D.Double();
    strip.setFrameFromDiagonal(plot.x(year - 0.5), plot.y(from), plot.x(year + 0.5), plot.y(to));
    return strip;
  }
}
