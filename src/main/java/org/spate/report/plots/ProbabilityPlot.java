package org.spate.report.plots;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.locationtech.jts.geom.Coordinate;
import org.spate.hydrology.frequency.AnnualPeak;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.hydrology.frequency.PearsonIII;
import org.spate.hydrology.frequency.PlottingPositions;
import org.spate.process.frequency.GaugeFigure;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Drawing;
import org.spate.report.layout.Wording;
import org.spate.result.ResultNames;

/** A gauge's peaks and curves on log-normal probability paper. */
public final class ProbabilityPlot {
  private static final int HEIGHT = 310;
  private static final int CURVE_POINTS = 80;
  private static final double MARGIN = 0.15;
  private static final List<Double> TICKS_YEARS =
      List.of(1.001, 1.01, 1.1, 1.25, 2.0, 5.0, 10.0, 25.0, 100.0, 500.0, 2000.0, 10000.0);

  private final MethodResult answer;
  private final GaugeFigure gauge;
  private final Map<AnnualPeak, Double> exceedances;
  private final Axis periods;

  public ProbabilityPlot(MethodResult answer, GaugeFigure gauge) {
    this.answer = answer;
    this.gauge = gauge;
    this.exceedances = new LinkedHashMap<>(PlottingPositions.of(gauge.years()));
    exceedances.entrySet().removeIf(year -> year.getKey().highM3s() == 0 || year.getValue() == 0);
    DoubleSummaryStatistics deviates =
        Stream.concat(
                exceedances.values().stream().map(chance -> 1 / chance),
                answer.floods().keySet().stream())
            .mapToDouble(ProbabilityPlot::deviate)
            .summaryStatistics();
    this.periods =
        new Axis(
            "Return period (years)",
            period(deviates.getMin() - MARGIN),
            period(deviates.getMax() + MARGIN),
            ProbabilityPlot::deviate,
            TICKS_YEARS);
  }

  public Block.Figure withLimits() {
    DoubleSummaryStatistics flows = PeakMarks.flows(gauge, answer.flowUnit());
    Stream.of("", "_hi", ResultNames.WEIGHTED)
        .forEach(suffix -> answer.curve(suffix).values().forEach(flows::accept));
    Plot plot = frame(flows);
    drawCurve(plot, gauge.distribution(), gauge.curve(), 0);
    if (answer.has("_lo")) {
      List<Coordinate> lower = new ArrayList<>();
      answer
          .curve("_hi")
          .keySet()
          .forEach(years -> lower.add(plot.at(years, answer.flood(years, "_lo").orElse(0))));
      plot.limits(lower, plot.points(answer.curve("_hi")), Plot.colour(0));
      plot.keyLine(answer.limitsName(), Plot.colour(0), 1, true);
    }
    if (answer.has(ResultNames.WEIGHTED)) {
      plot.drawing()
          .stroke(
              Drawing.through(plot.points(answer.curve(ResultNames.WEIGHTED))), Plot.colour(3), 2);
      plot.keyLine("Weighted with region", Plot.colour(3), 2, false);
    }
    drawPeaks(plot).drawLowThreshold();
    long dry = gauge.years().stream().filter(year -> year.highM3s() == 0).count();
    return new Block.Figure(
        plot.drawing(),
        "The fit, on log-normal probability paper. Peaks lie at Cunnane's positions, adjusted for any thresholds (Hirsch and Stedinger 1987)."
            + (dry == 0
                ? ""
                : " Not shown: " + Wording.count((int) dry, "year") + " with no flow."));
  }

  public Block.Figure comparing(Map<String, FrequencyCurve> curves) {
    DoubleSummaryStatistics flows = PeakMarks.flows(gauge, answer.flowUnit());
    curves.values().stream()
        .mapToDouble(curve -> answer.flowUnit().fromM3s(curve.floodM3s(periods.highest())))
        .filter(flow -> flow > 0 && Double.isFinite(flow))
        .forEach(flows);
    Plot plot = frame(flows);
    List<String> ids = List.copyOf(curves.keySet());
    curves.forEach((id, curve) -> drawCurve(plot, id, curve, ids.indexOf(id)));
    drawPeaks(plot);
    return new Block.Figure(
        plot.drawing(), "The distributions side by side. The thick line gave the design floods.");
  }

  private Plot frame(DoubleSummaryStatistics flows) {
    return Plot.ofPeriods(
        HEIGHT, periods, Axis.logarithmic("Peak flow (" + answer.flowSymbol() + ")", flows));
  }

  private void drawCurve(Plot plot, String id, FrequencyCurve curve, int index) {
    SortedMap<Double, Double> floods = new TreeMap<>();
    double from = deviate(periods.lowest());
    for (int i = 0; i <= CURVE_POINTS; i++) {
      double years = period(from + (deviate(periods.highest()) - from) * i / CURVE_POINTS);
      floods.put(years, answer.flowUnit().fromM3s(curve.floodM3s(years)));
    }
    double width = index == 0 ? 2.4 : 1.2;
    plot.drawing().stroke(Drawing.through(plot.points(floods)), Plot.colour(index), width);
    plot.keyLine(id, Plot.colour(index), width, false);
  }

  private PeakMarks drawPeaks(Plot plot) {
    PeakMarks marks = new PeakMarks(plot, gauge, answer.flowUnit());
    exceedances.forEach((year, chance) -> marks.draw(year, 1 / chance));
    return marks;
  }

  private static double deviate(double years) {
    return PearsonIII.frequencyFactor(0, years);
  }

  private static double period(double deviate) {
    return 2 / Erf.erfc(deviate / Math.sqrt(2));
  }
}
