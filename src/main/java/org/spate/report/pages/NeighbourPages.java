package org.spate.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.spate.hydrology.ReturnPeriods;
import org.spate.hydrology.regression.GaugeSite;
import org.spate.method.regression.Neighbours;
import org.spate.method.regression.Neighbours.Neighbour;
import org.spate.report.content.CatchmentResult;
import org.spate.report.content.MethodResult;
import org.spate.report.layout.Block;
import org.spate.report.layout.Block.Heading;
import org.spate.report.layout.Block.Paragraph;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Wording;
import org.spate.report.plots.NeighbourPlot;
import org.spate.result.FlowUnit;

/** The preferred estimate beside the nearest gauges' own floods of one return period. */
record NeighbourPages(MethodResult answer, Neighbours neighbours, double years) {
  private static final double USUAL_YEARS = 100;

  /** None if no gauge is near, or if the gauges and the estimate share no return period. */
  static List<Block> of(CatchmentResult catchment) {
    return catchment.answers().stream()
        .filter(answer -> !answer.floods().isEmpty() && answer.areaKm2().isPresent())
        .findFirst()
        .flatMap(answer -> answer.neighbours().flatMap(found -> comparing(answer, found)))
        .map(NeighbourPages::blocks)
        .orElse(List.of());
  }

  /** In the 100-year flood, or else the rarest that both have. */
  private static Optional<NeighbourPages> comparing(MethodResult answer, Neighbours neighbours) {
    List<NeighbourPages> possible =
        answer.floods().keySet().stream()
            .filter(period -> answer.flood(period, "").orElse(0) > 0)
            .map(period -> new NeighbourPages(answer, neighbours, period))
            .filter(pages -> !pages.gauges().isEmpty())
            .toList();
    return possible.stream()
        .filter(pages -> pages.years == USUAL_YEARS)
        .findFirst()
        .or(() -> possible.stream().reduce((commoner, rarer) -> rarer));
  }

  private List<Neighbour> gauges() {
    return neighbours.gauges().stream()
        .filter(gauge -> gauge.site().areaKm2() > 0 && gauge.site().floodsM3s().containsKey(years))
        .toList();
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(2, "Nearby gauges"));
    List<NeighbourPlot.Point> points = gauges().stream().map(it -> pointOf(it.site())).toList();
    blocks.add(NeighbourPlot.of(answer, years, points));
    blocks.add(table());
    List<String> sources = new ArrayList<>();
    sources.add("The gauges are those of the set '" + neighbours.source().name() + "'");
    sources.addAll(Neighbours.credits(neighbours.source()));
    neighbours.source().warnings().forEach(warning -> sources.add(warning.sentence()));
    blocks.add(Paragraph.small(String.join(" ", sources.stream().map(Wording::sentence).toList())));
    return blocks;
  }

  private NeighbourPlot.Point pointOf(GaugeSite site) {
    FlowUnit unit = answer.flowUnit();
    double floodM3s = Objects.requireNonNull(site.floodsM3s().get(years));
    return new NeighbourPlot.Point(
        unit.fromKm2(site.areaKm2()), unit.fromM3s(floodM3s), site.isConverted());
  }

  private Table table() {
    List<Cell> head =
        List.of(
            Cell.text("Gauge"),
            Cell.right("Distance\n(km)"),
            Cell.right("Record\n(years)"),
            Cell.right("Area\n(" + answer.areaSymbol() + ")"),
            Cell.right(
                "Own %s\n(%s)"
                    .formatted(
                        ReturnPeriods.floodName(years).replace('_', '.'), answer.flowSymbol())));
    return Table.withNumbers(List.of(8), head, gauges().stream().map(this::row).toList());
  }

  private List<Cell> row(Neighbour gauge) {
    GaugeSite site = gauge.site();
    NeighbourPlot.Point point = pointOf(site);
    return List.of(
        Cell.text(site.id() + (site.isConverted() ? " (from daily means)" : "")),
        Cell.rounded(OptionalDouble.of(gauge.distanceKm())),
        DoubleStream.of(site.years())
            .filter(Double::isFinite)
            .mapToObj(Cell::exact)
            .findFirst()
            .orElse(Cell.rounded(OptionalDouble.empty())),
        Cell.rounded(OptionalDouble.of(point.area())),
        Cell.rounded(OptionalDouble.of(point.flood())).stressed());
  }
}
