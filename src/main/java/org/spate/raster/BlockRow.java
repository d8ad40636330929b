package org.spate.raster;

import static org.spate.raster.CellBlock.SIDE_CELLS;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cover that a polygon's edges give one row of blocks, as the steps of a running sum along each
 * row of cells. Only the blocks that an edge enters take memory. It serves each row in turn.
 */
final class BlockRow {
  private static final double ROUNDING = 1e-12;

  /** A block's last column also makes a step in the cell to its east. */
  private static final int STRIDE = SIDE_CELLS + 1;

  private static final double[] NO_STEPS = new double[SIDE_CELLS * STRIDE];

  private final CellBlock box;
  private final int firstBlock;
  private final double negligible;

  /** By block, counted from the first of the box. */
  private final double[] @Nullable [] steps;

  private final BitSet entered = new BitSet();
  private final Deque<double[]> spare = new ArrayDeque<>();

  /** The running sum of each row of cells. */
  private final double[] cover = new double[SIDE_CELLS];

  private final double[] fractions = new double[CellBlock.MAX_CELLS];

  /**
   * @param box the cells on the grid that the polygon may cover
   */
  BlockRow(CellBlock box, double areaCells) {
    this.box = box;
    this.firstBlock = box.column() / SIDE_CELLS;
    this.negligible = ROUNDING * Math.min(1, Math.sqrt(areaCells));
    this.steps = new double[box.columns() / SIDE_CELLS + 2][];
  }

  /**
   * Adds a piece of an edge that lies within one cell.
   *
   * @param westOfPiece the share of the cell's width that lies west of the piece's middle
   */
  void add(int row, int column, double westOfPiece, double height) {
    int block = column / SIDE_CELLS - firstBlock;
    double[] own = steps[block];
    if (own == null) {
      own = spare.isEmpty() ? NO_STEPS.clone() : spare.pop();
      steps[block] = own;
      entered.set(block);
    }
    int cell = row % SIDE_CELLS * STRIDE + column % SIDE_CELLS;
    own[cell] += height * (1 - westOfPiece);
    own[cell + 1] += height * westOfPiece;
  }

  /** Gives the visitor what has been added, from west to east, and forgets it. */
  void emit(int blockRow, CellCoverage.Visitor visitor) {
    Arrays.fill(cover, 0);
    int endBlock = (box.endColumn() + SIDE_CELLS - 1) / SIDE_CELLS - firstBlock;
    for (int block = entered.nextSetBit(0); block >= 0; ) {
      double[] own = Objects.requireNonNull(steps[block]);
      emitPart(blockRow, block, own, visitor);
      Arrays.fill(own, 0);
      spare.push(own);
      steps[block] = null;
      int next = entered.nextSetBit(block + 1);
      emitBetweenEdges(blockRow, block + 1, next < 0 ? endBlock : next, visitor);
      block = next;
    }
    entered.clear();
  }

  /** Here the cover is the same all along each row. It is partial only beside a level edge. */
  private void emitBetweenEdges(int blockRow, int from, int to, CellCoverage.Visitor visitor) {
    int coveredRows = 0;
    int wholeRows = 0;
    for (double fraction : cover) {
      coveredRows += fraction > negligible ? 1 : 0;
      wholeRows += fraction > 1 - ROUNDING ? 1 : 0;
    }
    int block = from;
    int endOfWhole = Math.min(to, box.endColumn() / SIDE_CELLS - firstBlock);
    if (wholeRows == SIDE_CELLS && block < endOfWhole) {
      visitor.whole(blockRow, firstBlock + block, firstBlock + endOfWhole);
      block = endOfWhole;
    }
    for (; coveredRows > 0 && block < to; block++) {
      emitPart(blockRow, block, NO_STEPS, visitor);
    }
  }

  private void emitPart(int blockRow, int block, double[] own, CellCoverage.Visitor visitor) {
    int north = blockRow * SIDE_CELLS;
    int west = (firstBlock + block) * SIDE_CELLS;
    int top = Math.max(box.row() - north, 0);
    int bottom = Math.min(box.endRow() - north, SIDE_CELLS);
    int left = Math.max(box.column() - west, 0);
    int columns = Math.min(box.endColumn() - west, SIDE_CELLS) - left;
    for (int row = top; row < bottom; row++) {
      cover[row] = sumAlong(own, row * STRIDE + left, columns, cover[row], (row - top) * columns);
    }
    visitor.part(new CellBlock(north + top, west + left, bottom - top, columns), fractions);
  }

  /** Sets the fractions of one row of a block, and gives the cover to its east. */
  private double sumAlong(double[] own, int first, int count, double fromWest, int offset) {
    double sum = fromWest;
    for (int i = 0; i < count; i++) {
      sum += own[first + i];
      fractions[offset + i] = sum > 1 - ROUNDING ? 1 : sum > negligible ? sum : 0;
    }
    return sum + own[first + count];
  }
}
