package org.spate.terrain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.spate.raster.Georeference;
import org.spate.raster.GridLayout;
import org.spate.terrain.SubCatchment.FlowLine;
import org.spate.terrain.SubCatchment.Inflow;
import org.spate.terrain.routing.FlowNetwork;
import org.spate.terrain.routing.StepLengths;
import org.spate.terrain.routing.Window;

/**
 * Measures and draws the parts of a catchment. It counts the same cells and steps as {@link
 * Watercourse}, so the parts have the catchment's mean flow length.
 */
final class Subdivision {
  private final Georeference ground;
  private final FlowNetwork network;
  private final Window window;
  private final Window reach;
  private final CellMask mask;
  private final BitSet outlets;
  private final StepLengths steps;

  /**
   * @param outlets the last cell of each part
   */
  Subdivision(Georeference ground, FlowNetwork network, CellMask mask, BitSet outlets) {
    this.ground = ground;
    this.network = network;
    this.window = network.window();
    this.reach = OutletSearch.reachOf(mask);
    this.mask = mask;
    this.outlets = outlets;
    this.steps = new StepLengths(ground, window, (mask.bounds().west() + mask.bounds().east()) / 2);
  }

  /** The part that ends at a cell, with its largest inflow first. */
  SubCatchment above(int outlet) {
    Part part = new Part(outlet);
    network.walkUpstream(outlet, part);
    Polygon polygon = outline(part.drawn);
    List<Inflow> inflows = new ArrayList<>();
    part.inflowsM.forEach(
        (cell, lengthM) -> inflows.add(new Inflow(above(cell), line(cell, outlet, lengthM))));
    inflows.sort(Comparator.comparingInt(inflow -> -inflow.from().drainedCells()));
    double meanM = part.sumM / Math.max(1, part.cells);
    int start = part.farthest;
    double leftM = part.longestM;
    while (start != outlet && leftM - stepM(start) / 2 > meanM) {
      leftM -= stepM(start);
      start = network.downstream(start);
    }
    return new SubCatchment(polygon, part.cells, line(start, outlet, meanM), inflows);
  }

  private double stepM(int cell) {
    return steps.inRow(window.rowOf(cell))[network.direction(cell)];
  }

  private FlowLine line(int from, int to, double lengthM) {
    List<Coordinate> points = new ArrayList<>();
    for (int cell = from; cell != to; cell = network.downstream(cell)) {
      points.add(centre(cell));
    }
    do {
      points.add(centre(to));
    } while (points.size() < 2);
    return new FlowLine(
        lengthM, new GeometryFactory().createLineString(points.toArray(Coordinate[]::new)));
  }

  private Coordinate centre(int cell) {
    return ground.toLonLat(window.rowOf(cell) + 0.5, window.columnOf(cell) + 0.5);
  }

  private Polygon outline(BitSet cells) {
    IntSummaryStatistics rows = cells.stream().map(window::rowOf).summaryStatistics();
    IntSummaryStatistics columns = cells.stream().map(window::columnOf).summaryStatistics();
    CellMask own =
        new CellMask(
            new Window(rows.getMin(), columns.getMin(), rows.getMax() + 1, columns.getMax() + 1));
    cells.stream().forEach(cell -> own.add(window.rowOf(cell), window.columnOf(cell), 1));
    GridLayout layout = ground.layout();
    Polygon polygon = new MaskOutline(own).valid(layout);
    polygon.apply(
        (Coordinate vertex) ->
            vertex.setCoordinate(
                ground.toLonLat(layout.rowOf(vertex.y), layout.columnOf(vertex.x))));
    polygon.geometryChanged();
    return polygon;
  }

  /** Goes up from one outlet as far as the next ones. */
  private final class Part implements FlowNetwork.Visitor {
    private final int outlet;
    private final Map<Integer, Double> inflowsM = new LinkedHashMap<>();

    /** Its cells, and any outside the mask that join them to the outlet. */
    private final BitSet drawn = new BitSet();

    private double distanceM;
    private double sumM;
    private double longestM;
    private int farthest;
    private int cells;

    Part(int outlet) {
      this.outlet = outlet;
      this.farthest = outlet;
      drawn.set(outlet);
    }

    @Override
    public boolean enter(int cell) {
      int row = window.rowOf(cell);
      int column = window.columnOf(cell);
      if (!reach.contains(row, column)) {
        return false;
      }
      if (cell != outlet && outlets.get(cell)) {
        inflowsM.put(cell, distanceM + stepM(cell));
        drawn.set(network.downstream(cell));
        return false;
      }
      distanceM += cell == outlet ? 0 : stepM(cell);
      if (mask.contains(row, column)) {
        drawn.set(cell);
        sumM += distanceM;
        cells++;
        if (distanceM > longestM) {
          longestM = distanceM;
          farthest = cell;
        }
      }
      return true;
    }

    @Override
    public void leave(int cell) {
      if (cell != outlet) {
        distanceM -= stepM(cell);
        if (drawn.get(cell)) {
          drawn.set(network.downstream(cell));
        }
      }
    }
  }
}
