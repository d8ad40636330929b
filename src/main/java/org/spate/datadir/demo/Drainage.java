package org.spate.datadir.demo;

import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.Queue;

/** Where each cell of the generated terrain drains to: the steepest of its eight neighbours. */
final class Drainage {
  private static final int[] ROW_STEPS = {0, 0, 1, -1, 1, 1, -1, -1};
  private static final int[] COLUMN_STEPS = {1, -1, 0, 0, 1, -1, 1, -1};
  private static final int STRAIGHT_STEPS = 4;
  private static final double DIAGONAL = StrictMath.sqrt(2);

  /** The heap's keys hold a cell's index in their low bits, and its height above them. */
  private static final int INDEX_BITS = 24;

  private final Heights heights;
  private final int[] receivers;
  private final int[] lowestFirst;
  private final int[] upstreamCells;

  /**
   * Raises hollows until every inner cell has a neighbour that is lower by a drop, and routes.
   *
   * @param whim from 0 to 1: how far chance sways the choice of neighbour, so that streams do not
   *     follow the grid's axes
   */
  Drainage(Heights heights, double leastDropM, double whim) {
    this.heights = heights;
    this.lowestFirst = fill(leastDropM);
    this.receivers = new int[lowestFirst.length];
    this.upstreamCells = new int[lowestFirst.length];
    for (int cell = 0; cell < receivers.length; cell++) {
      receivers[cell] = heights.isBorder(cell) ? cell : steepest(cell, whim);
    }
    for (int i = lowestFirst.length - 1; i >= 0; i--) {
      int cell = lowestFirst[i];
      upstreamCells[cell]++;
      if (receivers[cell] != cell) {
        upstreamCells[receivers[cell]] += upstreamCells[cell];
      }
    }
  }

  /** Every cell, each after the one that it drains to. */
  int[] lowestFirst() {
    return lowestFirst;
  }

  /** A cell on the border is its own receiver. */
  int receiver(int cell) {
    return receivers[cell];
  }

  double areaKm2(int cell) {
    return upstreamCells[cell] * heights.cellM() * heights.cellM() / 1e6;
  }

  double stepM(int cell) {
    int apart = Math.abs(cell - receivers[cell]);
    return heights.cellM() * (apart == 1 || apart == heights.size() ? 1 : DIAGONAL);
  }

  /** The cells that drain through an outlet, itself included. */
  BitSet watershed(int outlet) {
    BitSet inside = new BitSet();
    for (int cell : lowestFirst) {
      if (cell == outlet || inside.get(receivers[cell])) {
        inside.set(cell);
      }
    }
    return inside;
  }

  /** Priority-flood from the border (Barnes, Lehman and Mulla, 2014). */
  private int[] fill(double leastDropM) {
    double[] metres = heights.metres();
    int size = heights.size();
    boolean[] reached = new boolean[metres.length];
    Queue<Long> shore = new PriorityQueue<>();
    for (int cell = 0; cell < metres.length; cell++) {
      if (heights.isBorder(cell)) {
        reached[cell] = true;
        shore.add(key(cell));
      }
    }
    int[] order = new int[metres.length];
    for (int i = 0; i < order.length; i++) {
      int cell = (int) (shore.remove() & ((1 << INDEX_BITS) - 1));
      order[i] = cell;
      for (int step = 0; step < ROW_STEPS.length; step++) {
        // A step off the side lands on the opposite border, which has been reached.
        int next = cell + ROW_STEPS[step] * size + COLUMN_STEPS[step];
        if (next >= 0 && next < metres.length && !reached[next]) {
          reached[next] = true;
          metres[next] = Math.max(metres[next], metres[cell] + leastDropM);
          shore.add(key(next));
        }
      }
    }
    return order;
  }

  /** Rounds the height to a float, whose bits sort as it does while it is positive. */
  private long key(int cell) {
    float rounded = (float) heights.metres()[cell];
    heights.metres()[cell] = rounded;
    return (long) Float.floatToIntBits(rounded) << INDEX_BITS | cell;
  }

  private int steepest(int cell, double whim) {
    double[] metres = heights.metres();
    int best = cell;
    double bestSlope = 0;
    for (int step = 0; step < ROW_STEPS.length; step++) {
      int next = cell + ROW_STEPS[step] * heights.size() + COLUMN_STEPS[step];
      double slope = (metres[cell] - metres[next]) / (step < STRAIGHT_STEPS ? 1 : DIAGONAL);
      if (slope > bestSlope) {
        slope *= 1 - whim * Noise.white(step, cell);
      }
      if (slope > bestSlope) {
        best = next;
        bestSlope = slope;
      }
    }
    return best;
  }
}
