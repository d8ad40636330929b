package org.spate.terrain;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A queue of cells that gives the lowest first. Only those of the lowest band of heights are kept
 * in order, in a heap small enough for the processor's cache; the rest wait unsorted in their
 * bands. It holds no heights of its own, to save memory.
 */
final class LowestFirst {
  /** A band is the heights that share this many leading bits: about a 256th of the height. */
  private static final int BAND_BITS = 17;

  private static final int[] NONE = {};

  private final float[] levels;
  private final CellHeap lowest;
  private final int[][] bands = new int[1 << BAND_BITS][];
  private final int[] counts = new int[1 << BAND_BITS];
  private final BitSet occupied = new BitSet();

  /** Cells of this band and below go straight into the heap. */
  private int lowestBand = -1;

  LowestFirst(float[] levels) {
    this.levels = levels;
    this.lowest = new CellHeap(levels);
    Arrays.fill(bands, NONE);
  }

  boolean isEmpty() {
    return lowest.isEmpty() && occupied.isEmpty();
  }

  void add(int cell) {
    int band = bandOf(levels[cell]);
    if (band <= lowestBand) {
      lowest.add(cell);
      return;
    }
    if (counts[band] == bands[band].length) {
      bands[band] = Arrays.copyOf(bands[band], counts[band] + counts[band] / 4 + 16);
      occupied.set(band);
    }
    bands[band][counts[band]++] = cell;
  }

  int removeLowest() {
    if (lowest.isEmpty()) {
      lowestBand = occupied.nextSetBit(lowestBand + 1);
      occupied.clear(lowestBand);
      for (int i = 0; i < counts[lowestBand]; i++) {
        lowest.add(bands[lowestBand][i]);
      }
      bands[lowestBand] = NONE;
    }
    return lowest.removeLowest();
  }

  /** A float's bits rise with its value once those of a negative one are turned over. */
  private static int bandOf(float level) {
    int bits = Float.floatToRawIntBits(level);
    return (bits < 0 ? ~bits : bits | Integer.MIN_VALUE) >>> (Integer.SIZE - BAND_BITS);
  }
}
