package org.spate.report.plots;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Drawing;

/** Every method's floods and limits against return period, on logarithmic axes. */
public final class FrequencyPlot {
  private static final int HEIGHT = 260;

  /** The room beyond the first and last period, as a share of the span between them. */
  private static final double INSET = 0.055;

  private FrequencyPlot() {}

  /** The catchment must have a flood. */
  public static Block.Figure of(CatchmentResult catchment) {
    List<MethodResult> answers =
        catchment.answers().stream().filter(answer -> !answer.floods().isEmpty()).toList();
    DoubleSummaryStatistics floods = new DoubleSummaryStatistics();
    for (MethodResult answer : answers) {
      Stream.of("", "_lo", "_hi")
          .forEach(suffix -> answer.curve(suffix).values().forEach(floods::accept));
    }
    Axis flows =
        Axis.logarithmic("Peak flow (" + catchment.rows().get(0).flowSymbol() + ")", floods);
    // The scale must agree with the table above it, which for one method is that method's own.
    DoubleUnaryOperator aep = answers.size() == 1 ? answers.get(0)::aep : MethodResult::usualAep;
    Plot plot = Plot.ofPeriods(HEIGHT, periods(catchment.periodsYears()), flows, aep);
    for (int i = 0; i < answers.size(); i++) {
      MethodResult answer = answers.get(i);
      plot.drawing()
          .fill(
              marker(
                  i, plot.keyLine(Labels.ofMethodAlone(answer.method()), Plot.colour(i), 2, false)),
              Plot.colour(i));
      if (answer.has("_lo")) {
        plot.limits(
            plot.points(answer.curve("_lo")), plot.points(answer.curve("_hi")), Plot.colour(i));
      }
    }
    for (int i = answers.size() - 1; i >= 0; i--) {
      List<Coordinate> points = plot.points(answers.get(i).curve(""));
      plot.drawing().stroke(Drawing.through(points), Plot.colour(i), 2);
      for (Coordinate point : points) {
        plot.drawing().fill(marker(i, point), Plot.colour(i));
      }
    }
    String limits =
        answers.stream()
            .filter(answer -> answer.has("_lo"))
            .findFirst()
            .map(
                answer ->
                    " Dashed lines are the " + answer.limitsName() + ", where a method has them.")
            .orElse(" No limits can be given, as there is no model of the error.");
    return new Block.Figure(plot.drawing(), "Flood frequency, on logarithmic axes." + limits);
  }

  private static Axis periods(SortedSet<Double> years) {
    double margin = Math.max(1.01, Math.pow(years.last() / years.first(), INSET));
    return new Axis(
        "Return period (years)",
        years.first() / margin,
        years.last() * margin,
        Math::log,
        List.copyOf(years));
  }

  /**
   * So that methods differ in grey: a circle, a square, a triangle, a diamond, a triangle turned
   * over.
   */
  private static Shape marker(int index, Coordinate at) {
    int kind = index % 5;
    Shape shape =
        switch (kind) {
          case 0 -> new Ellipse2D.Double(-4, -4, 8, 8);
          case 1, 3 -> new Rectangle2D.Double(-3.5, -3.5, 7, 7);
          default ->
              Drawing.through(
                  List.of(new Coordinate(0, -5), new Coordinate(5, 4), new Coordinate(-5, 4)));
        };
    AffineTransform place = AffineTransform.getTranslateInstance(at.x, at.y);
    place.rotate(kind == 3 ? Math.PI / 4 : kind == 4 ? Math.PI : 0);
    return place.createTransformedShape(shape);
  }
}
