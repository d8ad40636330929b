package org.spate.terrain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.spate.terrain.routing.FlowNetwork;
import org.spate.terrain.routing.Window;

/**
 * Chooses where to split a catchment into parts of about one size: just above each junction of two
 * large streams, and along a stream that would otherwise gather too much.
 */
final class SubCatchmentOutlets implements FlowNetwork.Visitor {
  // Multiples of the size that is aimed at.
  private static final double LEAST_PART = 0.25;
  private static final double LARGE_STREAM = 0.5;
  private static final double FULL_PART = 1.5;

  private static final int LEAST_SIZE_CELLS = 4;
  private static final int TRIALS = 6;

  /** A cell on the way up, and the catchment's cells above it. */
  private static final class Branch {
    private final int cell;
    private final List<Branch> largeStreams = new ArrayList<>(0);
    private int drained;
    private int unassigned;

    Branch(int cell, int own) {
      this.cell = cell;
      this.drained = own;
      this.unassigned = own;
    }
  }

  private final Window window;
  private final Window reach;
  private final CellMask mask;
  private final int allCells;
  private final double sizeCells;
  private final Deque<Branch> path = new ArrayDeque<>();
  private final BitSet outlets = new BitSet();

  private SubCatchmentOutlets(Window window, CellMask mask, int allCells, double sizeCells) {
    this.window = window;
    this.reach = OutletSearch.reachOf(mask);
    this.mask = mask;
    this.allCells = allCells;
    this.sizeCells = Math.max(LEAST_SIZE_CELLS, sizeCells);
  }

  /**
   * The last cell of each part but the lowest, for about so many parts.
   *
   * @param cells how many of the mask's drain to the outlet
   */
  static BitSet find(FlowNetwork network, int outlet, CellMask mask, int cells, int parts) {
    BitSet best = new BitSet();
    double sizeCells = (double) cells / parts;
    for (int trial = 0; trial < TRIALS && best.cardinality() + 1 != parts; trial++) {
      SubCatchmentOutlets search =
          new SubCatchmentOutlets(network.window(), mask, cells, sizeCells);
      network.walkUpstream(outlet, search);
      int found = search.outlets.cardinality() + 1;
      if (Math.abs(found - parts) < Math.abs(best.cardinality() + 1 - parts)) {
        best = search.outlets;
      }
      // Each correction is smaller than the last, as the count moves in jumps.
      sizeCells *= Math.pow((double) found / parts, 2.0 / (2 + trial));
    }
    return best;
  }

  @Override
  public boolean enter(int cell) {
    int row = window.rowOf(cell);
    int column = window.columnOf(cell);
    if (!reach.contains(row, column)) {
      return false;
    }
    path.push(new Branch(cell, mask.contains(row, column) ? 1 : 0));
    return true;
  }

  @Override
  public void leave(int cell) {
    Branch here = path.pop();
    boolean leavesEnoughBelow = allCells - here.drained >= LEAST_PART * sizeCells;
    if (here.largeStreams.size() > 1) {
      splitJunction(here, leavesEnoughBelow);
    }
    here.largeStreams.clear();
    if (leavesEnoughBelow && here.unassigned >= FULL_PART * sizeCells) {
      outlets.set(cell);
      here.unassigned = 0;
    }
    Branch below = path.peek();
    if (below != null) {
      below.drained += here.drained;
      below.unassigned += here.unassigned;
      if (here.drained >= LARGE_STREAM * sizeCells) {
        below.largeStreams.add(here);
      }
    }
  }

  /** At a junction close to the outlet, one stream stays in the lowest part to give it a body. */
  private void splitJunction(Branch junction, boolean leavesEnoughBelow) {
    List<Branch> streams =
        junction.largeStreams.stream()
            .filter(stream -> stream.unassigned >= LEAST_PART * sizeCells)
            .sorted(Comparator.comparingInt(stream -> stream.unassigned))
            .skip(leavesEnoughBelow ? 0 : 1)
            .toList();
    for (Branch stream : streams) {
      outlets.set(stream.cell);
      junction.unassigned -= stream.unassigned;
    }
  }
}
