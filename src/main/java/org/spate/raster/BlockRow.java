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

  /** What the edges add to one block. */
  private static final class Steps {
    /** The last column also makes a step in the cell to its east, which is not used. */
    private static final int STRIDE = SIDE_CELLS + 1;

    private final double[] byCell = new double[SIDE_CELLS * STRIDE];
    private final double[] byRow = new double[SIDE_CELLS];

    /** A bit for each row, and for each column, that an edge enters. */
    private int rows;

    private int columns;

    void add(int row, int column, double westOfPiece, double height) {
      byCell[row * STRIDE + column] += height * (1 - westOfPiece);
      byCell[row * STRIDE + column + 1] += height * westOfPiece;
      byRow[row] += height;
      rows |= 1 << row;
      columns |= 1 << column;
    }

    void clear() {
      Arrays.fill(byCell, 0);
      Arrays.fill(byRow, 0);
      rows = 0;
      columns = 0;
    }
  }

  private final Steps noSteps = new Steps();
  private final CellBlock box;
  private final int firstBlock;
  private final double negligible;

  /** By block, counted from the first of the box. */
  private final @Nullable Steps[] steps;

  private final BitSet entered = new BitSet();
  private final Deque<Steps> spare = new ArrayDeque<>();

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
    this.steps = new Steps[box.columns() / SIDE_CELLS + 2];
  }

  /**
   * Adds a piece of an edge that lies within one cell.
   *
   * @param westOfPiece the share of the cell's width that lies west of the piece's middle
   */
  void add(int row, int column, double westOfPiece, double height) {
    int block = column / SIDE_CELLS - firstBlock;
    Steps own = steps[block];
    if (own == null) {
      own = spare.isEmpty() ? new Steps() : spare.pop();
      steps[block] = own;
      entered.set(block);
    }
    own.add(row % SIDE_CELLS, column % SIDE_CELLS, westOfPiece, height);
  }

  /** Gives the visitor what has been added, from west to east, and forgets it. */
  void emit(int blockRow, CellCoverage.Visitor visitor) {
    Arrays.fill(cover, 0);
    int endBlock = (box.endColumn() + SIDE_CELLS - 1) / SIDE_CELLS - firstBlock;
    for (int block = entered.nextSetBit(0); block >= 0; ) {
      Steps own = Objects.requireNonNull(steps[block]);
      emitPart(blockRow, block, own, visitor);
      own.clear();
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
      emitPart(blockRow, block, noSteps, visitor);
    }
  }

  /** Gives the smallest rectangle of a block that holds its covered cells. */
  private void emitPart(int blockRow, int block, Steps own, CellCoverage.Visitor visitor) {
    int rows = own.rows;
    int columns = own.columns;
    for (int row = 0; row < SIDE_CELLS; row++) {
      if (cover[row] > negligible) {
        rows |= 1 << row;
        columns |= 1;
      }
      if (cover[row] + own.byRow[row] > negligible) {
        columns |= 1 << (SIDE_CELLS - 1);
      }
    }
    int west = (firstBlock + block) * SIDE_CELLS;
    int top = Integer.numberOfTrailingZeros(rows);
    int bottom = Integer.SIZE - Integer.numberOfLeadingZeros(rows);
    int left = Integer.numberOfTrailingZeros(columns);
    int right = Integer.SIZE - Integer.numberOfLeadingZeros(columns);
    int width = Math.min(right, box.endColumn() - west) - left;
    for (int row = top; row < bottom; row++) {
      sumAlong(own.byCell, row * Steps.STRIDE + left, width, cover[row], (row - top) * width);
      cover[row] += own.byRow[row];
    }
    visitor.part(
        new CellBlock(blockRow * SIDE_CELLS + top, west + left, bottom - top, width), fractions);
  }

  /** Sets the fractions of one row of the rectangle. */
  private void sumAlong(double[] byCell, int first, int count, double fromWest, int offset) {
    double sum = fromWest;
    for (int i = 0; i < count; i++) {
      sum += byCell[first + i];
      fractions[offset + i] = sum > 1 - ROUNDING ? 1 : sum > negligible ? sum : 0;
    }
  }
}
