package org.spate.terrain;

import org.spate.Progress;

/**
 * Raises each cell to the lowest level at which water can leave it for the data's edge.
 *
 * <p>This is a priority flood: it works inward from the edge, always from the lowest cell reached.
 * Ground that rises from a finished cell needs no filling, so it is climbed with a plain queue, and
 * only the cells that look down on unfinished ground wait in the heap. A cell is in one queue at a
 * time, which bounds the memory at about four bytes a cell.
 */
final class DepressionFill {
  /** Any mark but zero says that a cell's level is final. Routing overwrites it. */
  private static final byte FINISHED = 1;

  private static final int REPORT_MASK = (1 << 18) - 1;

  private final float[] levels;
  private final byte[] cells;
  private final int[] offsets;
  private final Progress progress;
  private final LowestFirst rim;
  private final CellQueue flooded = new CellQueue();
  private final CellQueue climbing = new CellQueue();
  private final CellQueue overlooking = new CellQueue();
  private int finished;

  private DepressionFill(Surface surface, Progress progress) {
    this.levels = surface.levels();
    this.cells = surface.cells();
    this.offsets = D8.offsets(surface.window());
    this.progress = progress;
    this.rim = new LowestFirst(levels);
  }

  static void apply(Surface surface, Progress progress) {
    new DepressionFill(surface, progress).run();
  }

  private void run() {
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] == D8.NEAR_GAP) {
        rim.add(cell);
      }
    }
    while (!rim.isEmpty()) {
      flood(rim.removeLowest());
      while (!flooded.isEmpty()) {
        flood(flooded.remove());
      }
      while (!climbing.isEmpty()) {
        climb(climbing.remove());
      }
      // Most of the lower ground that was passed has by now been climbed from another side.
      while (!overlooking.isEmpty()) {
        int cell = overlooking.remove();
        if (hasUnfinishedNeighbour(cell)) {
          rim.add(cell);
        }
      }
    }
  }

  /** No unfinished cell has a way out below this cell's level. */
  private void flood(int cell) {
    float level = levels[cell];
    for (int offset : offsets) {
      int next = cell + offset;
      if (cells[next] == 0) {
        finish(next);
        if (levels[next] <= level) {
          levels[next] = level;
          flooded.add(next);
        } else {
          climbing.add(next);
        }
      }
    }
  }

  private void climb(int cell) {
    float level = levels[cell];
    boolean looksDown = false;
    for (int offset : offsets) {
      int next = cell + offset;
      if (cells[next] == 0) {
        if (levels[next] >= level) {
          finish(next);
          climbing.add(next);
        } else {
          looksDown = true;
        }
      }
    }
    if (looksDown) {
      overlooking.add(cell);
    }
  }

  private boolean hasUnfinishedNeighbour(int cell) {
    for (int offset : offsets) {
      if (cells[cell + offset] == 0) {
        return true;
      }
    }
    return false;
  }

  private void finish(int cell) {
    cells[cell] = FINISHED;
    finished++;
    if ((finished & REPORT_MASK) == 0) {
      progress.report("Filling the DEM's depressions", (double) finished / cells.length);
    }
  }
}
