package org.spate.report.plots;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Numbers;
import org.spate.hydrology.runoff.Hydrograph;
import org.spate.hydrology.runoff.Runoff;
import org.spate.method.runoff.StormHydrograph;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Drawing;
import org.spate.report.layout.Drawing.Anchor;
import org.spate.report.layout.Wording;
import org.spate.result.FlowUnit;

/** A design hydrograph under its rain, with those of the other return periods beside it. */
public final class HydrographPlot {
  private static final int HEIGHT = 340;
  private static final double RAIN_TOP = 8;
  private static final double RAIN_HEIGHT = 70;
  private static final double HEADROOM = 1.08;

  /** The plot ends where every flow has come this near its last value, as a share of its peak. */
  private static final double RECEDED = 0.01;

  private static final int RAIN = Plot.colour(5);
  private static final int NET = Plot.colour(0);
  private static final int OTHERS = 0x9aa5b1;

  private final FlowUnit unit;
  private final Plot plot;

  private HydrographPlot(MethodResult answer, List<StormHydrograph> all) {
    this.unit = answer.flowUnit();
    double endH = all.stream().mapToDouble(HydrographPlot::endH).max().orElseThrow();
    double highestM3s =
        all.stream()
            .mapToDouble(each -> Math.max(each.runoff().flow().peakM3s(), each.outflow().peakM3s()))
            .max()
            .orElseThrow();
    boolean hasRain = all.get(0).runoff().rainMm().length > 0;
    this.plot =
        new Plot(
            hasRain ? HEIGHT : HEIGHT - (int) RAIN_HEIGHT,
            hasRain ? RAIN_HEIGHT + 2 * RAIN_TOP : RAIN_TOP,
            Axis.linear("Time (h)", 0, endH),
            Axis.linear(
                "Flow (" + answer.flowSymbol() + ")",
                0,
                highestM3s > 0 ? HEADROOM * unit.fromM3s(highestM3s) : 1));
  }

  /**
   * @param others those of commoner floods
   */
  public static Block.Figure of(
      MethodResult answer, StormHydrograph main, List<StormHydrograph> others) {
    HydrographPlot figure =
        new HydrographPlot(answer, Stream.concat(Stream.of(main), others.stream()).toList());
    Plot plot = figure.plot;
    String name =
        Double.isNaN(main.storm().years()) ? "" : Numbers.exact(main.storm().years()) + "-year ";
    others.forEach(other -> figure.drawFlow(other.outflow(), OTHERS, 1, false));
    if (main.routing().isPresent()) {
      figure.drawFlow(main.runoff().flow(), Plot.colour(1), 1.6, true);
      plot.keyLine(StringUtils.capitalize(name + "inflow"), Plot.colour(1), 1.6, true);
    }
    figure.drawFlow(main.outflow(), NET, 2.4, false);
    plot.keyLine(
        StringUtils.capitalize(name + (main.routing().isPresent() ? "outflow" : "flow")),
        NET,
        2.4,
        false);
    if (!others.isEmpty()) {
      plot.keyLine("Commoner floods", OTHERS, 1, false);
    }
    if (main.runoff().rainMm().length > 0) {
      figure.drawRain(main.runoff());
    }
    return new Block.Figure(
        plot.drawing(),
        "%s: the hydrograph of %s.".formatted(answer.method(), main.storm().description()),
        "hydrograph");
  }

  private static double endH(StormHydrograph hydrograph) {
    Hydrograph flow = hydrograph.outflow();
    double[] flowsM3s = flow.flowsM3s();
    double recededM3s = flowsM3s[flowsM3s.length - 1] + RECEDED * flow.peakM3s();
    int last = flowsM3s.length - 1;
    while (last > 0 && flowsM3s[last] <= recededM3s) {
      last--;
    }
    double[] rainMm = hydrograph.runoff().rainMm();
    int wet = IntStream.range(0, rainMm.length).filter(j -> rainMm[j] > 0).max().orElse(0);
    return flow.stepH()
        * (last == 0
            ? flowsM3s.length - 1
            : Math.min(flowsM3s.length - 1, Math.max(wet + 1, HEADROOM * (last + 1))));
  }

  private void drawFlow(Hydrograph flow, int rgb, double width, boolean isDashed) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < flow.length() && (i == 0 || points.get(i - 1).x < Plot.RIGHT); i++) {
      points.add(plot.at(i * flow.stepH(), unit.fromM3s(flow.flowsM3s()[i])));
    }
    plot.drawing().add(new Drawing.Stroke(Drawing.through(points), rgb, width, isDashed));
  }

  /** Bars that hang from the top, as intensities, so that the step does not change their height. */
  private void drawRain(Runoff runoff) {
    Drawing drawing = plot.drawing();
    double stepH = runoff.flow().stepH();
    double heaviestMmh = StatUtils.max(runoff.rainMm()) / stepH;
    Axis axis = Axis.linear("Rain (mm/h)", 0, heaviestMmh > 0 ? HEADROOM * heaviestMmh : 1);
    drawing.fill(bars(runoff.rainMm(), stepH, axis), RAIN);
    drawing.fill(bars(runoff.netMm(), stepH, axis), NET);
    for (double tick : axis.ticks(2 * Drawing.TEXT_SIZE / RAIN_HEIGHT)) {
      drawing.label(
          Numbers.show(tick),
          Plot.LEFT - 6,
          RAIN_TOP + RAIN_HEIGHT * axis.shareOf(tick) + 4,
          Anchor.END);
    }
    drawing.upwardLabel(axis.title(), 12, RAIN_TOP + RAIN_HEIGHT / 2);
    drawing.stroke(
        new Rectangle2D.Double(Plot.LEFT, RAIN_TOP, Plot.RIGHT - Plot.LEFT, RAIN_HEIGHT),
        Drawing.INK,
        1);
    plot.square(plot.key("Rain, " + total(runoff.rainMm())), 5, RAIN);
    if (runoff.netMm().length > 0) {
      plot.square(plot.key("Net rain, " + total(runoff.netMm())), 5, NET);
    }
  }

  private static String total(double[] depthsMm) {
    return Wording.threeFigures(StatUtils.sum(depthsMm)) + " mm";
  }

  private Shape bars(double[] depthsMm, double stepH, Axis axis) {
    List<Coordinate> outline = new ArrayList<>(List.of(new Coordinate(Plot.LEFT, RAIN_TOP)));
    for (int j = 0; j < depthsMm.length; j++) {
      double y = RAIN_TOP + RAIN_HEIGHT * axis.shareOf(depthsMm[j] / stepH);
      outline.add(new Coordinate(plot.x(j * stepH), y));
      outline.add(new Coordinate(plot.x((j + 1) * stepH), y));
    }
    outline.add(new Coordinate(plot.x(depthsMm.length * stepH), RAIN_TOP));
    return Drawing.through(outline);
  }
}
