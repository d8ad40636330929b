package org.spate.country.australia.rorb;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.spate.Version;
import org.spate.catchment.Trace;
import org.spate.country.australia.files.CatgWriter;
import org.spate.hydrology.runoff.ReachNetwork;
import org.spate.hydrology.runoff.ReachNetwork.Action;
import org.spate.hydrology.runoff.ReachNetwork.Operation;
import org.spate.hydrology.runoff.ReachNetwork.SubArea;
import org.spate.result.Quantity;
import org.spate.result.Table;
import org.spate.result.TableType;
import org.spate.result.TableType.Form;
import org.spate.result.Unit;
import org.spate.result.WarningCode;
import org.spate.terrain.SubCatchment;
import org.spate.terrain.SubCatchment.FlowLine;
import org.spate.terrain.SubCatchment.Inflow;

/**
 * A network, and where it lies.
 *
 * @param polygons of the sub-areas, and lines of the reaches, in their order; empty if not known
 */
record MappedNetwork(
    ReachNetwork network, String title, List<Geometry> polygons, List<Geometry> lines) {
  static final TableType CATG =
      TableType.ofText(
          "catg",
          "Rorb's network as a RORB catchment file. Those of several catchments follow one another.");
  static final TableType SUB_AREAS =
      new TableType(
          "subareas",
          "The sub-areas, numbered as in RORB's file; polygons if they were found on the DEM.",
          List.of(
              Quantity.count("subarea", "Sub-area"),
              Quantity.number("area_km2", "Area", Unit.KM2),
              Quantity.number("impervious", "Impervious", Unit.FRACTION),
              Quantity.number("dist_km", "Distance to the outlet", Unit.KM)),
          true,
          Form.POLYGONS);
  static final TableType REACHES =
      new TableType(
          "reaches",
          "The reaches, ordered as in RORB's file, with any sub-area that enters at the top; lines if they were found on the DEM.",
          List.of(
              Quantity.count("reach", "Reach"),
              Quantity.count("subarea", "Sub-area that enters"),
              Quantity.number("length_km", "Length", Unit.KM),
              Quantity.number("kr", "Length over the mean flow distance")),
          true,
          Form.LINES);

  /** The network is rounded before it is run, so that a readable file holds exactly what ran. */
  private static final MathContext FIGURES = new MathContext(7);

  private static final double NONE = Double.NaN;

  /**
   * @param areaKm2 is shared among the parts by their cells
   */
  static MappedNetwork of(SubCatchment lowest, double areaKm2, String title) {
    Builder builder = new Builder(areaKm2 / lowest.drainedCells());
    builder.add(lowest);
    return new MappedNetwork(
        new ReachNetwork(builder.vector, builder.subAreas), title, builder.polygons, builder.lines);
  }

  void tabulate(Trace trace) {
    List<String> comments = new ArrayList<>(List.of("Written by Spate " + Version.NUMBER));
    if (trace.warnsOf(WarningCode.DEMO_DATA)) {
      comments.add("From generated demo data: not fit for design");
    }
    trace.tabulate(new Table(CATG, List.of(List.of(CatgWriter.text(network, title, comments)))));
    trace.tabulate(new Table(SUB_AREAS, subAreaRows()));
    trace.tabulate(new Table(REACHES, reachRows()));
  }

  private List<List<Object>> subAreaRows() {
    double[] distancesKm = network.distancesKm();
    List<List<Object>> rows = new ArrayList<>();
    for (SubArea subArea : network.subAreas()) {
      int i = rows.size();
      rows.add(
          List.of(
              i + 1.0,
              subArea.areaKm2(),
              subArea.imperviousFraction(),
              distancesKm[i],
              shape(polygons, i)));
    }
    return rows;
  }

  private List<List<Object>> reachRows() {
    double davKm = network.davKm();
    List<List<Object>> rows = new ArrayList<>();
    int entered = 0;
    for (Operation reach : network.vector().stream().filter(Operation::hasReach).toList()) {
      int i = rows.size();
      double subArea = reach.action() == Action.INFLOW ? ++entered : NONE;
      rows.add(
          List.of(i + 1.0, subArea, reach.lengthKm(), reach.lengthKm() / davKm, shape(lines, i)));
    }
    return rows;
  }

  private static Object shape(List<Geometry> shapes, int index) {
    return shapes.isEmpty() ? (Object) NONE : shapes.get(index);
  }

  /** Each inflow is routed to a part's outlet, and there joins the others and the part's own. */
  private static final class Builder {
    private final double cellKm2;
    private final List<Operation> vector = new ArrayList<>();
    private final List<SubArea> subAreas = new ArrayList<>();
    private final List<Geometry> polygons = new ArrayList<>();
    private final List<Geometry> lines = new ArrayList<>();

    Builder(double cellKm2) {
      this.cellKm2 = cellKm2;
    }

    void add(SubCatchment part) {
      boolean isRunning = false;
      for (Inflow inflow : part.inflows()) {
        branch(
            isRunning,
            () -> {
              add(inflow.from());
              reach(Action.ROUTE, inflow.channel());
            });
        isRunning = true;
      }
      branch(isRunning, () -> reach(Action.INFLOW, part.own()));
      subAreas.add(new SubArea(rounded(part.cells() * cellKm2), 0));
      polygons.add(part.polygon());
    }

    private void branch(boolean isRunning, Runnable operations) {
      if (isRunning) {
        vector.add(Operation.STORE);
      }
      operations.run();
      if (isRunning) {
        vector.add(Operation.JOIN);
      }
    }

    private void reach(Action action, FlowLine flow) {
      vector.add(new Operation(action, rounded(flow.lengthM() / 1000)));
      lines.add(flow.line());
    }

    private static double rounded(double value) {
      return BigDecimal.valueOf(value).round(FIGURES).doubleValue();
    }
  }
}
