package org.spate.report.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.spate.hydrology.b17c.Bulletin17c;
import org.spate.hydrology.frequency.FrequencyCurve;
import org.spate.process.frequency.GaugeFigure;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.plots.ProbabilityPlot;
import org.spate.report.plots.SeriesPlot;
import org.spate.result.ResultNames;

/**
 * What a report shows of a frequency analysis after its floods: the fit, the record, its rivals.
 */
final class GaugePages {
  private static final Map<String, String> DISTRIBUTIONS =
      Map.of(
          Bulletin17c.ID,
          "log-Pearson III by Bulletin 17C",
          "lp3",
          "log-Pearson III by moments",
          "lp3l",
          "log-Pearson III by L-moments",
          "gev",
          "generalised extreme value by L-moments",
          "glo",
          "generalised logistic by L-moments",
          "gpa",
          "generalised Pareto by L-moments",
          "cunnane",
          "Cunnane's plotting positions");

  private GaugePages() {}

  static String titleOf(GaugeFigure gauge) {
    return "frequency analysis of the gauge's annual peaks, with "
        + explained(gauge.distribution());
  }

  private static String explained(String distribution) {
    return "%s (%s)"
        .formatted(DISTRIBUTIONS.getOrDefault(distribution, "a distribution"), distribution);
  }

  static List<Block> of(MethodResult answer, GaugeFigure gauge) {
    ProbabilityPlot plot = new ProbabilityPlot(answer, gauge);
    List<Block> blocks = new ArrayList<>(List.of(plot.withLimits()));
    if (answer.has(ResultNames.WEIGHTED)) {
      blocks.add(new Heading(2, "Weighted with the region"));
      blocks.add(weighted(answer));
    }
    blocks.add(new Heading(2, "Record"));
    blocks.add(SeriesPlot.of(answer, gauge));
    Map<String, FrequencyCurve> curves = gauge.curves();
    blocks.add(new Heading(2, "Other distributions"));
    blocks.add(plot.comparing(curves));
    blocks.add(sideBySide(answer, curves));
    String key =
        curves.keySet().stream().map(GaugePages::explained).collect(Collectors.joining("; "));
    boolean isRival =
        curves.containsKey(Bulletin17c.ID) && !gauge.distribution().equals(Bulletin17c.ID);
    blocks.add(
        Paragraph.small(
            "The distributions are %s. Only Bulletin 17C uses more than the exact gauged peaks%s."
                .formatted(key, isRival ? ", here with the station skew" : "")));
    return blocks;
  }

  private static Table weighted(MethodResult answer) {
    Map<String, String> titles = new LinkedHashMap<>();
    titles.put("", "Gauge");
    titles.put(ResultNames.REGIONAL, "Region");
    titles.put(ResultNames.WEIGHTED, "Weighted");
    titles.put(ResultNames.WEIGHTED + "lo", answer.limitsName() + ": lower");
    titles.put(ResultNames.WEIGHTED + "hi", answer.limitsName() + ": upper");
    Map<String, DoubleFunction<Cell>> columns = new LinkedHashMap<>();
    titles.forEach(
        (suffix, title) ->
            columns.put(
                title,
                years -> {
                  Cell cell = Cell.rounded(answer.flood(years, suffix));
                  return suffix.equals(ResultNames.WEIGHTED) ? cell.stressed() : cell;
                }));
    return byPeriod(answer, columns);
  }

  private static Table sideBySide(MethodResult answer, Map<String, FrequencyCurve> curves) {
    Map<String, DoubleFunction<Cell>> columns = new LinkedHashMap<>();
    curves.forEach(
        (id, curve) ->
            columns.put(
                id,
                years ->
                    Cell.rounded(
                        DoubleStream.of(curve.floodM3s(years))
                            .filter(flow -> flow > 0 && Double.isFinite(flow))
                            .map(answer.flowUnit()::fromM3s)
                            .findFirst())));
    return byPeriod(answer, columns);
  }

  private static Table byPeriod(MethodResult answer, Map<String, DoubleFunction<Cell>> columns) {
    List<Cell> head = new ArrayList<>(MethodPages.PERIOD_HEAD.subList(0, 1));
    columns
        .keySet()
        .forEach(title -> head.add(Cell.right(title + "\n(" + answer.flowSymbol() + ")")));
    List<List<Cell>> rows = new ArrayList<>();
    for (double years : answer.floods().keySet()) {
      List<Cell> row = new ArrayList<>(List.of(Cell.exact(years)));
      columns.values().forEach(column -> row.add(column.apply(years)));
      rows.add(row);
    }
    return Table.withNumbers(List.of(3), head, rows);
  }
}
