package org.spate.report.plots;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.spate.Numbers;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Drawing;
import org.spate.report.layout.Drawing.Anchor;
import org.spate.report.layout.Wording;

/** A frame with two axes, a grid and a key, on which a figure is drawn. */
final class Plot {
  /** Okabe and Ito's, which the colour-blind can tell apart. */
  private static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

  static final int GREY = 0x55636e;
  static final double LEFT = 66;
  static final double RIGHT = 505;

  private static final int GRID = 0xdde2e7;
  private static final double LABEL_ROOM = 32;
  private static final double BOTTOM_MARGIN = 40;
  private static final int MAX_KEY_CHARS = 22;

  private final Drawing drawing;
  private final Axis across;
  private final Axis up;
  private final double top;
  private final double bottom;
  private int keyLines;

  /**
   * @param top the room above the frame
   */
  Plot(int height, double top, Axis across, Axis up) {
    this.drawing = new Drawing(height);
    this.across = across;
    this.up = up;
    this.top = top;
    this.bottom = height - BOTTOM_MARGIN;
    for (double tick : up.ticks(Drawing.TEXT_SIZE / (bottom - top))) {
      drawing.line(LEFT, y(tick), RIGHT, y(tick), GRID);
      drawing.label(Numbers.show(tick), LEFT - 6, y(tick) + 4, Anchor.END);
    }
    for (double tick : ticksAcross()) {
      drawing.line(x(tick), top, x(tick), bottom, GRID);
      drawing.label(Numbers.show(tick), x(tick), bottom + 15, Anchor.MIDDLE);
    }
    drawing.upwardLabel(up.title(), 12, (top + bottom) / 2);
    drawing.label(across.title(), (LEFT + RIGHT) / 2, bottom + 33, Anchor.MIDDLE);
    drawing.stroke(new Rectangle2D.Double(LEFT, top, RIGHT - LEFT, bottom - top), Drawing.INK, 1);
  }

  /** Across are return periods, and above them their annual exceedance probabilities. */
  static Plot ofPeriods(int height, Axis periods, Axis up) {
    return ofPeriods(height, periods, up, MethodResult::usualAep);
  }

  static Plot ofPeriods(int height, Axis periods, Axis up, DoubleUnaryOperator aep) {
    Plot plot = new Plot(height, 38, periods, up);
    for (double years : plot.ticksAcross()) {
      plot.drawing.label(
          Numbers.show(100 * aep.applyAsDouble(years), 3),
          plot.x(years),
          plot.top - 6,
          Anchor.MIDDLE);
    }
    plot.drawing.label(
        "Annual exceedance probability (%)", (LEFT + RIGHT) / 2, plot.top - 23, Anchor.MIDDLE);
    return plot;
  }

  static int colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  private List<Double> ticksAcross() {
    return across.ticks(LABEL_ROOM / (RIGHT - LEFT));
  }

  Drawing drawing() {
    return drawing;
  }

  double x(double value) {
    return LEFT + across.shareOf(value) * (RIGHT - LEFT);
  }

  double y(double value) {
    return bottom - up.shareOf(value) * (bottom - top);
  }

  Coordinate at(double valueAcross, double valueUp) {
    return new Coordinate(x(valueAcross), y(valueUp));
  }

  /** The points of a curve that lie within the frame. */
  List<Coordinate> points(SortedMap<Double, Double> curve) {
    return curve.entrySet().stream()
        .filter(point -> up.holds(point.getValue()))
        .map(point -> at(point.getKey(), point.getValue()))
        .toList();
  }

  /** Adds a line to the key, and gives the place for its symbol. */
  Coordinate key(String text) {
    double y = top + 8 + 19 * keyLines;
    keyLines++;
    drawing.label(Wording.cut(text, MAX_KEY_CHARS), RIGHT + 38, y + 4, Anchor.START);
    return new Coordinate(RIGHT + 21, y);
  }

  Coordinate keyLine(String text, int rgb, double width, boolean isDashed) {
    Coordinate at = key(text);
    drawing.add(
        new Drawing.Stroke(
            new Line2D.Double(at.x - 11, at.y, at.x + 11, at.y), rgb, width, isDashed));
    return at;
  }

  /** Dashed lines, shaded between. With one point each, they are one upright line. */
  void limits(List<Coordinate> lower, List<Coordinate> upper, int rgb) {
    List<Coordinate> band = new ArrayList<>(lower);
    Collections.reverse(band);
    band.addAll(upper);
    drawing.add(new Drawing.Fill(Drawing.through(band), rgb, 0.08));
    for (List<Coordinate> line : upper.size() == 1 ? List.of(band) : List.of(lower, upper)) {
      drawing.add(new Drawing.Stroke(Drawing.through(line), rgb, 1, true));
    }
  }

  void dot(Coordinate at, double radius, int rgb, boolean isHollow) {
    Shape dot = new Ellipse2D.Double(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
    drawing.fill(dot, isHollow ? Drawing.WHITE : rgb);
    drawing.stroke(dot, rgb, 1.2);
  }

  void square(Coordinate at, double halfSide, int rgb) {
    drawing.fill(
        new Rectangle2D.Double(at.x - halfSide, at.y - halfSide, 2 * halfSide, 2 * halfSide), rgb);
  }

  /** An upright line between two pixels, with a cap at each end. */
  void bar(double x, double fromY, double toY, int rgb) {
    drawing.stroke(new Line2D.Double(x, fromY, x, toY), rgb, 1.5);
    for (double y : new double[] {fromY, toY}) {
      drawing.stroke(new Line2D.Double(x - 4, y, x + 4, y), rgb, 1.5);
    }
  }
}
