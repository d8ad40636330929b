package org.spate.terrain;

import java.util.Arrays;

/** A binary heap of cells, the lowest first. It holds no heights of its own, to save memory. */
final class CellHeap {
  private final float[] levels;
  private int[] cells = new int[1024];
  private int size;

  CellHeap(float[] levels) {
    this.levels = levels;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int cell) {
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, size + size / 4);
    }
    float level = levels[cell];
    int slot = size++;
    while (slot > 0 && levels[cells[(slot - 1) / 2]] > level) {
      cells[slot] = cells[(slot - 1) / 2];
      slot = (slot - 1) / 2;
    }
    cells[slot] = cell;
  }

  int removeLowest() {
    int lowest = cells[0];
    int last = cells[--size];
    float level = levels[last];
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && levels[cells[child + 1]] < levels[cells[child]]) {
        child++;
      }
      if (levels[cells[child]] >= level) {
        break;
      }
      cells[slot] = cells[child];
      slot = child;
    }
    cells[slot] = last;
    return lowest;
  }
}
