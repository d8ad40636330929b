package org.spate.hydrology.runoff;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Sub-areas and natural reaches, joined by a control vector as in RORB. The vector works on a
 * running hydrograph and a stack of stored ones, and takes the sub-areas in their order.
 *
 * @param vector balanced, with one {@link Action#INFLOW} for each sub-area
 */
public record ReachNetwork(List<Operation> vector, List<SubArea> subAreas) {
  public static final int MAX_SUB_AREAS = 1000;

  public enum Action {
    /** Adds the next sub-area's runoff, and routes the sum through a reach. */
    INFLOW,
    /** Routes the running hydrograph through a reach. */
    ROUTE,
    /** Stores the running hydrograph, and starts again from zero. */
    STORE,
    /** Adds the hydrograph that was stored last. */
    JOIN
  }

  /**
   * @param lengthKm of its reach; 0 passes the flow on unchanged
   */
  public record Operation(Action action, double lengthKm) {
    public static final Operation STORE = new Operation(Action.STORE, 0);
    public static final Operation JOIN = new Operation(Action.JOIN, 0);

    public boolean hasReach() {
      return action == Action.INFLOW || action == Action.ROUTE;
    }
  }

  public record SubArea(double areaKm2, double imperviousFraction) {}

  public ReachNetwork {
    vector = List.copyOf(vector);
    subAreas = List.copyOf(subAreas);
  }

  public double areaKm2() {
    return subAreas.stream().mapToDouble(SubArea::areaKm2).sum();
  }

  /** From each sub-area's inflow to the outlet, found by going up the vector. */
  public double[] distancesKm() {
    double[] distancesKm = new double[subAreas.size()];
    Deque<Double> junctionsKm = new ArrayDeque<>();
    double hereKm = 0;
    int subArea = subAreas.size();
    for (int i = vector.size() - 1; i >= 0; i--) {
      Operation operation = vector.get(i);
      hereKm += operation.lengthKm();
      if (operation.action() == Action.INFLOW) {
        distancesKm[--subArea] = hereKm;
      } else if (operation.action() == Action.JOIN) {
        junctionsKm.push(hereKm);
      } else if (operation.action() == Action.STORE) {
        hereKm = junctionsKm.pop();
      }
    }
    return distancesKm;
  }

  /** The mean of those distances, by area. */
  public double davKm() {
    double[] distancesKm = distancesKm();
    double moment = 0;
    for (int i = 0; i < distancesKm.length; i++) {
      moment += subAreas.get(i).areaKm2() * distancesKm[i];
    }
    return moment / areaKm2();
  }
}
