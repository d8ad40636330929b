package org.spate.terrain;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.spate.Parallel;
import org.spate.Progress;
import org.spate.raster.Georeference;
import org.spate.raster.Grid;

/**
 * Routes one window of a DEM: reads it, fills it, finds directions and counts the cells upstream.
 */
final class Router {
  /**
   * Heights take 4, directions 1, and the queues or the counts 4; the rest is for a growing heap.
   */
  static final int PEAK_BYTES_PER_CELL = 12;

  /** Water from this near a cut side of the window may come from beyond it. */
  static final int MARGIN_CELLS = 256;

  /** Ground that falls less than this to a cut side is not known to drain that way. */
  private static final float POND_FALL_M = 3;

  private static final int SHARES = 31;
  private static final int REPORT_MASK = (1 << 18) - 1;

  private final Window whole;
  private final Window window;
  private final float[] levels;
  private final byte[] cells;
  private final FlowNetwork network;

  private Router(Window whole, Surface surface) {
    this.whole = whole;
    this.window = surface.window();
    this.levels = surface.levels();
    this.cells = surface.cells();
    this.network = new FlowNetwork(window, ByteBuffer.wrap(cells));
  }

  static RoutedWindow route(Grid dem, Georeference ground, Window window, Progress progress) {
    Surface surface = Surface.read(dem, window, progress.part(0, 0.3));
    DepressionFill.apply(surface, progress.part(0.3, 0.6));
    StepLengths steps = new StepLengths(ground, window, dem.layout().columns() / 2);
    FlowDirections.assign(surface, steps, progress.part(0.6, 0.8));
    return new Router(Window.of(dem.layout()), surface).finish(progress.part(0.8, 1));
  }

  private RoutedWindow finish(Progress progress) {
    float[] pondLevels = new float[RoutedWindow.pondBlocks(window)];
    Arrays.fill(pondLevels, Float.NEGATIVE_INFINITY);
    int[] counts = new int[cells.length];
    BitSet exits = new BitSet(cells.length);
    for (int cell = 0; cell < cells.length; cell++) {
      if (D8.direction(cells[cell]) == D8.OUT) {
        exits.set(cell);
      }
    }
    // No two exits drain the same cell, so the cores can share them out.
    Parallel.forEach(
        IntStream.range(0, SHARES).boxed().toList(),
        (share, own) -> {
          Counter counter = new Counter(counts, own);
          exits.stream()
              .filter(exit -> exit % SHARES == share)
              .forEach(exit -> network.walkUpstream(exit, counter));
        },
        "Accumulating flow",
        progress);
    Window uncut = window.inside(whole, 1);
    for (int exit = exits.nextSetBit(0); exit >= 0; exit = exits.nextSetBit(exit + 1)) {
      if (uncut.contains(window.rowOf(exit), window.columnOf(exit))) {
        markLevelGround(exit);
      } else {
        notePond(exit, pondLevels);
      }
    }
    markOpen();
    return new RoutedWindow(network, IntBuffer.wrap(counts), FloatBuffer.wrap(pondLevels));
  }

  /** A flat beside a void drains into it, and so cuts a catchment short well away from it. */
  private void markLevelGround(int exit) {
    network.walkUpstream(
        exit,
        cell -> {
          if (levels[cell] != levels[exit]) {
            return false;
          }
          cells[cell] |= D8.NEAR_GAP;
          return true;
        });
  }

  private void notePond(int exit, float[] pondLevels) {
    network.walkUpstream(
        exit,
        cell -> {
          if (levels[cell] > levels[exit] + POND_FALL_M) {
            return false;
          }
          int block = RoutedWindow.pondBlock(window, window.rowOf(cell), window.columnOf(cell));
          pondLevels[block] = Math.max(pondLevels[block], levels[cell]);
          return true;
        });
  }

  private void markOpen() {
    Window core = window.inside(whole, MARGIN_CELLS);
    for (int row = window.north(); row < window.south() && !core.equals(window); row++) {
      for (int column = window.west(); column < window.east(); column++) {
        if (!core.contains(row, column)) {
          markOpenFrom(window.cell(row, column));
        }
      }
    }
  }

  private void markOpenFrom(int source) {
    int cell = source;
    while (cells[cell] != D8.VOID && (cells[cell] & D8.OPEN) == 0) {
      cells[cell] |= D8.OPEN;
      cell = network.direction(cell) == D8.OUT ? cell : network.downstream(cell);
    }
  }

  /** A cell's count is the number of cells entered between entering and leaving it. */
  private static final class Counter implements FlowNetwork.Visitor {
    private final int[] counts;
    private final Progress progress;
    private int entered;

    Counter(int[] counts, Progress progress) {
      this.counts = counts;
      this.progress = progress;
    }

    @Override
    public boolean enter(int cell) {
      counts[cell] = entered++;
      if ((entered & REPORT_MASK) == 0) {
        // Only so that a long walk can be cancelled.
        progress.report("", 0);
      }
      return true;
    }

    @Override
    public void leave(int cell) {
      counts[cell] = entered - counts[cell];
    }
  }
}
