package org.spate.terrain;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * A part of a catchment, with the parts that drain into it. Its shapes are in longitude and
 * latitude, and its lines run downstream to its outlet.
 *
 * @param cells how many of the catchment's cells are its own
 * @param own its length is the mean flow length of those cells, and its line is as much of their
 *     longest path
 */
public record SubCatchment(Polygon polygon, int cells, FlowLine own, List<Inflow> inflows) {

  public record FlowLine(double lengthM, LineString line) {}

  /**
   * @param channel from that part's outlet to this one's
   */
  public record Inflow(SubCatchment from, FlowLine channel) {}

  /** Its own cells, and all above them. */
  public int drainedCells() {
    return cells + inflows.stream().mapToInt(inflow -> inflow.from().drainedCells()).sum();
  }
}
