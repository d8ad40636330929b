package org.spate.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spate.method.runoff.DesignFloods;
import org.spate.method.runoff.Ensemble;
import org.spate.method.runoff.HydrographFigure;
import org.spate.method.runoff.HydrographFigure.Period;
import org.spate.method.runoff.StormHydrograph;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.plots.EnsemblePlot;
import org.spate.report.plots.HydrographPlot;
import org.spate.result.Quantity;
import org.spate.result.Unit;

/**
 * What a report shows of a rainfall-runoff method: its storms by return period, and their plots.
 */
final class HydrographPages {
  /** The flood that is plotted, if it is there. */
  private static final double DESIGN_YEARS = 100;

  private HydrographPages() {}

  /** Those that {@link #of} tabulates by return period. */
  static Set<String> tabulatedNames(MethodResult answer) {
    return answer.floods().keySet().stream()
        .flatMap(years -> DesignFloods.outputsOf(years).stream())
        .map(Quantity::name)
        .collect(Collectors.toSet());
  }

  static List<Block> of(MethodResult answer) {
    List<Block> blocks = new ArrayList<>();
    byPeriod(answer).ifPresent(blocks::add);
    answer
        .figure(HydrographFigure.class)
        .ifPresent(figure -> blocks.addAll(plots(answer, figure.periods())));
    if (!blocks.isEmpty()) {
      blocks.add(0, new Heading(2, "Hydrographs by " + answer.method()));
    }
    return blocks;
  }

  private static List<Block> plots(MethodResult answer, List<Period> periods) {
    if (periods.isEmpty()) {
      return List.of();
    }
    int chosen =
        IntStream.range(0, periods.size())
            .filter(i -> periods.get(i).years() == DESIGN_YEARS)
            .findFirst()
            .orElse(periods.size() - 1);
    StormHydrograph main = periods.get(chosen).design().get();
    List<StormHydrograph> commoner =
        periods.subList(0, chosen).stream().map(period -> period.design().get()).toList();
    List<Block> blocks = new ArrayList<>(List.of(HydrographPlot.of(answer, main, commoner)));
    List<Ensemble> byDuration = periods.get(chosen).byDuration();
    if (byDuration.size() > 1 || byDuration.get(0).size() > 1) {
      blocks.add(EnsemblePlot.of(answer, byDuration, main.storm()));
    }
    return blocks;
  }

  private static Optional<Table> byPeriod(MethodResult answer) {
    List<Quantity> kinds = DesignFloods.outputsOf(Double.NaN);
    Set<String> own = answer.outputs().stream().map(Quantity::name).collect(Collectors.toSet());
    List<Integer> shown =
        IntStream.range(0, kinds.size())
            .filter(
                kind ->
                    answer.floods().keySet().stream()
                        .anyMatch(
                            years -> own.contains(DesignFloods.outputsOf(years).get(kind).name())))
            .boxed()
            .toList();
    List<Cell> head = new ArrayList<>(MethodPages.PERIOD_HEAD.subList(0, 1));
    shown.forEach(kind -> head.add(head(kinds.get(kind), answer)));
    List<List<Cell>> rows = new ArrayList<>();
    for (double years : answer.floods().keySet()) {
      List<Cell> row = new ArrayList<>(List.of(Cell.exact(years)));
      for (int kind : shown) {
        Quantity output = DesignFloods.outputsOf(years).get(kind);
        OptionalDouble value = valueOf(output, answer);
        row.add(
            value.isPresent() && output.type() == Quantity.Type.COUNT
                ? Cell.exact(value.getAsDouble())
                : Cell.rounded(value));
      }
      rows.add(row);
    }
    return shown.isEmpty()
        ? Optional.empty()
        : Optional.of(Table.withNumbers(List.of(3), head, rows));
  }

  private static Cell head(Quantity output, MethodResult answer) {
    return TablePages.head(isFlow(output) ? output.in(Unit.of(answer.flowSymbol())) : output);
  }

  /** A storage's inflow stays in m³/s in the result, but is read beside the floods. */
  private static OptionalDouble valueOf(Quantity output, MethodResult answer) {
    OptionalDouble value = answer.number(output.name());
    return isFlow(output) ? value.stream().map(answer.flowUnit()::fromM3s).findFirst() : value;
  }

  private static boolean isFlow(Quantity output) {
    return output.unit().equals(Unit.M3_PER_S);
  }
}
