package org.spate.report.plots;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.spate.Numbers;
import org.spate.report.content.Labels;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;

/** An estimate among the nearest gauges, as flood against area on logarithmic axes. */
public final class NeighbourPlot {
  private static final int HEIGHT = 200;

  /** A gauge, in the units of the result. */
  public record Point(double area, double flood, boolean isConverted) {}

  private NeighbourPlot() {}

  /** The answer must have an area, and a flood of this return period. */
  public static Block.Figure of(MethodResult answer, double years, List<Point> gauges) {
    double area = answer.flowUnit().fromKm2(answer.areaKm2().orElseThrow());
    DoubleSummaryStatistics areas = gauges.stream().mapToDouble(Point::area).summaryStatistics();
    areas.accept(area);
    DoubleSummaryStatistics floods = gauges.stream().mapToDouble(Point::flood).summaryStatistics();
    Stream.of("", "_lo", "_hi").forEach(suffix -> answer.flood(years, suffix).ifPresent(floods));

    String floodTitle = "%s-year flood (%s)".formatted(Numbers.exact(years), answer.flowSymbol());
    Plot plot =
        new Plot(
            HEIGHT,
            10,
            Axis.logarithmic("Catchment area (" + answer.areaSymbol() + ")", areas),
            Axis.logarithmic(floodTitle, floods));
    plot.square(plot.key(Labels.ofMethodAlone(answer.method())), 5, Plot.colour(0));
    for (boolean isConverted : gauges.stream().map(Point::isConverted).distinct().toList()) {
      plot.dot(plot.key(isConverted ? "Gauge, daily means" : "Gauge"), 3.5, Plot.GREY, isConverted);
    }
    gauges.forEach(
        gauge ->
            plot.dot(plot.at(gauge.area(), gauge.flood()), 3.5, Plot.GREY, gauge.isConverted()));
    double flood = answer.flood(years, "").orElseThrow();
    String limits = "";
    if (answer.has("_lo")) {
      double lowerY = plot.y(answer.flood(years, "_lo").orElse(flood));
      plot.bar(
          plot.x(area), lowerY, plot.y(answer.flood(years, "_hi").orElse(flood)), Plot.colour(0));
      limits = " The bar spans its " + answer.limitsName() + ".";
    }
    plot.square(plot.at(area, flood), 5, Plot.colour(0));
    return new Block.Figure(
        plot.drawing(),
        "The estimate (square) among the nearest gauges, on logarithmic axes." + limits);
  }
}
