package org.spate.terrain;

import org.spate.Parallel;
import org.spate.Progress;

/**
 * Gives each cell of a filled surface the neighbour that it drains to.
 *
 * <p>A cell drains by the steepest descent over the ground. On a flat it drains towards the nearest
 * way off, counted in steps. Every step therefore goes lower or nearer to a way off, so there are
 * no loops; and nothing depends on the order of the work, so any window gives the same directions.
 */
final class FlowDirections {
  /** Directions that mean: has no lower neighbour; and is also in the queue. */
  private static final byte FLAT = 10;

  private static final byte QUEUED = 11;

  /** The flag of a flat cell whose direction was set in the present round. */
  private static final int FRESH = 0x40;

  private static final String TASK = "Finding flow directions";

  private final Window window;
  private final float[] levels;
  private final byte[] cells;
  private final int[] offsets;

  private FlowDirections(Surface surface) {
    this.window = surface.window();
    this.levels = surface.levels();
    this.cells = surface.cells();
    this.offsets = D8.offsets(window);
  }

  static void assign(Surface surface, StepLengths steps, Progress progress) {
    FlowDirections directions = new FlowDirections(surface);
    Parallel.forEach(
        surface.window().bands(),
        (band, own) -> directions.descend(band, steps),
        TASK,
        progress.part(0, 0.5));
    directions.drainFlats(progress.part(0.5, 1));
  }

  private void descend(Window band, StepLengths steps) {
    float[] perMetre = new float[D8.DIRECTIONS];
    for (int row = band.north(); row < band.south(); row++) {
      double[] lengthsM = steps.inRow(row);
      for (int direction = 0; direction < D8.DIRECTIONS; direction++) {
        perMetre[direction] = (float) (1 / lengthsM[direction]);
      }
      int first = window.cell(row, window.west());
      for (int cell = first; cell < first + window.columns(); cell++) {
        if (cells[cell] == D8.NEAR_GAP) {
          cells[cell] = (byte) (D8.NEAR_GAP | steepestInward(cell, perMetre));
        } else if (cells[cell] != D8.VOID) {
          cells[cell] = (byte) steepest(cell, perMetre);
        }
      }
    }
  }

  private int steepest(int cell, float[] perMetre) {
    float level = levels[cell];
    int best = FLAT;
    float steepest = 0;
    for (int direction = 0; direction < D8.DIRECTIONS; direction++) {
      float slope = (level - levels[cell + offsets[direction]]) * perMetre[direction];
      if (slope > steepest
          || (slope == steepest && slope > 0 && leadsLower(cell, direction, best))) {
        steepest = slope;
        best = direction;
      }
    }
    return best;
  }

  /** Ties are common in whole metres. Settled by compass order, they would skew every hillside. */
  private boolean leadsLower(int cell, int direction, int rival) {
    return lowestAround(cell + offsets[direction]) < lowestAround(cell + offsets[rival]);
  }

  private float lowestAround(int cell) {
    float lowest = levels[cell];
    for (int offset : offsets) {
      if (levels[cell + offset] < lowest) {
        lowest = levels[cell + offset];
      }
    }
    return lowest;
  }

  /** A cell on the edge may drain inward, but not along it: that would make rivers of coasts. */
  private int steepestInward(int cell, float[] perMetre) {
    float[] inwardOnly = perMetre.clone();
    for (int direction = 0; direction < D8.DIRECTIONS; direction++) {
      if ((cells[cell + offsets[direction]] & D8.NEAR_GAP) != 0) {
        inwardOnly[direction] = 0;
      }
    }
    int best = steepest(cell, inwardOnly);
    return best == FLAT ? D8.OUT : best;
  }

  /** A breadth-first search from the ways off, one ring of cells in each round. */
  private void drainFlats(Progress progress) {
    CellQueue ring = new CellQueue();
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] == FLAT && wayOff(cell) != FLAT) {
        cells[cell] = QUEUED;
        ring.add(cell);
      }
    }
    while (!ring.isEmpty()) {
      progress.report(TASK, 0.5);
      int count = ring.size();
      for (int i = 0; i < count; i++) {
        int cell = ring.remove();
        cells[cell] = (byte) (FRESH | wayOff(cell));
        ring.add(cell);
      }
      for (int i = 0; i < count; i++) {
        int cell = ring.remove();
        cells[cell] = (byte) (cells[cell] & ~FRESH);
        queueFlatsAround(cell, ring);
      }
    }
  }

  private void queueFlatsAround(int cell, CellQueue ring) {
    for (int offset : offsets) {
      if (cells[cell + offset] == FLAT) {
        cells[cell + offset] = QUEUED;
        ring.add(cell + offset);
      }
    }
  }

  /** The first neighbour on the same level that drained before this round. */
  private int wayOff(int cell) {
    for (int direction = 0; direction < D8.DIRECTIONS; direction++) {
      int next = cell + offsets[direction];
      if (levels[next] == levels[cell]
          && D8.direction(cells[next]) <= D8.OUT
          && (cells[next] & FRESH) == 0) {
        return direction;
      }
    }
    return FLAT;
  }
}
